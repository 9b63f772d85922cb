// The statements about the macro itself: its parameters, its line commands and the meaning of names.

import { runLineCommands } from '../../commands/line/cycle';
import { settleNames } from '../../commands/line/naming';
import { excerpt, isFailure, Refusal } from '../../session/message';
import { Stopped } from '../../session/work';
import { Flag } from '../../text/line';
import { Failed } from '../return-codes';
import { blockSpelling, clearTyped, readTyped, typedRanges } from '../typed-range';
import type { Editing } from './editing';
import { padded, progressOf, valuesOf, wordsOf, type Call, type Statements } from './statement';

/** The last variable takes all that is left. Quotes are kept. */
function assignParameters({ macro: { parameters }, caller }: Call, names: readonly string[]): void {
  const words = wordsOf(parameters);
  names.forEach((name, i) => {
    const word = words[i];
    caller.set(name, !word ? '' : i === names.length - 1 ? parameters.slice(word.start).trimEnd() : word.raw);
  });
}

async function runWaitingCommands(editing: Editing, rc: number): Promise<void> {
  editing.settle();
  const message = await runLineCommands(editing.context);
  if (isFailure(message)) throw new Failed(rc, message?.text ?? '');
}

async function begin(call: Call): Promise<number> {
  const { macro, editing, operands } = call;
  const progress = progressOf(macro);
  const [, before = '', list = '', after = ''] = /^([^()]*)(?:\(([^()]*)\)([^()]*))?$/.exec(operands) ?? ['', '('];
  const mode = `${before} ${after}`.trim().toUpperCase();
  if (!['', 'PROCESS', 'NOPROCESS'].includes(mode))
    throw new Failed(12, 'MACRO takes a list of variables in parentheses, and PROCESS or NOPROCESS');
  const names = list.split(/[\s,]+/).filter(Boolean);
  assignParameters(call, names);
  const outermost = !progress.begun;
  progress.begun = true;
  if (outermost && editing.edit.lines.has(Flag.commanded)) {
    if (mode === 'NOPROCESS') settleNames(editing.edit);
    else await runWaitingCommands(editing, 20);
  }
  return names.length === 0 && macro.parameters !== '' && editing.rangeCommand === undefined ? 8 : 0;
}

/** False when none of the names was typed. */
function claimRange(editing: Editing, names: readonly string[]): boolean {
  const { edit } = editing;
  if (editing.rangeCommand !== undefined) return true;
  const [range, another] = typedRanges(edit, names);
  if (another) throw new Failed(16, `Only one ${names.join(' or ')} range can be used`);
  if (range && !range.extent) throw new Failed(16, `${blockSpelling(range.name)} lacks its other end`);
  if (range) clearTyped(edit, range.lines);
  editing.claimRange(range?.name, range?.extent ?? edit.buffer.body);
  return range !== undefined;
}

function claimDestination(editing: Editing): boolean {
  const { edit } = editing;
  const { lines } = edit;
  const spellingAt = (index: number): string => readTyped(lines.marks(index)?.command).spelling;
  const [line, another] = Array.from(lines.indexesWith(Flag.commanded)).filter((it) => /^[AB]$/.test(spellingAt(it)));
  if (another !== undefined) throw new Failed(16, 'Only one A or B can be the destination');
  if (line === undefined) editing.claim('.ZDEST', lines.count - 1);
  else {
    editing.claim('.ZDEST', spellingAt(line) === 'A' ? lines.rowExtent(line).to - 1 : line - 1);
    clearTyped(edit, [line]);
  }
  return line !== undefined;
}

async function process(call: Call): Promise<number> {
  const { editing } = call;
  const words = valuesOf(call).filter((word) => !/^DEST(INATION)?$/.test(word));
  const wantsDestination = words.length < valuesOf(call).length;
  const [keyword, ...names] = words;
  if (keyword !== undefined && (keyword !== 'RANGE' || names.length === 0))
    throw new Refusal(`PROCESS takes DEST, and RANGE with the names of line commands, not ${excerpt(keyword)} alone`);
  editing.settle();
  const noRange = keyword !== undefined && !claimRange(editing, names);
  const noDestination = wantsDestination && !claimDestination(editing);
  await runWaitingCommands(editing, 16);
  return (noRange ? 4 : 0) + (noDestination ? 8 : 0);
}

export function onOrOff({ name }: Call, value = 'ON'): boolean {
  if (value !== 'ON' && value !== 'OFF') throw new Refusal(`${name} takes ON or OFF, not ${excerpt(value)}`);
  return value === 'ON';
}

/** Gives a command's refusal the return code that IBM documents for it. */
export function failingWith(rc: number): (error: unknown) => never {
  return (error) => {
    throw error instanceof Error && !(error instanceof Stopped || error instanceof Failed)
      ? new Failed(rc, error.message)
      : error;
  };
}

export const CONTROL: Statements = {
  MACRO: { run: begin },
  // IBM keeps it only so that old macros still run.
  MEND: { run: () => 0 },
  PROCESS: { run: process },
  RANGE_CMD: { query: ({ editing: { rangeCommand } }) => ({ values: [rangeCommand ?? ''], rc: rangeCommand ? 0 : 4 }) },
  MACRO_LEVEL: { query: ({ macro }) => [padded(macro.level, 3)] },
  SCAN: {
    query: ({ macro }) => [progressOf(macro).scans ? 'ON' : 'OFF'],
    run: (call) => void (progressOf(call.macro).scans = onOrOff(call, valuesOf(call)[0])),
  },
  'DEFINE DEF': {
    async run({ editing, operands }) {
      const message = await editing.command('DEFINE', operands.trim()).catch(failingWith(12));
      return message?.severity === 'warning' ? 8 : 0;
    },
  },
};
