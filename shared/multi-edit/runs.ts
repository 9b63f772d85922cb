// Tells whether two stretches of lines save as the same text, without reading what they share.

import type { Chunk } from '../text/chunk';
import { isSaved, type Extent } from '../text/line';
import type { Lines } from '../text/lines';

/** Lines of one chunk, all of which saving writes. */
export interface Run extends Extent {
  readonly chunk: Chunk;
}

const known = new WeakMap<Chunk, readonly Run[]>();

function runsOfChunk(chunk: Chunk): readonly Run[] {
  const { count, anyFlags } = chunk.totals;
  if (isSaved(anyFlags)) return [{ chunk, from: 0, to: count }];
  const found = known.get(chunk);
  if (found) return found;
  const runs: Run[] = [];
  for (let from = 0, to = 0; to <= count; to++) {
    if (to < count && isSaved(chunk.flagsAt(to))) continue;
    if (to > from) runs.push({ chunk, from, to });
    from = to + 1;
  }
  known.set(chunk, runs);
  return runs;
}

export function savedRuns(lines: Lines, extent: Extent): Run[] {
  const runs: Run[] = [];
  for (const { chunk, start } of lines.chunks(extent)) {
    for (const run of runsOfChunk(chunk)) {
      const [from, to] = [Math.max(run.from, extent.from - start), Math.min(run.to, extent.to - start)];
      if (from < to) runs.push({ chunk, from, to });
    }
  }
  return runs;
}

/** They are the very same lines, though flags and marks may differ. */
export function areIdentical(a: readonly Run[], b: readonly Run[]): boolean {
  const same = (run: Run, other: Run | undefined): boolean =>
    run.chunk.body === other?.chunk.body && run.from === other.from && run.to === other.to;
  return a.length === b.length && a.every((run, i) => same(run, b[i]));
}

function agree(a: Chunk, aFrom: number, b: Chunk, bFrom: number, count: number): boolean {
  if (a.body === b.body && aFrom === bFrom) return true;
  const [first, second] = [a.block, b.block];
  for (let i = 0; i < count; i++) {
    if (a.textAt(aFrom + i) !== b.textAt(bFrom + i)) return false;
    if ((first.ends?.[aFrom + i] ?? 0) !== (second.ends?.[bFrom + i] ?? 0)) return false;
  }
  return true;
}

const countOf = (runs: readonly Run[]): number => runs.reduce((count, { from, to }) => count + to - from, 0);

export function haveSameText(a: readonly Run[], b: readonly Run[]): boolean {
  if (countOf(a) !== countOf(b)) return false;
  let [next, done] = [0, 0];
  for (const { chunk, from, to } of a) {
    for (let at = from, other = b[next]; other && at < to; other = b[next]) {
      const count = Math.min(to - at, other.to - other.from - done);
      if (!agree(chunk, at, other.chunk, other.from + done, count)) return false;
      at += count;
      done += count;
      if (other.from + done === other.to) [next, done] = [next + 1, 0];
    }
  }
  return true;
}
