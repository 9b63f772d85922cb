// WYLBUR's line numbers. Each is a whole number of thousandths, kept as a mark so that UNDO restores it.

import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { plural, warning, type Message } from '../../session/message';
import { Chunk } from '../../text/chunk';
import { isData, type Marks } from '../../text/line';
import type { Lines } from '../../text/lines';
import type { Replacement } from '../../text/tree';

export const ONE = 1000;
const NONE = -1;

/** `12.`, `12.5`, `12.025`. */
export function formatNumber(number: number): string {
  return `${Math.floor(number / ONE)}.${String(number % ONE)
    .padStart(3, '0')
    .replace(/0+$/, '')}`;
}

/** As it stands in a sentence. */
export const nameOf = (number: number): string => formatNumber(number).replace(/\.$/, '');

/** The numbers of a chunk's data lines. */
const numbersIn = attached((chunk: Chunk) => {
  const numbers = new Float64Array(chunk.totals.data);
  let [n, ascending] = [0, true];
  for (let i = 0; i < chunk.totals.count; i++) {
    if (!isData(chunk.flagsAt(i))) continue;
    const number = chunk.marks?.[i]?.number ?? NONE;
    ascending &&= number > (numbers[n - 1] ?? NONE);
    numbers[n++] = number;
  }
  return { numbers, ascending };
});

function isInOrder(lines: Lines): boolean {
  let last = NONE;
  for (const { chunk } of lines.chunks()) {
    const { numbers, ascending } = numbersIn(chunk);
    if (!ascending || (numbers[0] ?? Infinity) <= last) return false;
    last = numbers.at(-1) ?? last;
  }
  return true;
}

/** Takes the numbers from the fewest lines that leave the rest ascending. Of two equal ones the upper stays. */
function dropStrays(numbers: Float64Array): void {
  const [ends, before] = [new Int32Array(numbers.length), new Int32Array(numbers.length)];
  let length = 0;
  numbers.forEach((number, i) => {
    if (number === NONE) return;
    let [low, high] = [length > 0 && numbers[ends[length - 1]!]! < number ? length : 0, length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (numbers[ends[middle]!]! < number) low = middle + 1;
      else high = middle;
    }
    if (low < length && numbers[ends[low]!] === number) return;
    before[i] = ends[low - 1] ?? -1;
    ends[low] = i;
    length = Math.max(length, low + 1);
  });
  for (let i = numbers.length - 1, kept = ends[length - 1] ?? -1; i >= 0; i--) {
    if (i === kept) kept = before[i]!;
    else numbers[i] = NONE;
  }
}

/** Numbers the lines that have none, by the coarsest step that fits. Returns how many others had to make room. */
function fillGaps(numbers: Float64Array): number {
  let [last, pushed] = [NONE, 0];
  for (let i = 0; i < numbers.length;) {
    let end = i;
    while (numbers[end] === NONE) end++;
    const floor = Math.max(last, 0);
    const fits = (step: number): boolean => (Math.floor(floor / step) + end - i) * step < (numbers[end] ?? Infinity);
    const step = end === i ? 1 : ([ONE, 100, 10].find(fits) ?? 1);
    for (let next = Math.floor(floor / step); i < end; i++) last = numbers[i] = ++next * step;
    if (i === numbers.length) break;
    if (numbers[i]! <= last) pushed++;
    last = numbers[i] = Math.max(numbers[i]!, last + 1);
    i++;
  }
  return pushed;
}

/** `numberAt` is given the data lines' places from 0. No text is read, so a file keeps the bytes that it came with. */
async function assign(
  { lines, buffer }: EditSession,
  numberAt: (place: number) => number,
  undoable: boolean,
): Promise<void> {
  const replacements: Replacement[] = [];
  let place = 0;
  for (const { chunk, start } of lines.chunks()) {
    let marks: (Marks | undefined)[] | undefined;
    for (let i = 0; i < chunk.totals.count; i++) {
      if (!isData(chunk.flagsAt(i))) continue;
      const [old, number] = [chunk.marks?.[i], numberAt(place++)];
      if (old?.number !== number)
        (marks ??= chunk.marks?.slice() ?? new Array(chunk.totals.count))[i] = old ? { ...old, number } : { number };
    }
    if (marks) replacements.push({ start, chunks: [new Chunk(chunk.body, chunk.flags, marks)] });
    await buffer.pace(start / lines.count);
  }
  buffer.replaceMarks(replacements, undoable);
}

export function renumber(edit: EditSession, start: number, step: number): Promise<void> {
  return assign(edit, (place) => start + place * step, true);
}

/** Gives a number to each line that has come or moved by other means than WYLBUR's. `delta` is for a file that has none. */
export async function keepNumbered(edit: EditSession, delta: number): Promise<Message | undefined> {
  const { lines } = edit;
  if (isInOrder(lines)) return undefined;
  const numbers = new Float64Array(lines.dataCount);
  let place = 0;
  for (const { chunk } of lines.chunks()) {
    numbers.set(numbersIn(chunk).numbers, place);
    place += chunk.totals.data;
  }
  if (numbers.every((number) => number === NONE))
    return assign(edit, (at) => ONE + at * delta, false).then(() => undefined);
  dropStrays(numbers);
  const pushed = fillGaps(numbers);
  await assign(edit, (at) => numbers[at]!, false);
  return pushed > 0 ? warning(`${plural(pushed, 'line')} took a higher number to make room`) : undefined;
}

/** Lines with their numbers: those of a tab, or of another file, which count from 1. */
export class Numbered {
  constructor(readonly lines: Lines) {}

  get first(): number | undefined {
    return this.lines.dataCount > 0 ? this.numberAt(this.lines.indexOfNumber(1)) : undefined;
  }

  get last(): number | undefined {
    return this.lines.dataCount > 0 ? this.numberAt(this.lines.indexOfNumber(this.lines.dataCount)) : undefined;
  }

  /** The next whole number after the last. */
  get end(): number {
    return (Math.floor((this.last ?? 0) / ONE) + 1) * ONE;
  }

  numberAt(index: number): number {
    return this.lines.marks(index)?.number ?? this.lines.numberOf(index) * ONE;
  }

  /** The index of the first data line whose number is this or higher; undefined if there is none. */
  indexFrom(number: number): number | undefined {
    const { lines } = this;
    let [low, high] = [1, lines.dataCount + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.numberAt(lines.indexOfNumber(middle)) < number) low = middle + 1;
      else high = middle;
    }
    return low > lines.dataCount ? undefined : lines.indexOfNumber(low);
  }

  indexOf(number: number): number | undefined {
    const index = this.indexFrom(number);
    return index !== undefined && this.numberAt(index) === number ? index : undefined;
  }
}
