// Myers's search from both ends, for a place that the best pairing of two long series passes through.

import type { Pace } from '../text/buffer';

/** Comparisons between two calls of `pace`. */
const STRIDE = 100_000;

/** The furthest that paths from one end have come. Diagonal k holds the places where ours is k lines further than theirs. */
class Frontier {
  steps = 0;
  private readonly furthest: Int32Array;

  constructor(
    private readonly ours: Float64Array,
    private readonly theirs: Float64Array,
    private readonly backward: boolean,
    private readonly widest: number,
  ) {
    this.furthest = new Int32Array(2 * widest + 3).fill(-1);
    this.furthest[widest + 2] = 0;
  }

  /** How many of our lines the path on a diagonal has passed; -1 if there is none. */
  at(diagonal: number): number {
    return this.furthest[diagonal + this.widest + 1] ?? -1;
  }

  /** Takes one more difference to come onto the diagonal, and then every line that is the same. */
  advance(diagonal: number): number {
    const { ours, theirs, backward } = this;
    const left = this.at(diagonal - 1);
    const above = this.at(diagonal + 1);
    let our = Math.max(left >= 0 && left < ours.length ? left + 1 : -1, above - diagonal <= theirs.length ? above : -1);
    if (our < 0) return -1;
    const start = our;
    const end = Math.min(ours.length, theirs.length + diagonal);
    if (!backward) while (our < end && ours[our] === theirs[our - diagonal]) our++;
    else while (our < end && ours[ours.length - 1 - our] === theirs[theirs.length - 1 - our + diagonal]) our++;
    this.steps += 1 + our - start;
    return (this.furthest[diagonal + this.widest + 1] = our);
  }
}

interface Midpoint {
  /** How many lines of each lie before it. Undefined if it takes more comparisons than are allowed. */
  readonly place: readonly [our: number, their: number] | undefined;
  readonly steps: number;
}

/** Neither series may be empty, and they must differ in their first lines and in their last. */
export async function midpoint(
  ours: Float64Array,
  theirs: Float64Array,
  allowed: number,
  pace: () => ReturnType<Pace>,
): Promise<Midpoint> {
  const [size, skew] = [ours.length + theirs.length, ours.length - theirs.length];
  const widest = Math.ceil(size / 2);
  const ahead = new Frontier(ours, theirs, false, widest);
  const behind = new Frontier(ours, theirs, true, widest);
  let pauseAt = STRIDE;
  for (let round = 0; round <= 2 * widest + 1; round++) {
    const [moving, other] = round % 2 === 0 ? [ahead, behind] : [behind, ahead];
    const differences = round >>> 1;
    const last = Math.min(differences, 2 * ours.length - differences);
    for (let diagonal = Math.max(-differences, differences - 2 * theirs.length); diagonal <= last; diagonal += 2) {
      const our = moving.advance(diagonal);
      const met = other.at(skew - diagonal);
      const steps = ahead.steps + behind.steps;
      if (our >= 0 && met >= 0 && our + met >= ours.length) {
        const their = our - diagonal;
        return { place: moving === ahead ? [our, their] : [ours.length - our, theirs.length - their], steps };
      }
      if (steps > allowed) return { place: undefined, steps };
      if (steps < pauseAt) continue;
      pauseAt = steps + STRIDE;
      await pace();
    }
  }
  throw new RangeError('The searches did not meet');
}
