import { tabStops } from '../text/stops';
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
