// CHANGE: a position in each line, a replacement and a range.

import type { Outcome } from '../../commands/command';
import { recase } from '../../search/characters';
import { info, plural, Refusal, warning } from '../../session/message';
import { offsetOfColumn, sliceColumns, spliceColumns, trimBlanks } from '../../text/columns';
import { counterOf } from './counter';
import { readColumns, readInstances, readString, word, type Columns } from './operands';
import { editLines, finder, linesIn, readExplicit, readRange, type Range } from './ranges';
import type { Call, WylburCommand } from './state';

/** Gives a line with each of its positions replaced. */
type Position = (text: string, replace: (found: string) => string) => string;

/** How many positions and lines have been changed before this one. */
interface Progress {
  occurrences: number;
  lines: number;
}

type Replacement = (found: string, progress: Progress) => string;

function atString(string: string, columns: Columns | undefined, isWanted: (instance: number) => boolean): Position {
  if (string === '') return (text, replace) => (trimBlanks(text) === '' ? replace('') : text);
  return (text, replace) => {
    const find = finder(string, columns, text);
    let [result, kept] = ['', 0];
    for (let at = find(0), instance = 1; at >= 0; at = find(at + string.length), instance++)
      if (isWanted(instance)) [result, kept] = [result + text.slice(kept, at) + replace(string), at + string.length];
    return result + text.slice(kept);
  };
}

/** One column is the place to insert before. */
function atColumns({ left, right = left - 1 }: Columns): Position {
  return (text, replace) =>
    spliceColumns(
      text,
      left,
      right - left + 1,
      replace(text.slice(offsetOfColumn(text, left), offsetOfColumn(text, right + 1))),
    );
}

function readPosition(call: Call): { position: Position; inserts: boolean } {
  const { operands } = call;
  const [string, columns] = [readString(call), readColumns(operands)];
  if (string !== undefined) return { position: atString(string, columns, readInstances(operands)), inserts: false };
  return {
    position: atColumns(columns ?? operands.lacks('a string in quotes, or columns')),
    inserts: columns?.right === undefined,
  };
}

/** Takes NOLIST and LINE. True if there was LINE, which counts once for each line. */
function readOptions({ operands }: Call): boolean {
  let byLine = false;
  for (let option; (option = word(operands, 'NOList', 'LINE'));) byLine ||= option === 'LINE';
  return byLine;
}

function readIn(call: Call): Range {
  return word(call.operands, 'IN') ? readRange(call) : call.operands.lacks('IN and a range');
}

/** `TO replacement IN range`. */
function readTo(call: Call, inserts: boolean): [Replacement, Range] {
  const { operands } = call;
  const letterCase = word(operands, 'UPPer', 'LOWer');
  if (letterCase && inserts) throw new Refusal(`${letterCase} needs a string, or a first and a last column, as in 3/3`);
  const quoted = letterCase ? '' : readString(call);
  const start =
    quoted ?? operands.take(/^-?\d+/)?.[0] ?? operands.lacks('a string in quotes, a number, UPPER or LOWER after TO');
  const step = letterCase ? undefined : operands.take(/^[+-]? *\d+/)?.[0].replace(/[ +]/g, '');
  const [early, range, late] = [readOptions(call), readIn(call), readOptions(call)];
  if (letterCase) return [(found) => recase(found, letterCase === 'UPPER' ? 'upper' : 'lower'), range];
  if (quoted !== undefined && step === undefined) return [() => quoted, range];
  const counter = counterOf(start, BigInt(step ?? 1));
  return [(_, { occurrences, lines }) => counter(early || late ? lines : occurrences), range];
}

/** `USING lines [COLUMNS a/b]`: a text for each line that is changed. */
async function readUsing(call: Call): Promise<string[]> {
  const { operands, edit } = call;
  if (!word(operands, 'USING')) operands.lacks('TO and a replacement, or USING and lines');
  const range = readExplicit(call);
  const columns = word(operands, 'COLumns', 'COLUMN') && (readColumns(operands) ?? operands.lacks('columns'));
  readOptions(call);
  const texts: string[] = [];
  await editLines(edit, await linesIn(call, range), ({ text }) =>
    texts.push(sliceColumns(text, columns?.left ?? 1, columns?.right)),
  );
  return texts;
}

async function apply(
  call: Call,
  position: Position,
  replacement: Replacement,
  range: Range,
  mostLines = Infinity,
): Promise<Outcome> {
  call.operands.end();
  const progress = { occurrences: 0, lines: 0 };
  const replace = (found: string): string => {
    const text = replacement(found, progress);
    progress.occurrences++;
    return text;
  };
  let wanting = 0;
  await editLines(call.edit, await linesIn(call, range), (line) => {
    const { occurrences } = progress;
    if (progress.lines === mostLines) return void position(line.text, (found) => (wanting++, found));
    line.text = position(line.text, replace);
    if (progress.occurrences > occurrences) progress.lines++;
  });
  if (progress.lines === 0) return warning('No line of the range holds the string');
  const done = `Changed ${plural(progress.occurrences, 'place')} on ${plural(progress.lines, 'line')}`;
  return wanting > 0 ? warning(`${done}; the USING lines ran out before the rest`) : info(done);
}

export const change: WylburCommand = {
  names: ['CHange'],
  changesData: true,
  async run(call) {
    const { position, inserts } = readPosition(call);
    if (word(call.operands, 'TO')) return apply(call, position, ...readTo(call, inserts));
    if (!call.operands.sees(/^IN\b/i)) call.operands.lacks('TO and a replacement');
    const [range, texts] = [readIn(call), await readUsing(call)];
    return apply(call, position, (_, { lines }) => texts[lines] ?? '', range, texts.length);
  },
};
