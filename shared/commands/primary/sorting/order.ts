// A stable radix sort. Lines that are still tied form a run, and a run is parted by a number that holds the next few
// characters of each line's key. Runs are settled from the top down, so each is still in the cache for its next step.

import type { Encoding } from '../../../codec/encoding';
import type { Pace } from '../../../text/buffer';
import { offsetOfColumn } from '../../../text/columns';
import { unitAt, type LineTexts, type Text } from './line-texts';
import { ranksOf } from './ranks';

/** Columns, both included. A short line counts as padded with blanks. */
export interface SortKey {
  readonly left: number;
  readonly right: number;
  readonly descending: boolean;
  readonly ignoreCase: boolean;
}

export interface Ordering {
  /** The item that comes in each place. */
  readonly order: Uint32Array;
  /** Whether the item in a place has the same keys as the one before it. */
  readonly isTied: (place: number) => boolean;
}

/** How many items, or steps on short runs, are handled between two looks at the clock. */
const SLICE = 32_768;
/** A run up to this long is sorted by insertion. */
const SHORT_RUN = 40;
const SETTLED = 0xffffffff;
const BLANK = 0x20;

/** Only in a text with surrogate pairs is a column not an offset. */
function ifPaired(text: Text): string | undefined {
  return typeof text === 'string' && /[\ud800-\udbff]/.test(text) ? text : undefined;
}

class Sorter {
  readonly order: Uint32Array;
  /** At a run's first place, 1 more than the units of the key that its lines agree in, or SETTLED. 0 elsewhere. */
  readonly runs: Uint32Array;
  private readonly digits: Uint32Array;
  private readonly spareOrder: Uint32Array;
  private readonly spareDigits: Uint32Array;
  private readonly counts = new Uint32Array(4 * 256);
  /** As the lines' spans, but of the key's columns. */
  private spans: Uint32Array;
  private ranks: Uint16Array = new Uint16Array();
  private inversion = 0;
  /** What `load` has seen in this run: the bits of any rank, and the most units that any key has left. */
  private rankBits = 0;
  private mostLeft = 0;
  private progress = 0;

  constructor(
    private readonly lines: LineTexts,
    private readonly pace: Pace,
  ) {
    const { count, spans } = lines;
    this.spans = spans;
    this.order = new Uint32Array(count);
    this.digits = new Uint32Array(count);
    this.spareOrder = new Uint32Array(count);
    this.spareDigits = new Uint32Array(count);
    this.runs = new Uint32Array(count + 1);
    this.runs[0] = this.runs[count] = 1;
  }

  begin(): Promise<void> {
    const { order } = this;
    return this.sweep(0, order.length, (from, to) => {
      for (let item = from; item < to; item++) order[item] = item;
    });
  }

  /** Parts the runs that earlier keys have left. */
  async sortBy(key: SortKey, ranks: Uint16Array): Promise<void> {
    const { runs, order } = this;
    [this.ranks, this.inversion] = [ranks, key.descending ? -1 : 0];
    await this.narrowTo(key);
    await this.sweep(0, order.length, (from, to) => {
      for (let place = from; place < to; place++) runs[place] = Math.min(runs[place]!, 1);
    });
    for (let from = 0; from < order.length;) {
      from = this.partShortRuns(from);
      this.progress = from / order.length;
      await this.pace(this.progress);
      if (from === order.length || runs[from] === SETTLED) continue;
      const to = this.endOfRun(from);
      if (to - from > SHORT_RUN) await this.partLongRun(from, to);
    }
  }

  private async narrowTo({ left, right }: SortKey): Promise<void> {
    const { count, texts, spans: whole } = this.lines;
    if (left === 1 && right === Infinity) return void (this.spans = whole);
    const spans = (this.spans = this.spans === whole ? new Uint32Array(whole.length) : this.spans);
    let latest = -1;
    let paired: string | undefined;
    await this.sweep(0, count, (from, to) => {
      for (let at = from * 3; at < to * 3; at += 3) {
        const text = whole[at]!;
        const start = whole[at + 1]!;
        const end = whole[at + 2]!;
        if (text !== latest) paired = ifPaired(texts[(latest = text)]!);
        const line = paired?.slice(start, end);
        spans[at] = text;
        spans[at + 1] = Math.min(end, start + (line ? offsetOfColumn(line, left) : left - 1));
        spans[at + 2] = Math.min(end, start + (line ? offsetOfColumn(line, right + 1) : right));
      }
    });
  }

  private async sweep(from: number, to: number, work: (from: number, to: number) => void): Promise<void> {
    for (let at = from; at < to; at += SLICE) {
      work(at, Math.min(at + SLICE, to));
      if (to - from > SLICE) await this.pace(this.progress);
    }
  }

  private endOfRun(from: number): number {
    const { runs } = this;
    let to = from + 1;
    while (runs[to] === 0) to++;
    return to;
  }

  /** Goes on for a while, or up to a long run. Returns the first place that is not settled. */
  private partShortRuns(start: number): number {
    const { runs, order } = this;
    let from = start;
    for (let work = 0; work < SLICE && from < order.length;) {
      const to = this.endOfRun(from);
      work += to - from;
      if (to - from === 1 || runs[from] === SETTLED) from = to;
      else if (to - from > SHORT_RUN) break;
      else {
        const depth = runs[from]! - 1;
        this.rankBits = this.mostLeft = 0;
        this.load(from, to, depth, 4);
        const width = this.rankBits > 0xff ? 2 : 4;
        if (width === 2) this.load(from, to, depth, width);
        this.insertionSort(from, to);
        runs[from] = this.stateAfter(depth + width, width);
        this.markRuns(from + 1, to, runs[from]!);
      }
    }
    return from;
  }

  private async partLongRun(from: number, to: number): Promise<void> {
    const depth = this.runs[from]! - 1;
    this.rankBits = this.mostLeft = 0;
    await this.sweep(from, to, (a, b) => this.load(a, b, depth, 4));
    const width = this.rankBits > 0xff ? 2 : 4;
    if (width === 2) await this.sweep(from, to, (a, b) => this.load(a, b, depth, width));
    const parted = await this.radixSort(from, to);
    const state = this.stateAfter(depth + width, width);
    this.runs[from] = state;
    if (parted) await this.sweep(from + 1, to, (a, b) => this.markRuns(a, b, state));
    else if (state !== SETTLED) await this.passBlanks(from, to);
  }

  private stateAfter(depth: number, width: number): number {
    return this.mostLeft > width ? depth + 1 : SETTLED;
  }

  /** Passes the columns that are blank in all of a run, or one long line would have it read for each of them. */
  private async passBlanks(from: number, to: number): Promise<void> {
    const { spans, order, runs } = this;
    const depth = runs[from]! - 1;
    let blanks = Infinity;
    await this.sweep(from, to, (a, b) => {
      for (let place = a; place < b && blanks > 0; place++) {
        const at = order[place]! * 3;
        const text = this.lines.texts[spans[at]!]!;
        const start = spans[at + 1]! + depth;
        const end = Math.min(spans[at + 2]!, start + blanks);
        let offset = start;
        while (offset < end && unitAt(text, offset) === BLANK) offset++;
        if (offset < end) blanks = offset - start;
      }
    });
    runs[from] = blanks === Infinity ? SETTLED : depth + blanks + 1;
  }

  /** Packs `width` units of each key into its digits: four if every rank fits in a byte, and otherwise two. */
  private load(from: number, to: number, depth: number, width: 2 | 4): void {
    const { spans, order, digits, ranks, inversion } = this;
    const { texts } = this.lines;
    const shift = 32 / width;
    let { rankBits, mostLeft } = this;
    for (let place = from; place < to; place++) {
      const at = order[place]! * 3;
      const text = texts[spans[at]!]!;
      const start = spans[at + 1]! + depth;
      const left = spans[at + 2]! - start;
      let packed = 0;
      for (let unit = 0; unit < width; unit++) {
        const rank = ranks[unit < left ? unitAt(text, start + unit) : BLANK]!;
        rankBits |= rank;
        packed = (packed << shift) | rank;
      }
      digits[place] = packed ^ inversion;
      if (left > mostLeft) mostLeft = left;
    }
    this.rankBits = rankBits;
    this.mostLeft = mostLeft;
  }

  private insertionSort(from: number, to: number): void {
    const { order, digits } = this;
    for (let next = from + 1; next < to; next++) {
      const digit = digits[next]!;
      const item = order[next]!;
      let place = next;
      for (; place > from && digits[place - 1]! > digit; place--) {
        digits[place] = digits[place - 1]!;
        order[place] = order[place - 1]!;
      }
      digits[place] = digit;
      order[place] = item;
    }
  }

  /** Sorts by one byte of the digits after another, the lowest first. Returns whether any two digits differ. */
  private async radixSort(from: number, to: number): Promise<boolean> {
    const { counts } = this;
    counts.fill(0);
    await this.sweep(from, to, (a, b) => countBytes(this.digits, a, b, counts));
    let source: Places = { order: this.order, digits: this.digits };
    let target: Places = { order: this.spareOrder, digits: this.spareDigits };
    let parted = false;
    for (let byte = 0; byte < 4; byte++) {
      const next = counts.subarray(byte * 256, byte * 256 + 256);
      if (next[(source.digits[from]! >>> (byte * 8)) & 0xff] === to - from) continue;
      for (let value = 0, place = from; value < 256; value++) {
        const count = next[value]!;
        next[value] = place;
        place += count;
      }
      await this.sweep(from, to, (a, b) => distribute(source, target, a, b, byte * 8, next));
      [source, target, parted] = [target, source, true];
    }
    if (source.order !== this.order) {
      await this.sweep(from, to, (a, b) => {
        this.order.set(source.order.subarray(a, b), a);
        this.digits.set(source.digits.subarray(a, b), a);
      });
    }
    return parted;
  }

  private markRuns(from: number, to: number, state: number): void {
    const { digits, runs } = this;
    for (let place = from; place < to; place++) if (digits[place] !== digits[place - 1]) runs[place] = state;
  }
}

interface Places {
  readonly order: Uint32Array;
  readonly digits: Uint32Array;
}

function countBytes(digits: Uint32Array, from: number, to: number, counts: Uint32Array): void {
  for (let place = from; place < to; place++) {
    const digit = digits[place]!;
    counts[digit & 0xff]!++;
    counts[256 + ((digit >>> 8) & 0xff)]!++;
    counts[512 + ((digit >>> 16) & 0xff)]!++;
    counts[768 + (digit >>> 24)]!++;
  }
}

/** `next` holds the next free place for each value of the byte. */
function distribute(source: Places, target: Places, from: number, to: number, shift: number, next: Uint32Array): void {
  for (let place = from; place < to; place++) {
    const digit = source.digits[place]!;
    const destination = next[(digit >>> shift) & 0xff]!++;
    target.digits[destination] = digit;
    target.order[destination] = source.order[place]!;
  }
}

/** Orders lines by their keys, in the collating sequence of an encoding. */
export async function orderOf(
  lines: LineTexts,
  keys: readonly SortKey[],
  collation: Encoding,
  pace: Pace,
): Promise<Ordering> {
  const { exact, caseless } = ranksOf(collation);
  const sorter = new Sorter(lines, pace);
  await sorter.begin();
  for (const key of keys) await sorter.sortBy(key, key.ignoreCase ? caseless : exact);
  const { order, runs } = sorter;
  return { order, isTied: (place) => runs[place] === 0 };
}
