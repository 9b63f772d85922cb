import type { EditSession } from '../session/edit-session';

/** The COLS line as far as the screen shows it: `----+----1----+----2`. */
export function rulerOf({ view }: EditSession): string {
  return Array.from({ length: view.geometry().cells }, (_, cell) => {
    const column = view.left + cell + 1;
    return column % 10 === 0 ? String((column / 10) % 10) : column % 5 === 0 ? '+' : '-';
  }).join('');
}
