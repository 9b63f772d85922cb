// Pairs the lines of two files. Myers's algorithm finds the best pairing, but in a time that grows with the square of
// the differences. So it gets a budget, and what exceeds that is cut into smaller parts. The library's can't pause, so
// it gets only short work, which `midpoint` cuts long work into.

import diffSequences from '@jest/diff-sequences';
import type { Pace } from '../text/buffer';
import type { Extent } from '../text/line';
import { midpoint } from './midpoint';
import { landmarks, NONE, STRIDE, twinsIn } from './twins';

/** Lines that differ, by their positions from 0 in each file. One side may be empty. */
export interface Difference {
  readonly ours: Extent;
  readonly theirs: Extent;
}

interface Alignment {
  readonly differences: readonly Difference[];
  /** The budget ran out, so lines that are the same may be among the differences. */
  readonly rough: boolean;
}

/** In comparisons of two lines. */
interface Budget {
  /** What is done without a pause. */
  readonly unbroken: number;
  readonly attempt: number;
  /** What an attempt gets besides, for each of its lines. */
  readonly line: number;
  readonly total: number;
}

const BUDGET: Budget = { unbroken: 3e5, attempt: 4e6, line: 12, total: 3e8 };
/** No attempt gets more than this share of the total. */
const LARGEST_SHARE = 1 / 8;

/** The lines of a file that the other has too. Leaving out the rest changes no pairing, and often most of the work. */
interface Side {
  readonly prints: Float64Array;
  /** Where each is in the whole file. */
  readonly positions: Int32Array;
}

async function sideOf(prints: Float64Array, other: Float64Array, pace: Pace): Promise<Side> {
  const twins = await twinsIn(other, prints, pace);
  const side = { prints: new Float64Array(prints.length), positions: new Int32Array(prints.length) };
  let count = 0;
  for (let at = 0; at < prints.length; at++) {
    if ((at & STRIDE) === STRIDE) await pace(0);
    if (twins[at] === NONE) continue;
    side.prints[count] = prints[at] ?? 0;
    side.positions[count++] = at;
  }
  return { prints: side.prints.subarray(0, count), positions: side.positions };
}

class OverBudget extends Error {}

const sizeOf = ({ from, to }: Extent): number => to - from;

/** How many lines are the same at the start, and how many of the rest at the end. */
function sameAtEnds(ours: Float64Array, theirs: Float64Array): [head: number, tail: number] {
  const shorter = Math.min(ours.length, theirs.length);
  let [head, tail] = [0, 0];
  while (head < shorter && ours[head] === theirs[head]) head++;
  while (head + tail < shorter && ours[ours.length - 1 - tail] === theirs[theirs.length - 1 - tail]) tail++;
  return [head, tail];
}

class Pairing {
  readonly differences: Difference[] = [];
  rough = false;
  private left: number;
  /** The positions in the whole files that follow the last pair. */
  private readonly next = { ours: 0, theirs: 0 };

  constructor(
    private readonly ours: Side,
    private readonly theirs: Side,
    private readonly budget: Budget,
    private readonly pace: Pace,
  ) {
    this.left = budget.total;
  }

  async pairAll(): Promise<void> {
    const [ours, theirs, { pace }] = [this.ours.prints, this.theirs.prints, this];
    if (await this.attempt({ from: 0, to: ours.length }, { from: 0, to: theirs.length })) return;
    const twins = await twinsIn(theirs, ours, pace);
    let [our, their, paired] = [0, 0, 0];
    for (const landmark of await landmarks(twins, await twinsIn(ours, theirs, pace), pace)) {
      const twin = twins[landmark] ?? 0;
      if (landmark > our && twin > their) await this.divide({ from: our, to: landmark }, { from: their, to: twin });
      this.pair(landmark, twin);
      if ((++paired & STRIDE) === STRIDE) await pace(landmark / ours.length);
      [our, their] = [landmark + 1, twin + 1];
    }
    await this.divide({ from: our, to: ours.length }, { from: their, to: theirs.length });
  }

  /** Notes what lies between the last pair and these positions in the whole files. */
  skipTo(our: number, their: number): void {
    const { next } = this;
    if (our > next.ours || their > next.theirs)
      this.differences.push({ ours: { from: next.ours, to: our }, theirs: { from: next.theirs, to: their } });
    next.ours = our + 1;
    next.theirs = their + 1;
  }

  private pair(our: number, their: number): void {
    this.skipTo(this.ours.positions[our] ?? 0, this.theirs.positions[their] ?? 0);
  }

  private async divide(ours: Extent, theirs: Extent): Promise<void> {
    await this.pauseAt(ours.from);
    if (await this.attempt(ours, theirs)) return;
    this.rough = true;
    if (this.left <= 0 || Math.min(sizeOf(ours), sizeOf(theirs)) < 2) return;
    const [our, their] = [(ours.from + ours.to) >>> 1, (theirs.from + theirs.to) >>> 1];
    await this.divide({ from: ours.from, to: our }, { from: theirs.from, to: their });
    await this.divide({ from: our, to: ours.to }, { from: their, to: theirs.to });
  }

  private pauseAt(our: number): ReturnType<Pace> {
    return this.pace(our / this.ours.prints.length);
  }

  /** False, with nothing paired, if it takes too long. Lines that are simply the same cost less than it always gets. */
  private async attempt(ours: Extent, theirs: Extent): Promise<boolean> {
    const { attempt, line, total } = this.budget;
    const size = sizeOf(ours) + sizeOf(theirs);
    return this.pairBest(
      ours,
      theirs,
      Math.max(size, Math.min(attempt + line * size, total * LARGEST_SHARE, this.left)),
    );
  }

  private async pairBest(ours: Extent, theirs: Extent, allowed: number): Promise<boolean> {
    const { unbroken } = this.budget;
    if (this.pairAtOnce(ours, theirs, Math.min(allowed, unbroken))) return true;
    if (allowed <= unbroken) return false;
    const pause = (): ReturnType<Pace> => this.pauseAt(ours.from);
    await pause();
    const [a, b] = [this.ours.prints.subarray(ours.from, ours.to), this.theirs.prints.subarray(theirs.from, theirs.to)];
    const [head, tail] = sameAtEnds(a, b);
    const [innerA, innerB] = [a.subarray(head, a.length - tail), b.subarray(head, b.length - tail)];
    const found = innerA.length > 0 && innerB.length > 0 ? await midpoint(innerA, innerB, allowed, pause) : undefined;
    this.left -= found?.steps ?? 0;
    if (found && !found.place) return false;
    await this.pairRun(ours.from, theirs.from, head);
    if (found?.place) {
      const [our, their] = [ours.from + head + found.place[0], theirs.from + head + found.place[1]];
      // Each half has half the differences, and so costs less than has just been afforded.
      await this.pairBest({ from: ours.from + head, to: our }, { from: theirs.from + head, to: their }, Infinity);
      await this.pairBest({ from: our, to: ours.to - tail }, { from: their, to: theirs.to - tail }, Infinity);
    }
    await this.pairRun(ours.to - tail, theirs.to - tail, tail);
    return true;
  }

  private async pairRun(our: number, their: number, count: number): Promise<void> {
    for (let i = 0; i < count; i++) {
      if ((i & STRIDE) === STRIDE) await this.pauseAt(our + i);
      this.pair(our + i, their + i);
    }
    await this.pauseAt(our);
  }

  private pairAtOnce(ours: Extent, theirs: Extent, allowed: number): boolean {
    const [a, b] = [this.ours.prints.subarray(ours.from), this.theirs.prints.subarray(theirs.from)];
    const runs: [count: number, our: number, their: number][] = [];
    let steps = 0;
    const isSame = (our: number, their: number): boolean => {
      if (++steps > allowed) throw new OverBudget();
      return a[our] === b[their];
    };
    try {
      diffSequences(sizeOf(ours), sizeOf(theirs), isSame, (...run) => void runs.push(run));
    } catch (error) {
      if (error instanceof OverBudget) return false;
      throw error;
    } finally {
      this.left -= steps;
    }
    for (const [count, our, their] of runs)
      for (let i = 0; i < count; i++) this.pair(ours.from + our + i, theirs.from + their + i);
    return true;
  }
}

/** Each file is given as the fingerprints of its lines. */
export async function align(
  ours: Float64Array,
  theirs: Float64Array,
  pace: Pace,
  limits?: Partial<Budget>,
): Promise<Alignment> {
  const budget = { ...BUDGET, ...limits };
  const pairing = new Pairing(await sideOf(ours, theirs, pace), await sideOf(theirs, ours, pace), budget, pace);
  await pairing.pairAll();
  pairing.skipTo(ours.length, theirs.length);
  return pairing;
}

export function lineCount(differences: readonly Difference[], side: keyof Difference): number {
  return differences.reduce((count, difference) => count + sizeOf(difference[side]), 0);
}
