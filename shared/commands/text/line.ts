// LINE: a line command for each line of a range.

import type { EditSession } from '../../session/edit-session';
import { excerpt, info, isFailure, plural, Refusal, warning, type Message } from '../../session/message';
import { Flag, type Extent } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { primary, type EditContext } from '../command';
import { excludedFilter, numberedRange, userFilter } from '../grammar/line-range';
import { flag, keyword, name, required } from '../grammar/operands';
import { editSelected, resolveLines } from '../line-selection';
import { runLineCommands } from '../line/cycle';
import { LineRun } from '../line/execute';
import { setFlag } from '../line/line-by-line';
import type { LinePass } from '../line/line-command';
import { applyNaming, isNaming, readNaming } from '../line/naming';
import { parseLineCommand, standardForm, type TypedCommand } from '../line/parse';
import { countOf, singleExtent, singleOrder } from '../line/plan';

/** The widest line-command area. It keeps a count within reason. */
const LONGEST_COMMAND = 8;

/** Line indexes, ascending. There is at least one. */
type Chosen = readonly number[];

/** Unlike a typed command, it counts excluded lines one by one. */
function extentAt(edit: EditSession, typed: TypedCommand, line: number): Extent {
  return singleExtent(edit, typed, { from: line, to: Math.min(line + countOf(typed), edit.buffer.body.to) });
}

/** Visits every line from the first that is chosen up to `to`, and says of each whether it is chosen. */
function sweep(
  edit: EditSession,
  chosen: Chosen,
  to: number,
  visit: (line: LineDraft, isChosen: boolean) => void,
): Promise<void> {
  let next = 0;
  return edit.buffer.edit({ from: chosen[0] ?? to, to }, (line) => {
    const isChosen = line.index === chosen[next];
    if (isChosen) next++;
    visit(line, isChosen);
  });
}

/** A label can be on one line only, so it ends on the last. */
async function nameLines(edit: EditSession, typed: string, chosen: Chosen): Promise<undefined> {
  const { label, apply } = readNaming(typed);
  const last = chosen.at(-1) ?? 0;
  if (label !== undefined) applyNaming(edit, last, typed);
  else {
    await sweep(edit, chosen, last + 1, (line, isChosen) => {
      if (!isChosen) return;
      if (typed.trim() === '' && line.marks?.command !== undefined) line.mark({ command: undefined });
      else apply(line);
    });
  }
}

/** A command that needs a partner is left on its line, as if typed there. */
function deposit(context: EditContext, typed: TypedCommand, chosen: Chosen): Promise<Message | undefined> {
  if (chosen.length > (typed.block ? 2 : 1)) {
    throw new Refusal(`${typed.spelling} can't be put on ${chosen.length} lines at once`);
  }
  for (const index of chosen) context.edit.buffer.update(index, (line) => line.mark({ command: standardForm(typed) }));
  return runLineCommands(context);
}

/** A line that J or TF has taken in gets no command of its own. Undefined for a command that takes none in. */
async function reachesOf(edit: EditSession, typed: TypedCommand, chosen: Chosen): Promise<Extent[] | undefined> {
  const { command, toEdge } = typed;
  if (!command.reach || toEdge) return undefined;
  const extents: Extent[] = [];
  for (const [n, from] of chosen.entries()) {
    if (from >= (extents.at(-1)?.to ?? 0))
      extents.push({ from, to: await command.reach(edit, extentAt(edit, typed, from)) });
    const pause = edit.buffer.pace(n / chosen.length);
    if (pause) await pause;
  }
  return extents;
}

async function applyInOnePass(
  edit: EditSession,
  typed: TypedCommand,
  chosen: Chosen,
  pass: LinePass,
): Promise<Message | undefined> {
  const reaches = await reachesOf(edit, typed, chosen);
  if (reaches) await pass.prepare?.(reaches);
  const end = (reaches?.at(-1) ?? extentAt(edit, typed, chosen.at(-1) ?? 0)).to;
  let extent: Extent = { from: 0, to: 0 };
  let next = 0;
  await sweep(edit, chosen, end, (line, isChosen) => {
    if (!reaches && isChosen) extent = extentAt(edit, typed, line.index);
    else if (reaches?.[next]?.from === line.index) extent = reaches[next++] ?? extent;
    if (line.index >= extent.to) return;
    pass.visit(line, extent);
    if (typed.afterwards) setFlag(line, Flag.excluded, typed.afterwards === 'exclude');
  });
  return pass.report?.();
}

async function applyInTurn(
  edit: EditSession,
  typed: TypedCommand,
  chosen: Chosen,
  run: LineRun,
): Promise<Message | undefined> {
  const { count } = edit.lines;
  let message: Message | undefined;
  let done = 0;
  for (const [n, index] of chosen.entries()) {
    if (typed.command.reach && index < done) continue;
    const drift = edit.lines.count - count;
    const [extent = extentAt(edit, typed, index + drift)] = (await reachesOf(edit, typed, [index + drift])) ?? [];
    message = await run.perform(singleOrder(typed, extent.from, extent));
    done = extent.to - drift;
    await edit.buffer.pace(n / chosen.length);
  }
  return message;
}

async function applyCommand(context: EditContext, text: string, chosen: Chosen): Promise<Message | undefined> {
  const { workspace, shell, edit } = context;
  const typed = parseLineCommand(text, shell.lineCommands);
  const { command, toEdge } = typed;
  if (command.changesData) edit.requireChangeable();
  if (typed.block || !('run' in command)) return deposit(context, typed, chosen);
  // One use of / or \ covers the lines of all the others.
  const targets = toEdge === 'bottom' ? chosen.slice(0, 1) : toEdge === 'top' ? chosen.slice(-1) : chosen;
  const run = new LineRun(workspace, edit, []);
  try {
    const pass = targets.length > 1 && command.pass?.(run.contextOf(singleOrder(typed, 0, edit.buffer.body)));
    return await (pass ? applyInOnePass(edit, typed, targets, pass) : applyInTurn(edit, typed, targets, run));
  } finally {
    run.release();
  }
}

export const line = primary({
  name: 'LINE',
  summary: 'Apply a line command, label or tag to each line of a range',
  example: "LINE ')4' .1 .3",
  operands: {
    command: required(name('line-command'), "a line command (quote X, U, labels and tags, as in 'X')"),
    range: numberedRange,
    which: keyword('FIRST', 'LAST', 'ALL'),
    excluded: excludedFilter,
    user: userFilter,
    top: flag('TOP'),
  },
  async run(context) {
    const { edit, operands } = context;
    const { command, which, range, excluded, user } = operands;
    if (command === '' || command.trim().length > LONGEST_COMMAND + (isNaming(command) ? 1 : 0)) {
      throw new Refusal(`'${excerpt(command)}' is not a line command`);
    }
    if (!range && !excluded && !user) throw new Refusal('LINE needs a range, X, NX, U or NU');
    const all: number[] = [];
    await editSelected(edit, resolveLines(edit, operands), ({ index }) => all.push(index));
    const chosen = which === 'FIRST' ? all.slice(0, 1) : which === 'LAST' ? all.slice(-1) : all;
    const [first] = chosen;
    if (first === undefined) return warning('No lines were selected');
    const { placements } = edit.view;
    const message = await (isNaming(command)
      ? nameLines(edit, command, chosen)
      : applyCommand(context, command, chosen));
    const placed = edit.view.placements > placements && chosen.length === 1 ? edit.view.lineCursor : undefined;
    if (isFailure(message)) return message;
    edit.view.jumpTo({ area: 'text', line: first, column: 1 }, { atTop: operands.top });
    if (placed) edit.view.jumpTo(placed);
    // With no message, Enter says what a pending command is waiting for.
    if (message || edit.lines.has(Flag.commanded)) return message;
    return info(`Applied '${command.toUpperCase()}' to ${plural(chosen.length, 'line')}`);
  },
});
