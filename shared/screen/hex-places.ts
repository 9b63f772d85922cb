// Where a byte's two digits stand under its line. Cells count from the start of the line.

import type { EditSession } from '../session/edit-session';

/** Under HEX VERT `row` is also which digit it is: 1 the high and 2 the low. */
interface DigitPlace {
  readonly row: 1 | 2;
  readonly cell: number;
}

/** Under HEX DATA the digits of the bytes in sight are one string, which fills the first row and then the second. */
export function shownPlace({ options, view }: EditSession, vertical: DigitPlace): DigitPlace {
  const { cells } = view.geometry();
  const at = 2 * (vertical.cell - view.left) + vertical.row - 1;
  if (options.hexStyle === 'VERT' || at < 0 || at >= 2 * cells) return vertical;
  return { row: at < cells ? 1 : 2, cell: view.left + (at % cells) };
}

/** The inverse of `shownPlace`. */
export function verticalPlace({ options, view }: EditSession, shown: DigitPlace): DigitPlace {
  const { cells } = view.geometry();
  const cell = shown.cell - view.left;
  if (options.hexStyle === 'VERT' || cell < 0 || cell >= cells) return shown;
  const at = (shown.row - 1) * cells + cell;
  return { row: at % 2 === 0 ? 1 : 2, cell: view.left + Math.floor(at / 2) };
}
