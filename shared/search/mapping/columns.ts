import { PatternError } from '../spec';
import { abbreviated, reverseCharacters } from './characters';

/** Characters counted from 0; `end` is exclusive and never before `start`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Columns {
  /** `unreferenced` is column 0: what no earlier item has selected. */
  readonly form: 'single' | 'range' | 'unreferenced';
  /** Refers to the result rather than the found string. */
  readonly dotted: boolean;
  readonly reversed: boolean;
  /** Those of the columns that a text of this length has. */
  span(length: number): Span;
}

type Extent = Omit<Columns, 'dotted'>;

/** A positive column counts from the left, and a negative one from the right: -1 is the last. */
function between(left: number, right: number, reversed: boolean): Extent {
  return {
    form: 'range',
    reversed,
    span(length) {
      const start = Math.min(length, left > 0 ? left - 1 : Math.max(0, length + left));
      const end = Math.min(length, right > 0 ? right : length + right + 1);
      return { start, end: Math.max(start, end) };
    },
  };
}

export const WHOLE: Columns = { ...between(1, -1, false), dotted: false };

function columnNumber(digits: string | undefined, sign = 1): number {
  const column = Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
  if (column === 0) throw new PatternError('column 0 must stand alone, as 0 or \\0');
  return sign * column;
}

function parseExtent(text: string): Extent {
  if (/^\\?0+$/.test(text)) return { ...between(1, -1, text.startsWith('\\')), form: 'unreferenced' };
  const remaining = /^(\\?)(\d+)?\+$/.exec(text);
  if (remaining) return between(columnNumber(remaining[2] ?? '1'), -1, remaining[1] !== '');
  const mixed = /^(\d+)([/\\])(\d+)\*$/.exec(text);
  if (mixed) return between(columnNumber(mixed[1]), columnNumber(mixed[3], -1), mixed[2] === '\\');
  const plain = /^(\d+)(?:-(\d+))?(\*)?$/.exec(text);
  if (!plain)
    throw new PatternError(`${abbreviated(text)} is not a column reference such as 3, 2-5, 4+, \\4+, 3-1* or 2/2*`);
  const sign = plain[3] ? -1 : 1;
  const first = columnNumber(plain[1], sign);
  if (plain[2] === undefined) return { ...between(first, first, false), form: 'single' };
  const second = columnNumber(plain[2], sign);
  return between(Math.min(first, second), Math.max(first, second), first > second);
}

export function parseColumns(text: string): Columns {
  if (!text.startsWith('.')) return { ...parseExtent(text), dotted: false };
  return { ...inResult(text === '.' ? WHOLE : parseExtent(text.slice(1))), dotted: true };
}

/** Checks columns that refer to the result. */
export function inResult<T extends Extent>(columns: T): T {
  if (columns.form === 'unreferenced') throw new PatternError("column 0 can't refer to the result");
  return columns;
}

export function inOrder(text: string, columns: Columns): string {
  return columns.reversed ? reverseCharacters(text) : text;
}

/** The parts of a text of this length that no span covers, from left to right. */
export function gapsBetween(spans: readonly Span[], length: number): Span[] {
  const gaps: Span[] = [];
  let covered = 0;
  for (const { start, end } of [...spans].sort((a, b) => a.start - b.start)) {
    if (start > covered) gaps.push({ start: covered, end: start });
    covered = Math.max(covered, end);
  }
  if (covered < length) gaps.push({ start: covered, end: length });
  return gaps;
}
