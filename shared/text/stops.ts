// What the TABS and MARK lines mean. Any character that is not one of their codes is a comment.

export interface TabStops {
  has(column: number): boolean;
  /** The nearest stop to the right of a column. */
  after(column: number): number | undefined;
  /** The nearest stop to the left of a column. */
  before(column: number): number | undefined;
}

function columnsOf(line: string, codes: string): number[] {
  return Array.from(line).flatMap((character, i) => (codes.includes(character) ? [i + 1] : []));
}

/** Each `*` is a stop. A `+` after the last is one too, and repeats that last step for ever. */
export function tabStops(tabsLine: string): TabStops {
  const fixed = columnsOf(tabsLine, '*');
  const last = fixed.at(-1) ?? Infinity;
  const plus = columnsOf(tabsLine, '+').find((column) => column > last);
  const step = plus && plus - last;
  const after = (column: number): number | undefined =>
    step && column >= last ? column + step - ((column - last) % step) : fixed.find((stop) => stop > column);
  return {
    after,
    has: (column) => after(column - 1) === column,
    before: (column) =>
      step && column > last ? column - 1 - ((column - 1 - last) % step) : fixed.filter((stop) => stop < column).at(-1),
  };
}

/** The columns that have a vertical line on their left, ascending. `*` and `<` point left, and `>` right. */
export function markColumns(markLine: string): number[] {
  const columns = [...columnsOf(markLine, '*<'), ...columnsOf(markLine, '>').map((column) => column + 1)];
  return [...new Set(columns)].sort((a, b) => a - b);
}
