// A line's highlighting is a string that runs beside its text: one letter for each UTF-16 unit, and a blank where no
// pen has been. It has no trailing blanks, and a line with no highlighting has none at all.

import { trimBlanks } from './columns';

export const PENS = [
  'BLUE',
  'GREEN',
  'YELLOW',
  'RED',
  'BLACK',
  'NAVY',
  'TEAL',
  'VIOLET',
  'ORANGE',
  'GRAY',
  'LIME',
  'CYAN',
  'PINK',
  'MAGENTA',
  'WHITE',
] as const;

/** STD is the absence of a pen. */
export type Pen = (typeof PENS)[number] | 'STD';

const FIRST_LETTER = 0x61;

export function penLetter(pen: Pen): string {
  return pen === 'STD' ? ' ' : String.fromCharCode(FIRST_LETTER + PENS.indexOf(pen));
}

export function penAt(pens: string | undefined, offset: number): Pen {
  return (pens && PENS[pens.charCodeAt(offset) - FIRST_LETTER]) || 'STD';
}

/** The text from `start` to `end` has become `length` units in the colour of `pen`. */
export function splicePens(
  pens: string | undefined,
  start: number,
  end: number,
  length: number,
  pen: Pen,
): string | undefined {
  const old = pens ?? '';
  return trimBlanks(old.slice(0, start).padEnd(start) + penLetter(pen).repeat(length) + old.slice(end)) || undefined;
}

/** Keeps the colours on their characters when a line's text changes. Replaced text takes the colour that it had. */
export function followText(pens: string, before: string, after: string): string | undefined {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < shorter - start && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  const end = before.length - tail;
  if (before.length === after.length) return pens;
  const inside = end > start || penAt(pens, start - 1) === penAt(pens, start);
  return splicePens(pens, start, end, after.length - tail - start, inside ? penAt(pens, start) : 'STD');
}
