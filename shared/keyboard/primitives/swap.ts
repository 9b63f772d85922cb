import type { EditSession } from '../../session/edit-session';
import { cancelSwap, markingOf, type PendingSwap } from '../../session/marking';
import { info, plural, Refusal, type Message } from '../../session/message';
import { powerLinesOf } from '../../session/power-typing';
import type { Area } from '../../session/selection';
import { isData } from '../../text/line';
import { blockOf, requireSelected, selectedArea } from '../block';
import type { Primitive } from '../primitive';
import { dataLinesFrom, isShownData } from '../retyping';
import { withPiece } from '../splices';

function begin(edit: EditSession): void {
  const { from, to, left, right } = requireSelected(selectedArea(edit));
  const { lines, buffer } = edit;
  if (!isData(lines.flags(from))) throw new Refusal('Only the text of data lines can be swapped');
  const height = powerLinesOf(edit) ? 1 : lines.numberOf(to - 1) - lines.numberOf(from) + 1;
  markingOf(edit).swap = { top: buffer.anchor(from), height, left, right };
}

/** Both blocks are as high as the first. */
function areaFrom(edit: EditSession, top: number, left: number, right: number, height: number): Area {
  const powerLines = powerLinesOf(edit);
  if (powerLines) return { ...powerLines, left, right };
  const lines = isData(edit.lines.flags(top)) ? dataLinesFrom(edit, top, height) : undefined;
  if (lines?.count !== height) throw new Refusal(`The swap needs ${plural(height, 'data line')} at each of its places`);
  return { ...lines, left, right };
}

/** With nothing selected it is the gap before the cursor, so the first block moves there. Undefined cancels the swap. */
function secondArea(edit: EditSession, first: Area, height: number): Area | undefined {
  const selected = selectedArea(edit);
  if (selected) return areaFrom(edit, selected.from, selected.left, selected.right, height);
  const cursor = edit.view.lineCursor;
  if (cursor?.area !== 'text' || !isShownData(edit.lines.flags(cursor.line))) return undefined;
  const { line, column } = cursor;
  const inFirst = line >= first.from && line < first.to && column >= first.left && column <= first.right;
  return inFirst ? undefined : areaFrom(edit, line, column, column - 1, height);
}

async function exchange(edit: EditSession, a: Area, b: Area): Promise<void> {
  if (a.from < b.to && b.from < a.to && a.left <= Math.max(b.left, b.right) && b.left <= a.right)
    throw new Refusal('The two blocks overlap');
  const [left, right] = a.left < b.left ? [blockOf(edit, a), blockOf(edit, b)] : [blockOf(edit, b), blockOf(edit, a)];
  const [leftPieces, rightPieces] = [await left.pieces(), await right.pieces()];
  // The right block goes first, since a change of width on the left would move it.
  await right.change((text, row) => withPiece(text, right.left, right.right, leftPieces[row] ?? ''));
  await left.change((text, row) => withPiece(text, left.left, left.right, rightPieces[row] ?? ''));
}

async function finish(edit: EditSession, { top, left, right, height }: PendingSwap): Promise<Message | undefined> {
  const first = isData(edit.lines.flags(top.index)) ? areaFrom(edit, top.index, left, right, height) : undefined;
  const second = first && secondArea(edit, first, height);
  if (first && second) await exchange(edit, first, second);
  cancelSwap(edit);
  return second ? undefined : info('The swap is cancelled');
}

export const swap: Primitive = {
  name: 'Swap',
  summary: 'Hold the selected text; the second time, exchange it with the selection or move it to the cursor',
  inEdit({ edit }) {
    edit.requireChangeable();
    const pending = markingOf(edit).swap;
    return pending ? finish(edit, pending) : begin(edit);
  },
};
