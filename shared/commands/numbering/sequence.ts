// Which numbers the lines get.

/** The largest of 100, 10 and 1 that fits a file of this many digits of lines; a small file counts as 999 lines. */
export function incrementFor(lineCount: number, width: number): number {
  const spareDigits = width - Math.max(3, String(lineCount).length);
  return 10 ** Math.max(0, Math.min(spareDigits, 2));
}

/**
 * Makes the numbers ascend, in place; 0 stands for a line that has none. From the top down, a number is kept when it
 * leaves room for the lines since the last kept one, which are spread evenly between the two, and for those below it.
 * There must be no more lines than `largest`.
 */
export function mendSequence(numbers: Uint32Array, increment: number, largest: number): void {
  let [keptAt, kept] = [-1, 0];
  const fillUpTo = (end: number, step: number): void => {
    for (let i = keptAt + 1; i < end; i++) numbers[i] = kept + (i - keptAt) * step;
  };
  numbers.forEach((number, i) => {
    if (number - kept < i - keptAt || number + (numbers.length - 1 - i) > largest) return;
    fillUpTo(i, Math.floor((number - kept) / (i - keptAt)));
    [keptAt, kept] = [i, number];
  });
  fillUpTo(numbers.length, Math.min(increment, Math.floor((largest - kept) / (numbers.length - 1 - keptAt))));
}
