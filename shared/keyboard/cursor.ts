// How the arrow keys move the cursor of an edit session.

import { shownPlace } from '../screen/hex-places';
import { cellOfCursor, cursorAtCell, cursorInLine, textUnderCursor } from '../screen/placement';
import { attached } from '../session/attached';
import { HEADER_ROWS, type EditSession } from '../session/edit-session';
import { powerLinesOf } from '../session/power-typing';
import type { Cursor, LineCursor, View } from '../session/view';
import { positionOfColumn } from '../text/cells';
import { fieldAt } from './field';
import { digitCursorOf, stepDigits } from './hex-digits';

/** The cell that a run of Up and Down keys aims for, which a tab or a wide character on the way must not change. */
const goalOf = attached<View, { cell?: number; placements?: number }>(() => ({}));

/** The cell is counted from the start of the line, not of the screen. The row is that of digits, or 0 for the text. */
function placeInLine(edit: EditSession, { line, column, hex }: LineCursor): { row: number; cell: number } {
  const { cell } = positionOfColumn(textUnderCursor(edit, line), column, edit.view.geometry().measure);
  return hex && edit.view.heightOf(line) > 1
    ? shownPlace(edit, { row: hex.row, cell: cell + hex.byte })
    : { row: 0, cell };
}

export function lastShownLine({ view }: EditSession): number {
  return view.shownLines().at(-1) ?? view.top;
}

/** The line and row of digits that are so many rows of the screen away. */
function rowsAway(edit: EditSession, cursor: LineCursor, rows: number): [line: number, digitRow: number] {
  const { view } = edit;
  if (!view.geometry().hex || cursor.area === 'prefix') return [view.step(cursor.line, rows), 0];
  const rowsOf = (line: number): number => (view.heightOf(line) > 1 ? 3 : 1);
  let { line } = cursor;
  let row = placeInLine(edit, cursor).row + rows;
  while (row < 0 && line > 0) row += rowsOf((line = view.step(line, -1)));
  for (; row >= rowsOf(line) && line < edit.lines.count - 1; line = view.step(line, 1)) row -= rowsOf(line);
  return [line, Math.min(row, rowsOf(line) - 1)];
}

function toScreenRow(edit: EditSession, row: number): void {
  edit.view.follow(cursorAtCell(edit, row, cellOfCursor(edit, edit.view.cursor)?.cell ?? 0));
}

/** Without `scrolls` the cursor wraps round the screen, by way of the command line. */
export function moveVertically(edit: EditSession, rows: number, scrolls: boolean): void {
  const { view } = edit;
  const cursor = view.lineCursor;
  if (rows === 0) return undefined;
  if (!cursor) {
    toScreenRow(edit, rows > 0 ? HEADER_ROWS : edit.rowsAbove + view.geometry().rows - 1);
    return moveVertically(edit, rows - Math.sign(rows), scrolls);
  }
  const [line, digitRow] = rowsAway(edit, cursor, rows);
  const stuck = line === cursor.line && view.heightOf(line) === 1;
  if ((stuck && rows < 0) || (!scrolls && (stuck || !view.isShown(line)))) return toScreenRow(edit, 0);
  if (cursor.area === 'prefix') return view.follow({ ...cursor, line });
  const goal = goalOf(view);
  const cell = (goal.placements === view.placements ? goal.cell : undefined) ?? placeInLine(edit, cursor).cell;
  view.follow(cursorInLine(edit, line, cell, digitRow));
  Object.assign(goal, { cell, placements: view.placements });
  return undefined;
}

function columnsAway(edit: EditSession, cursor: LineCursor, columns: number): LineCursor {
  const { view, prefixWidth } = edit;
  const { line } = cursor;
  const onDigits = digitCursorOf(edit);
  const column = cursor.column + columns;
  if (onDigits) return stepDigits(edit, onDigits, columns);
  if (cursor.area === 'text' && column < 1 && !powerLinesOf(edit))
    return { area: 'prefix', line, column: Math.max(1, prefixWidth + column) };
  if (cursor.area === 'prefix' && column > prefixWidth)
    return cursorInLine(edit, line, view.left + column - prefixWidth - 1);
  return { area: cursor.area, line, column: Math.max(1, column) };
}

/** Where a cursor that may not scroll goes instead of `wanted`. */
function wrapped(edit: EditSession, cursor: LineCursor, wanted: LineCursor, columns: number): Cursor {
  const { view, prefixWidth } = edit;
  const { line } = cursor;
  if (cursor.area === 'prefix' && cursor.column + columns < 1)
    return cursorInLine(edit, line, view.left + view.geometry().cells - 1);
  if (cellOfCursor(edit, wanted)) return wanted;
  return { area: 'prefix', line, column: columns > 0 ? 1 : prefixWidth };
}

export function moveSideways(edit: EditSession, columns: number, scrolls: boolean): void {
  const cursor = edit.view.lineCursor;
  if (!cursor) return fieldAt(edit)?.moveTo(Math.max(1, edit.view.cursor.column + columns));
  const wanted = columnsAway(edit, cursor, columns);
  return edit.view.follow(scrolls || powerLinesOf(edit) ? wanted : wrapped(edit, cursor, wanted, columns));
}

/** Takes the cursor along if it would leave the screen. In power typing the model line stays in sight. */
export function scrollView(edit: EditSession, topRow: number, left: number): void {
  const { view } = edit;
  if (!powerLinesOf(edit)) view.top = view.lineOfRow(topRow);
  view.left = left;
  const cursor = view.lineCursor;
  if (!cursor || cellOfCursor(edit, cursor)) return;
  const line = view.isShown(cursor.line) ? cursor.line : cursor.line < view.top ? view.top : lastShownLine(edit);
  const cell = Math.max(view.left, Math.min(placeInLine(edit, cursor).cell, view.left + view.geometry().cells - 1));
  const moved = cursor.area === 'prefix' ? { ...cursor, line } : cursorInLine(edit, line, cell);
  // The left edge may cut a tab or a wide character.
  view.cursor = cellOfCursor(edit, moved) ? moved : { ...moved, column: moved.column + 1 };
}

export function scrollBy(edit: EditSession, rows: number, cells: number): void {
  scrollView(edit, edit.view.rowOf(edit.view.top) + rows, edit.view.left + cells);
}
