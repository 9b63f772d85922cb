import { PASSING_FLAGS, type Line } from './line';
import type { Lines } from './lines';

function looksSame(a: Line, b: Line): boolean {
  const sameMarks =
    a.marks?.label === b.marks?.label && a.marks?.tag === b.marks?.tag && a.marks?.pens === b.marks?.pens;
  return a.text === b.text && ((a.flags ^ b.flags) & ~PASSING_FLAGS) === 0 && sameMarks;
}

/** The index of the first line that looks different in two revisions. Chunks that they share are not read. */
export function firstDifference(a: Lines, b: Lines): number | undefined {
  for (const { chunk, start } of a.chunks()) {
    if (start >= b.count) return start;
    const other = b.chunkAt(start);
    if (other.chunk === chunk && other.start === start) continue;
    for (let index = start; index < start + chunk.totals.count; index++) {
      if (index >= b.count || !looksSame(chunk.lineAt(index - start), b.line(index))) return index;
    }
  }
  return a.count < b.count ? a.count : undefined;
}
