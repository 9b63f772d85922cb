// ALIGN, JUSTIFY and CENTER.

import type { Outcome } from '../../commands/command';
import { info, plural, Refusal } from '../../session/message';
import { characterCount, trimBlanks } from '../../text/columns';
import { newLine } from '../../text/line';
import { fillBlock, type Layout } from './filling';
import { ONE, renumber } from './numbering';
import { readColumn, readString, word } from './operands';
import { editLines, linesIn, readRange } from './ranges';
import type { Call, WylburCommand } from './state';

interface Options extends Layout {
  /** A line that starts with it is left alone. */
  readonly marker?: string;
}

type Option = 'LENgth' | 'INDent' | 'MARker' | 'EVEN' | 'SPace';

function readIndent({ operands }: Call): Layout['indent'] {
  const block = operands.number() ?? operands.lacks('a number of blanks after INDENT');
  const second = Number(operands.take(/^[+-] *\d+/)?.[0].replaceAll(' ', '') ?? 0);
  if (block + second < 0) throw new Refusal(`INDENT=${block}${second} would start before column 1`);
  return { block, second };
}

function readOptions(call: Call, justifies: boolean, ...allowed: Option[]): Options {
  const { operands, state } = call;
  let options: Options = { length: state.length, even: false, space: false, justifies };
  for (let option; (option = word(operands, ...allowed));) {
    if (option === 'LENGTH') options = { ...options, length: readColumn(operands) };
    else if (option === 'INDENT') options = { ...options, indent: readIndent(call) };
    else if (option === 'MARKER')
      options = {
        ...options,
        marker: (readString(call) ?? operands.take(/^\S/u)?.[0]) || operands.lacks('a character after MARKER'),
      };
    else options = { ...options, [option.toLowerCase()]: true };
  }
  operands.end();
  const { block = 0, second = 0 } = options.indent ?? {};
  if (block + Math.max(second, 0) >= options.length)
    throw new Refusal(`The indent leaves no room in a LENGTH of ${options.length}`);
  return options;
}

/** Runs of lines that are next to each other, and neither blank nor marked. By the index of each one's first line. */
async function blocksOf(
  { edit }: Call,
  indexes: readonly number[],
  { marker }: Options,
): Promise<Map<number, string[]>> {
  const blocks = new Map<number, string[]>();
  let [block, next] = [[] as string[], -1];
  await editLines(edit, indexes, ({ index, text }) => {
    if (trimBlanks(text) === '' || (marker !== undefined && text.startsWith(marker))) return;
    if (index !== next) blocks.set(index, (block = []));
    block.push(text);
    next = index + 1;
  });
  return blocks;
}

/** The filled lines take the places of the old ones, so labels stay about where they were. */
async function align(call: Call, justifies: boolean): Promise<Outcome> {
  const { edit, state, operands } = call;
  const range = readRange(call);
  if (range.admits) throw new Refusal(`${operands.command} takes line numbers, and no string`);
  const options = readOptions(call, justifies, 'LENgth', 'INDent', 'MARker', 'EVEN', 'SPace');
  const indexes = await linesIn(call, range);
  const blocks = await blocksOf(call, indexes, options);
  let [filled, from, to] = [[] as string[], 0, 0];
  await editLines(edit, indexes, (line) => {
    const { index } = line;
    const block = blocks.get(index);
    if (block) [filled, from, to] = [fillBlock(block, options), index, index + block.length];
    if (index >= to) return;
    const text = filled[index - from];
    if (text === undefined) return line.remove();
    line.text = text;
    if (index === to - 1 && filled.length > to - from)
      line.insertAfter(filled.slice(to - from).map((more) => newLine(more)));
  });
  await renumber(edit, ONE, state.delta);
  return info(`${justifies ? 'Justified' : 'Aligned'} ${plural(indexes.length, 'line')}, and renumbered the file`);
}

async function center(call: Call): Promise<Outcome> {
  const range = readRange(call);
  const { length, indent: { block = 0 } = {} } = readOptions(call, false, 'LENgth', 'INDent');
  const indexes = await linesIn(call, range);
  await editLines(call.edit, indexes, (line) => {
    const text = trimBlanks(line.text).replace(/^ +/, '');
    if (text !== '')
      line.text = ' '.repeat(block + Math.max(0, Math.floor((length - block - characterCount(text)) / 2))) + text;
  });
  return info(`Centred ${plural(indexes.length, 'line')}`);
}

export const ALIGNING: readonly WylburCommand[] = [
  { names: ['ALIgn'], changesData: true, run: (call) => align(call, false) },
  { names: ['JUStify'], changesData: true, run: (call) => align(call, true) },
  { names: ['CENter'], changesData: true, run: center },
];
