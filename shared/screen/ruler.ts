import { tabStops } from '../text/stops';
import { attached } from '../session/attached';
import type { EditSession } from '../session/edit-session';

/** The COLS line, `----+----1----+----2`, as wide as the screen and with `_` at each tab stop. */
export function rulerOf({ view, options }: EditSession, left = view.left): string {
  const stops = tabStops(options.tabs ? options.tabsLine : '');
  return Array.from({ length: view.geometry().cells }, (_, cell) => {
    const column = left + cell + 1;
    if (stops.has(column)) return '_';
    return column % 10 === 0 ? String((column / 10) % 10) : column % 5 === 0 ? '+' : '-';
  }).join('');
}

/** XEDIT's SET SCALE puts the ruler of COLS ON among the text. `row` counts the rows below the header from 0. */
export const rulerPlaceOf = attached((_edit: EditSession): { row?: () => number } => ({}));

/** How many rows of text lie above that ruler; Infinity under COLS OFF. It never parts a line from its HEX rows. */
export function rowsAboveRuler(edit: EditSession): number {
  if (!edit.options.cols) return Infinity;
  const { view } = edit;
  const wanted = Math.max(0, Math.min(rulerPlaceOf(edit).row?.() ?? 0, view.geometry().rows));
  if (wanted === 0 || !view.geometry().hex) return wanted;
  let above = 0;
  for (const line of view.shownLines()) {
    if (above + view.heightOf(line) > wanted) return above;
    above += view.heightOf(line);
  }
  return wanted;
}
