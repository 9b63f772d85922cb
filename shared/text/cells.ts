// A cell is one place of the screen's grid, counted from 0 at the start of the line. A character may take several.

import { eastAsianWidth } from 'get-east-asian-width';
import { unitsAt } from './columns';

const FIRST_WIDE = 0x1100;
const BLANK = 0x20;
const NOT_PLAIN = /[^ -~]/;

/** How many cells of the grid a character takes: 2 for a wide one, else 1. */
export function cellWidth(codePoint: number): number {
  return codePoint < FIRST_WIDE ? 1 : eastAsianWidth(codePoint);
}

/** The cells of a character that starts in `cell`. All printable ASCII must measure the same. */
export type Measure = (codePoint: number, cell: number) => number;

/** A tab character reaches the next of the stops, and beyond those the next multiple of `tabSize`. */
export function measureWithTabs(tabSize: number, stopAfter?: (column: number) => number | undefined): Measure {
  return (codePoint, cell) => {
    if (codePoint !== 0x09) return cellWidth(codePoint);
    const stop = stopAfter?.(cell + 1);
    return stop === undefined ? tabSize - (cell % tabSize) : stop - 1 - cell;
  };
}

/** A character of a line, or of the blanks that are imagined past its end. */
export interface Position {
  readonly column: number;
  readonly offset: number;
  /** The first of its cells. */
  readonly cell: number;
  readonly width: number;
}

/** The character in a column or, if that comes first, the one that covers a cell. */
function seek(text: string, measure: Measure, wantedColumn: number, wantedCell: number): Position {
  const plainWidth = measure(BLANK, 0);
  let [column, offset, cell] = [1, 0, 0];
  const skipPlain = (available: number): void => {
    const count = Math.min(available, wantedColumn - column, Math.floor((wantedCell - cell) / plainWidth));
    [column, offset, cell] = [column + count, offset + count, cell + count * plainWidth];
  };
  const head = text.slice(0, Math.min(wantedColumn, wantedCell + 1));
  const firstOdd = head.search(NOT_PLAIN);
  skipPlain(firstOdd < 0 ? head.length : firstOdd);
  while (offset < text.length) {
    const width = measure(text.codePointAt(offset) ?? BLANK, cell);
    if (column >= wantedColumn || cell + width > wantedCell) return { column, offset, cell, width };
    column++;
    cell += width;
    offset += unitsAt(text, offset);
  }
  skipPlain(Infinity);
  return { column, offset, cell, width: plainWidth };
}

export function positionOfColumn(text: string, column: number, measure: Measure): Position {
  return seek(text, measure, column, Infinity);
}

export function positionOfCell(text: string, cell: number, measure: Measure): Position {
  return seek(text, measure, Infinity, cell);
}
