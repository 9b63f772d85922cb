// Which lines of one file occur in the other at all, and which of those are sure to belong together.

import type { Pace } from '../text/buffer';

/** Values of `twinsIn` that are not positions. */
export const NONE = -1;
const MANY = -2;

/** Lines between pauses, less one. */
export const STRIDE = 0x3fff;

/** For each line of `lines`, its position in `other` if it is there once. A Map would be too slow and too small. */
export async function twinsIn(other: Float64Array, lines: Float64Array, pace: Pace): Promise<Int32Array> {
  const slots = new Int32Array(Math.ceil(other.length * 1.5) + 1).fill(NONE);
  const repeated = new Uint8Array(slots.length);
  const slotOf = (print: number): number => {
    let slot = (print >>> 1) % slots.length;
    while (slots[slot] !== NONE && other[slots[slot] ?? 0] !== print) slot = (slot + 1) % slots.length;
    return slot;
  };
  for (let at = 0; at < other.length; at++) {
    const slot = slotOf(other[at] ?? 0);
    if (slots[slot] === NONE) slots[slot] = at;
    else repeated[slot] = 1;
    if ((at & STRIDE) === STRIDE) await pace(0);
  }
  const twins = new Int32Array(lines.length);
  for (let at = 0; at < lines.length; at++) {
    const slot = slotOf(lines[at] ?? 0);
    twins[at] = repeated[slot] ? MANY : (slots[slot] ?? NONE);
    if ((at & STRIDE) === STRIDE) await pace(0);
  }
  return twins;
}

/**
 * The longest series of lines that are once in each file and in the same order in both, as patience sorting finds it.
 * The result is their positions in our file. `twins` and `back` are `twinsIn` of our lines and of theirs.
 */
export async function landmarks(twins: Int32Array, back: Int32Array, pace: Pace): Promise<Int32Array> {
  const pileTops = new Int32Array(twins.length);
  const previous = new Int32Array(twins.length);
  let piles = 0;
  for (let at = 0; at < twins.length; at++) {
    if ((at & STRIDE) === STRIDE) await pace(0);
    const twin = twins[at] ?? NONE;
    if (twin < 0 || back[twin] !== at) continue;
    let [low, high] = [0, piles];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((twins[pileTops[middle] ?? 0] ?? 0) < twin) low = middle + 1;
      else high = middle;
    }
    previous[at] = pileTops[low - 1] ?? NONE;
    pileTops[low] = at;
    piles = Math.max(piles, low + 1);
  }
  for (let pile = piles - 1; pile > 0; pile--) pileTops[pile - 1] = previous[pileTops[pile] ?? 0] ?? NONE;
  return pileTops.subarray(0, piles);
}
