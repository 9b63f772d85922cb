// XEDIT's prefix commands: the editor's line commands, with other meanings for a few names.

import { setExcluded } from '../../commands/line/execute';
import type { LineCommand, LineContext, PlainCommand } from '../../commands/line/line-command';
import { LINE_COMMANDS } from '../../commands/line/table';
import { Refusal } from '../../session/message';
import { Flag } from '../../text/line';
import { addLines } from './commands/lines';
import { gather, keepForRecovery } from './scope';
import { xeditOf, type XeditState } from './state';

function own(name: string): LineCommand {
  const command = LINE_COMMANDS.find((it) => it.name === name);
  if (!command) throw new TypeError(`There is no line command ${name}`);
  return command;
}

function runOwn(name: string, context: LineContext): ReturnType<PlainCommand['run']> {
  const command = own(name);
  return 'run' in command ? command.run(context) : undefined;
}

const add: PlainCommand = {
  ...own('N'),
  name: 'A',
  aliases: ['I'],
  run({ edit, extent, amount }) {
    addLines(xeditOf(edit), extent.to, amount || 1);
    edit.view.cursor = { area: 'text', line: extent.to, column: 1 };
  },
};

const remove: PlainCommand = {
  ...own('D'),
  async run(context) {
    const state = xeditOf(context.edit);
    const lines = await gather(state, context.extent);
    await runOwn('D', context);
    keepForRecovery(state, lines);
  },
};

function shift(name: string, columnShift: string): PlainCommand {
  return {
    ...own(columnShift),
    name,
    block: [name + name],
    run: (context) => runOwn(columnShift, { ...context, amount: context.amount || 1 }),
  };
}

const show: PlainCommand = {
  name: 'S',
  aliases: ['S*'],
  block: ['SS'],
  summary: 'Show these excluded lines, or the first n; with - the last n',
  number: 'amount',
  modifiers: '+',
  async run({ edit, extent: { from, to }, amount = Infinity, afterwards }) {
    // The parser takes the minus sign for the modifier that excludes.
    const part =
      afterwards === 'exclude' ? { from: Math.max(from, to - amount), to } : { from, to: Math.min(to, from + amount) };
    await setExcluded(edit, part, false);
    return { affected: { from, to: from } };
  },
};

const CHANGED: readonly LineCommand[] = [
  add,
  remove,
  { ...own('A'), name: 'F' },
  { ...own('B'), aliases: ['P'] },
  shift('<', '('),
  shift('>', ')'),
  show,
  { ...own('R'), aliases: ['"'], block: ['RR', '""'] },
  { ...own('TABS'), aliases: ['TAB', 'TABL'] },
];

const TAKEN = new Set(CHANGED.flatMap(({ name, aliases = [] }) => [name, ...aliases]));

export const PREFIX_COMMANDS: readonly LineCommand[] = [
  ...LINE_COMMANDS.filter(({ name }) => !TAKEN.has(name)),
  ...CHANGED,
];

/** Takes each `/` and `/n` out of the line-command areas. Elsewhere a slash is a modifier, so these are read first. */
export function takePositions(state: XeditState): void {
  const { lines, buffer } = state.edit;
  for (const index of lines.indexesWith(Flag.commanded)) {
    const typed = /^ *(?:\/ *(\d*)|(\d+) *\/) *$/.exec(lines.marks(index)?.command ?? '');
    if (!typed) continue;
    if (index < state.top || index > state.bottom) throw new Refusal('The line with / is outside the RANGE');
    buffer.update(index, (line) => line.mark({ command: undefined }));
    state.current = index;
    state.column = Number(typed[1] ?? typed[2]) || state.column;
  }
}
