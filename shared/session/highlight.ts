// What the screen highlights after a search.

import type { Match, Scanner } from '../search/spec';
import type { Line } from '../text/line';

/** Finds what is highlighted in a line. It is asked only about lines with `Flag.found`. */
export type Highlight = (line: Line, index: number) => Scanner | undefined;

/** Finds places that are known already. They are in order, and none overlaps another. */
export function placesScanner(places: readonly Match[]): Scanner {
  return { next: (_, from) => places.find(({ start, end }) => end > from && end > start) };
}

export function highlightAt(line: number, place: Match): Highlight {
  return (_, index) => (index === line ? placesScanner([place]) : undefined);
}
