// Which boxes the status bar has, and in what order.

import type { StatusBox } from './screen';

/** The 14 that the user can choose, each with the names of the boxes that it brings. */
export const STATUS_CHOICES: Readonly<Record<string, { readonly about: string; readonly boxes: readonly string[] }>> = {
  MODE: { about: 'Edit, View or Browse, and * when modified', boxes: ['Mode'] },
  LINNO: { about: "The cursor's line and column", boxes: ['Position'] },
  LINES: { about: 'How many lines or files there are', boxes: ['Lines', 'Files'] },
  COLS: { about: 'The columns in sight', boxes: ['Columns'] },
  BNDS: { about: 'The bounds', boxes: ['Bounds'] },
  INSOVR: { about: 'Insert or overtype', boxes: ['Insert mode'] },
  CASE: { about: 'Whether FIND heeds case and words', boxes: ['Case'] },
  CHANGE: { about: 'How CHANGE shifts text', boxes: ['Change shift'] },
  STATE: { about: 'Whether the file has a STATE', boxes: ['State'] },
  MISC: { about: 'The length of the line or selection', boxes: ['Length'] },
  SELECT: { about: 'What @ and # stand for', boxes: ['Selection'] },
  CAPS: { about: 'The CAPS mode', boxes: ['Caps'] },
  SOURCE: { about: 'The encoding', boxes: ['Collate', 'Encoding'] },
  EOL: { about: 'Line ends, record format and page', boxes: ['Line end', 'Record format', 'Page'] },
};

const CHOOSABLE = new Set(Object.values(STATUS_CHOICES).flatMap(({ boxes }) => boxes));

/** `chosen` has commas between its names. A box that is none of the 14, such as a warning, comes after them. */
export function chosenBoxes(all: readonly StatusBox[], chosen: string): StatusBox[] {
  const names = new Set(chosen.split(',').flatMap((choice) => STATUS_CHOICES[choice]?.boxes ?? []));
  return [
    ...Array.from(names).flatMap((name) => all.filter((box) => box.name === name)),
    ...all.filter(({ name }) => !CHOOSABLE.has(name)),
  ];
}
