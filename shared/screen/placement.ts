// Between an edit session's cursor and the cells of the screen.

import { dialectLookOf } from '../session/dialect-look';
import { HEADER_ROWS, type EditSession } from '../session/edit-session';
import { linesOfPage } from '../session/pages';
import { selectedCommandColumns } from '../session/marking';
import type { Cursor, LineCursor } from '../session/view';
import { positionOfCell, positionOfColumn } from '../text/cells';
import { Flag } from '../text/line';
import { headerCell, headerCursorAt, type Header } from './header';
import { shownPlace, verticalPlace } from './hex-places';
import { rowsAboveRuler } from './ruler';

interface Cell {
  readonly row: number;
  readonly cell: number;
  readonly width: number;
}

export function headerOf(edit: EditSession): Header {
  const { cursor } = edit.view;
  return {
    prompt: dialectLookOf(edit)?.question?.prompt,
    commandLine: edit.commandLine,
    scroll: edit.typedScroll ?? edit.options.scroll,
    cursor: 'line' in cursor ? undefined : cursor,
    selected: selectedCommandColumns(edit),
    columns: edit.prefixWidth + 1 + edit.view.geometry().cells,
  };
}

/** The first line of each row that shows, with the row of the screen where it starts. */
export function placedLines(edit: EditSession): { line: number; row: number }[] {
  const { view } = edit;
  const ruler = rowsAboveRuler(edit);
  let above = 0;
  return linesOfPage(edit, view.shownLines()).map((line) => {
    const row = HEADER_ROWS + above + (above >= ruler ? 1 : 0);
    above += view.heightOf(line);
    return { line, row };
  });
}

/** The text that the cursor moves over. The row of a run of excluded lines has none. */
export function textUnderCursor({ lines }: EditSession, line: number): string {
  return lines.flags(line) & Flag.excluded ? '' : lines.text(line);
}

/** Undefined when the cursor is off the screen. */
export function cellOfCursor(edit: EditSession, cursor: Cursor, placed = placedLines(edit)): Cell | undefined {
  if (!('line' in cursor)) return { row: 0, ...headerCell(headerOf(edit), cursor) };
  const { view, prefixWidth } = edit;
  const start = view.rowStart(cursor.line);
  const row = placed.find(({ line }) => line === start)?.row;
  if (row === undefined) return undefined;
  if (cursor.area === 'prefix') return { row, cell: cursor.column - 1, width: 1 };
  const { cells, measure } = view.geometry();
  const position = positionOfColumn(textUnderCursor(edit, cursor.line), cursor.column, measure);
  const hex = view.heightOf(start) > 1 ? cursor.hex : undefined;
  const digit = hex && shownPlace(edit, { row: hex.row, cell: position.cell + hex.byte });
  const cell = (digit ?? position).cell - view.left;
  if (cell < 0 || cell >= cells) return undefined;
  return { row: row + (digit?.row ?? 0), cell: prefixWidth + 1 + cell, width: hex ? 1 : Math.min(position.width, 2) };
}

/** `cell` counts from the start of the line, and `digitRow` is 0 for the text itself. */
export function cursorInLine(edit: EditSession, line: number, cell: number, digitRow = 0): LineCursor {
  const digit = digitRow === 1 || digitRow === 2 ? verticalPlace(edit, { row: digitRow, cell }) : undefined;
  const position = positionOfCell(textUnderCursor(edit, line), digit?.cell ?? cell, edit.view.geometry().measure);
  const hex = digit && { row: digit.row, byte: digit.cell - position.cell };
  return { area: 'text', line, column: position.column, hex };
}

/** The nearest place that the cursor can be. */
export function cursorAtCell(edit: EditSession, row: number, cell: number): Cursor {
  if (row < HEADER_ROWS) return headerCursorAt(headerOf(edit), cell);
  const placed = placedLines(edit);
  const { line, row: first } = placed.findLast((place) => place.row <= row) ?? placed[0] ?? { line: 0, row };
  if (cell < edit.prefixWidth) return { area: 'prefix', line, column: Math.max(1, cell + 1) };
  const { view, prefixWidth } = edit;
  return cursorInLine(
    edit,
    line,
    view.left + Math.max(0, cell - prefixWidth - 1),
    view.heightOf(line) > 1 ? row - first : 0,
  );
}
