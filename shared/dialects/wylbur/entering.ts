// The commands that take whole lines from the user, most of them by asking.

import type { Outcome } from '../../commands/command';
import { setFlag } from '../../commands/line/line-by-line';
import type { EditSession } from '../../session/edit-session';
import { excerpt, failure, info, plural, Refusal, warning, type Message } from '../../session/message';
import { characterCount, padToLength, spliceColumns } from '../../text/columns';
import { Flag, newLine } from '../../text/line';
import { Lines } from '../../text/lines';
import { nameOf, Numbered } from './numbering';
import { folded, readDecimal, readLineNumber, readSeries, word } from './operands';
import { editLines, linesIn, placeOf, readRange, scrollTo } from './ranges';
import { wylburOf, type Call, type Question, type Series, type WylburCommand } from './state';

const fileOf = (edit: EditSession): Numbered => new Numbered(edit.lines);

/** Inserts or replaces a line. A line that is longer than LENGTH is taken, with a warning. */
function putLine(edit: EditSession, number: number, text: string): Message | undefined {
  const file = fileOf(edit);
  const index = placeOf(file, number);
  if (file.indexOf(number) === undefined)
    edit.buffer.insert(index, Lines.of([{ ...newLine(padToLength(text, edit.options.minlen)), marks: { number } }]));
  else edit.buffer.update(index, (line) => (line.text = text));
  scrollTo(edit, index);
  const length = characterCount(text);
  return length > wylburOf(edit).length ? warning(`Line ${nameOf(number)} has ${length} characters`) : undefined;
}

function ask(edit: EditSession, question: Question, what = 'Type the text of'): Message {
  wylburOf(edit).question = question;
  const file = fileOf(edit);
  const index = file.indexOf(question.number);
  if (index !== undefined) edit.buffer.update(index, (line) => setFlag(line, Flag.excluded, false));
  scrollTo(edit, placeOf(file, question.number));
  edit.goHome();
  return info(`${what} line ${nameOf(question.number)}; Esc stops`);
}

function requireNew(file: Numbered, number: number): number {
  if (file.indexOf(number) !== undefined) throw new Refusal(`Line ${nameOf(number)} exists already`);
  return number;
}

function collectFrom(edit: EditSession, { start, step }: Series): Message {
  wylburOf(edit).collecting = { start, step };
  return ask(edit, {
    number: start,
    answer(reply) {
      const said = putLine(edit, requireNew(fileOf(edit), start), folded(edit, reply));
      const [file, next] = [fileOf(edit), { start: start + step, step }];
      const below = file.indexFrom(start + 1);
      if (below === undefined || file.numberAt(below) > next.start) {
        const asked = collectFrom(edit, next);
        return said ?? asked;
      }
      wylburOf(edit).collecting = next;
      return failure(`COLLECT has stopped, since it would reach or pass line ${nameOf(file.numberAt(below))}`);
    },
  });
}

function collect(call: Call): Outcome {
  const { edit, state, file, operands } = call;
  const series = readSeries(call, state.collecting ?? { start: file.end, step: state.delta });
  const numbering = word(operands, 'UNNumbered', 'NUMbered');
  operands.end();
  requireNew(file, series.start);
  if (numbering) state.unnumbered = numbering === 'UNNUMBERED';
  return collectFrom(edit, series);
}

function insert(call: Call): Outcome {
  const { edit, file, operands } = call;
  const numbers: number[] = [];
  do numbers.push(requireNew(file, readLineNumber(call)?.number ?? operands.lacks('the number of a new line')));
  while (operands.take(/^,/));
  operands.end();
  const answer = (reply: string): Outcome => numbers.map((number) => putLine(edit, number, folded(edit, reply)))[0];
  return ask(edit, { number: numbers[0] ?? 0, answer });
}

/** The numbers of the lines in the range, which is the only operand. Indexes would not outlast line commands. */
async function numbersInRange(call: Call): Promise<number[]> {
  const range = readRange(call);
  call.operands.end();
  const numbers: number[] = [];
  await editLines(call.edit, await linesIn(call, range), (line) => numbers.push(line.marks?.number ?? 0));
  return numbers;
}

async function replace(call: Call): Promise<Outcome> {
  const { edit } = call;
  const numbers = await numbersInRange(call);
  const askAt = (place: number): Message | undefined => {
    const number = numbers[place];
    if (number === undefined) return undefined;
    const answer = (reply: string): Outcome => {
      const [said, asked] = [putLine(edit, number, folded(edit, reply)), askAt(place + 1)];
      return said ?? asked;
    };
    return ask(edit, { number, answer });
  };
  return askAt(0);
}

async function supplant(call: Call): Promise<Outcome> {
  const { edit } = call;
  const numbers = await numbersInRange(call);
  const answer = async (reply: string): Promise<Outcome> => {
    const text = folded(edit, reply);
    let [next, count] = [0, 0];
    await edit.buffer.edit(edit.buffer.body, (line) => {
      const number = line.marks?.number ?? -1;
      while ((numbers[next] ?? Infinity) < number) next++;
      if (numbers[next] !== number) return;
      line.text = text;
      count++;
    });
    return info(`Supplanted ${plural(count, 'line')}`);
  };
  return ask(edit, { number: numbers[0] ?? 0, answer });
}

/** D marks the first and last columns to delete. I or R may follow, and then the text to insert or to put in place. */
function altered(edit: EditSession, text: string, reply: string): string {
  // N asks a typewriter not to type the line again.
  const marks = /^( *)(D[ D]*)?(?:([IR])(.*))?$/isu.exec(reply.replace(/^( *)N/i, '$1 '));
  if (!marks) throw new Refusal(`${excerpt(reply.trim())} is no alteration: type D, I or R under a column`);
  const [, indent = '', deleted = '', letter = '', typed = ''] = marks;
  const replaced = letter.toUpperCase() === 'R' ? characterCount(typed) : 0;
  return spliceColumns(text, indent.length + 1, deleted.length + replaced, folded(edit, typed));
}

async function modify(call: Call): Promise<Outcome> {
  const { edit } = call;
  const numbers = await numbersInRange(call);
  const textOf = (number: number): string => {
    const index = fileOf(edit).indexOf(number);
    return index === undefined ? '' : edit.lines.text(index);
  };
  const askAt = (place: number, original?: string): Message | undefined => {
    const number = numbers[place];
    if (number === undefined) return undefined;
    const before = original ?? textOf(number);
    const answer = (reply: string): Outcome => {
      if (reply === '') return askAt(place + 1);
      putLine(edit, number, altered(edit, textOf(number), reply));
      return askAt(place, before);
    };
    const withdraw = (): void => {
      if (original !== undefined) putLine(edit, number, original);
    };
    return ask(edit, { number, answer, withdraw }, 'Type D, I or R in the columns to alter in');
  };
  edit.view.left = 0;
  return askAt(0);
}

/** `n text` and `n`. */
export const numberedLine: WylburCommand = {
  names: ['A line'],
  changesData: true,
  run({ edit, file, operands }) {
    const { number } = readDecimal(operands) ?? operands.lacks('a number');
    if (operands.rest.startsWith(' ')) return putLine(edit, number, folded(edit, operands.rest.slice(1)));
    if (operands.rest !== '') operands.lacks('a blank after its number');
    const index = file.indexOf(number);
    if (index === undefined) throw new Refusal(`There is no line ${nameOf(number)}`);
    edit.buffer.splice({ from: index, to: index + 1 });
    scrollTo(edit, index);
    return warning(`Deleted line ${nameOf(number)}; UNDO brings it back`);
  },
};

export const ENTERING: readonly WylburCommand[] = [
  { names: ['COLlect', 'C'], run: collect },
  { names: ['INSert'], run: insert },
  { names: ['REPlace'], run: replace },
  { names: ['SUPplant'], run: supplant },
  { names: ['MODify'], run: modify },
].map((command) => ({ ...command, changesData: true }));
