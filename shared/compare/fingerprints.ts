// Lines as numbers, so that comparing two large files makes no string for any line.

import type { Pace } from '../text/buffer';
import { isSaved } from '../text/line';
import type { Lines } from '../text/lines';

const BLANK = 0x20;

/** 53 bits, from two multiplicative hashes. */
function fingerprint(text: string, start: number, end: number): number {
  let [low, high] = [0x243f6a88, 0x13198a2e];
  for (let at = start; at < end; at++) {
    const unit = text.charCodeAt(at);
    low = Math.imul(low ^ unit, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ unit, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** One for each line that saving would write. With `padded`, blanks at the end of a line don't count. */
export async function fingerprints(lines: Lines, padded: boolean, pace: Pace): Promise<Float64Array> {
  const prints = new Float64Array(lines.dataCount);
  let count = 0;
  for (const { chunk } of lines.chunks()) {
    const { text, starts } = chunk.block;
    for (let i = 0; i < chunk.totals.count; i++) {
      if (!isSaved(chunk.flagsAt(i))) continue;
      const start = starts[i] ?? 0;
      let end = (starts[i + 1] ?? 1) - 1;
      if (padded) while (end > start && text.charCodeAt(end - 1) === BLANK) end--;
      prints[count++] = fingerprint(text, start, end);
    }
    await pace(count / prints.length);
  }
  return prints.subarray(0, count);
}
