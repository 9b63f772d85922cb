import type { Pace } from '../text/buffer';
import type { Lines } from '../text/lines';

const BLANK = 0x20;
const FNV_PRIME = 0x01000193;

/**
 * A 32-bit FNV-1a hash of the first `count` lines that saving writes. Trailing blanks don't count, since saving may add
 * or drop them.
 */
export async function digestOf(lines: Lines, count: number, pace: Pace): Promise<string> {
  let hash = 0x811c9dc5 | 0;
  let left = count;
  for (const block of lines.savedBlocks()) {
    if (left === 0) break;
    const { text, starts } = 'decode' in block ? block.decode() : block;
    for (let line = 1; line < starts.length && left > 0; line++, left--) {
      const start = starts[line - 1] ?? 0;
      let end = (starts[line] ?? 1) - 1;
      while (end > start && text.charCodeAt(end - 1) === BLANK) end--;
      for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
      hash = Math.imul(hash ^ 0x0a, FNV_PRIME);
    }
    const pause = pace(1 - left / count);
    if (pause) await pause;
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}
