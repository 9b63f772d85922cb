import type { Extent } from '../text/line';
import type { Rectangle } from './view';

export interface Corner {
  readonly line: number;
  readonly column: number;
}

/** Selected text is always a rectangle. Both corners are inside it, and `head` is the one that moves. */
export interface Selection {
  readonly anchor: Corner;
  readonly head: Corner;
}

export function rectangleOf({ anchor, head }: Selection): Rectangle {
  return {
    from: Math.min(anchor.line, head.line),
    to: Math.max(anchor.line, head.line) + 1,
    left: Math.min(anchor.column, head.column),
    right: Math.max(anchor.column, head.column),
  };
}

/** Some of the lines of an extent. */
export interface LineSet extends Extent {
  includes(flags: number, index: number): boolean;
}

/** Columns `left` to `right`, both included, of a set of lines. */
export type Area = LineSet & Rectangle;
