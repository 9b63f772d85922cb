/**
 * Lines in one string, so that they can be scanned in one call. Line `i` is
 * `text.slice(starts[i], starts[i + 1] - 1)`, and a "\n" follows each. A line of a record file may hold "\n" too.
 */
export interface LineRun {
  readonly text: string;
  readonly starts: Uint32Array;
}

export type SearchContext = 'chars' | 'word' | 'prefix' | 'suffix';

/** A search as plain data, so that it can cross to a worker. */
export interface SearchSpec {
  readonly kind: 'text' | 'picture' | 'regex';
  readonly source: string;
  readonly ignoreCase: boolean;
  readonly context: SearchContext;
  /** The profile's WORD line, such as `A-Z a-z 0-9`. */
  readonly wordCharacters: string;
  /** Columns count characters from 1. A match lies wholly inside `left..right`; `right` may be Infinity. */
  readonly left: number;
  readonly right: number;
  /** The match must begin in column `left`. */
  readonly anchored: boolean;
}

/** Offsets into a line's string, in UTF-16 units; `end` is exclusive. */
export interface Match {
  readonly start: number;
  readonly end: number;
}

export interface Searcher {
  /** The leftmost match that starts at or after the offset `from`. */
  next(line: string, from: number): Match | undefined;
  /** The rightmost match that starts before the offset `before`. */
  previous(line: string, before: number): Match | undefined;
  /** The indexes, ascending, of the lines that hold a match. */
  matchingLines(run: LineRun): number[];
}

/** Enough of a searcher to go through one line. */
export type Scanner = Pick<Searcher, 'next'>;

/** A search or replacement string that can't be used. The message says why. */
export class PatternError extends Error {}
