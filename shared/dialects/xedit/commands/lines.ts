// The commands that add, remove and rearrange whole lines.

import { insertUnused } from '../../../commands/line/insert-delete';
import type { SortKey } from '../../../commands/primary/sorting/order';
import { sortLines } from '../../../commands/primary/sorting/sort-lines';
import { plural, Refusal } from '../../../session/message';
import { padToLength } from '../../../text/columns';
import { newLine } from '../../../text/line';
import { Lines } from '../../../text/lines';
import { count, done, keyword, Rc, soleCount, unchanged, type Call, type Result, type XeditCommand } from '../command';
import { currentRow, showCurrent } from '../following';
import { rewriteCurrent, Rewriter } from '../rewriting';
import { gather, inReach, insertLines, keepForRecovery, placeAfter, removeLines, step } from '../scope';
import type { XeditState } from '../state';
import { readText } from '../strings';
import { readStretch, readTarget, resolve, stretchTo, type Stretch } from '../targets';

function linesOf({ edit }: XeditState, texts: readonly string[]): Lines {
  return Lines.of(texts.map((text) => newLine(padToLength(text, edit.options.minlen))));
}

/** Blank lines, or the MASK. */
export function addLines(state: XeditState, before: number, count: number): void {
  const { edit } = state;
  edit.buffer.insert(before, linesOf(state, [edit.options.maskLine]).repeat(count));
}

function add({ state, edit, operands, request }: Call): void {
  const lines = operands.ended ? 1 : operands.positive('a number of lines');
  operands.end();
  const before = placeAfter(state, state.current);
  addLines(state, before, lines);
  if (!request) edit.view.cursor = { area: 'text', line: before, column: 1 };
  state.moved = true;
}

function input({ state, edit, operands, request }: Call): Result | void {
  const before = placeAfter(state, state.current);
  // A macro that puts in an empty string means an empty line, and not the keyboard.
  if (operands.rest === '' && !request) {
    state.current = before - 1;
    showCurrent(state);
    return insertUnused(edit, before, edit.view.geometry().rows - currentRow(state) - 1);
  }
  const rewriter = new Rewriter(state);
  insertLines(state, before, linesOf(state, rewriter.fit(readText(state, operands))));
  return rewriter.report();
}

function replace(call: Call): Result {
  const text = readText(call.state, call.operands);
  return rewriteCurrent(call, () => text);
}

/** The target's line becomes current. */
export async function deleteStretch(state: XeditState, stretch: Stretch): Promise<number> {
  const lines = await gather(state, stretch);
  await removeLines(state, stretch);
  keepForRecovery(state, lines);
  if (lines.count > 0)
    state.current = await (stretch.backward ? step(state, stretch.from, -1) : inReach(state, stretch.to - lines.count));
  return lines.count;
}

async function remove(call: Call): Promise<Result> {
  const count = await deleteStretch(call.state, await readStretch(call));
  return { ...done(`Deleted ${plural(count, 'line')}`), rc: call.state.atEdge ? Rc.edge : Rc.done };
}

async function transfer(call: Call, moved: boolean): Promise<Result> {
  const { state, operands } = call;
  const [what, where] = [readTarget(call), readTarget(call)];
  operands.end();
  const stretch = await stretchTo(state, what);
  const before = placeAfter(state, await resolve(state, where));
  if (moved && before > stretch.from && before < stretch.to)
    throw new Refusal("Lines can't be moved in among themselves");
  const lines = await gather(state, stretch, moved);
  if (moved) await removeLines(state, stretch);
  insertLines(state, moved && before >= stretch.to ? before - lines.count : before, lines);
  return done(`${moved ? 'Moved' : 'Copied'} ${plural(lines.count, 'line')}`);
}

async function duplicate(call: Call): Promise<Result | void> {
  const { state, operands } = call;
  const times = operands.number() ?? 1;
  const stretch = await readStretch(call);
  const lines = await gather(state, stretch);
  if (lines.count === 0) return unchanged('There is no line to duplicate');
  insertLines(state, stretch.to, lines.repeat(times));
}

function recover({ state, operands }: Call): Result {
  const { deleted } = state;
  const from = Math.max(0, deleted.count - soleCount(operands));
  if (from === deleted.count) return unchanged('There is no deleted line to recover');
  insertLines(state, Math.max(state.current, state.top + 1), deleted.slice({ from, to: deleted.count }));
  state.deleted = deleted.slice({ from: 0, to: from });
  return done(`Recovered ${plural(deleted.count - from, 'line')}`);
}

/** A or D holds for the fields that follow it. Without fields the zone is the key. */
function readKeys({ state, edit, operands }: Call): SortKey[] {
  const keys: SortKey[] = [];
  const ignoreCase = edit.options.case === 'T';
  let descending = false;
  do {
    const order = keyword(operands, 'Ascending', 'Descending');
    if (order) descending = order === 'DESCENDING';
    if (operands.ended && keys.length === 0) return [{ ...state.zone, descending, ignoreCase }];
    const left = operands.positive('a column');
    const right = count(operands) ?? operands.lacks(`the last column of the field that starts in ${left}`);
    if (right < left) throw new Refusal(`The field ${left} ${right} ends before it starts`);
    keys.push({ left, right, descending, ignoreCase });
  } while (!operands.ended);
  return keys;
}

async function sort(call: Call): Promise<Result> {
  const { state, edit } = call;
  const [target, keys] = [readTarget(call), readKeys(call)];
  const { current } = state;
  const extent = await stretchTo(state, target);
  const { count } = await sortLines(edit, { extent, ranged: true, test: (flags) => state.inScope(flags) }, keys, {
    exclusion: 'DX',
  });
  state.current = current;
  return count === 0 ? unchanged('There are no lines to sort') : done(`Sorted ${plural(count, 'line')}`);
}

export const LINES: readonly XeditCommand[] = [
  { name: 'Add', run: add },
  { name: 'Input', run: input },
  { name: 'Replace', run: replace },
  { name: 'DELete', run: remove },
  { name: 'COpy', run: (call: Call) => transfer(call, false) },
  { name: 'MOve', run: (call: Call) => transfer(call, true) },
  { name: 'DUPlicate', run: duplicate },
  { name: 'RECover', run: recover },
  { name: 'SORT', run: sort },
].map((command) => ({ ...command, changesData: true }));
