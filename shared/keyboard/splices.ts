// What inserting, deleting and replacing do to one text. A gap is two or more blanks, and parts columns of data.

import type { InsertMode } from '../session/workspace';
import { characterCount, offsetOfColumn, sliceColumns, spliceColumns, trimBlanks } from '../text/columns';

const GAP = / {2,}/g;

/** Takes up to `count` blanks out of the gaps, from the left, and leaves at least one of each. */
function narrowGaps(text: string, count: number): string {
  let wanted = count;
  return text.replace(GAP, (gap) => {
    const taken = Math.min(wanted, gap.length - 1);
    wanted -= taken;
    return gap.slice(taken);
  });
}

export function withTyped(text: string, column: number, typed: string, mode: InsertMode): string {
  if (mode === 'insert') return spliceColumns(text, column, 0, typed);
  const count = characterCount(typed);
  if (mode === 'overtype') return spliceColumns(text, column, count, typed);
  return spliceColumns(text, column, Infinity, typed + narrowGaps(sliceColumns(text, column), count));
}

export function withDeleted(text: string, column: number, count: number): string {
  return spliceColumns(text, column, count, '');
}

/** Pulls text left only as far as the next gap, which widens. */
export function withDataDeleted(text: string, column: number, count: number): string {
  const rest = withDeleted(text, column, count);
  const gap = rest.indexOf('  ', offsetOfColumn(rest, column));
  return gap < 0 ? rest : rest.slice(0, gap) + ' '.repeat(count) + rest.slice(gap);
}

/** Puts a piece in place of columns `left` to `right`. A line that ends before `right` gains no trailing blanks. */
export function withPiece(text: string, left: number, right: number, piece: string): string {
  const replaced = spliceColumns(text, left, right - left + 1, piece);
  const length = characterCount(text);
  if (length >= right) return replaced;
  return replaced.slice(0, Math.max(trimBlanks(replaced).length, offsetOfColumn(replaced, length + 1)));
}
