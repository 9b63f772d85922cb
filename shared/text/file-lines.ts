// The =FILE> lines, which part the files of a multi-edit.

import type { Chunk } from './chunk';
import { Flag, kindOf, type Extent } from './line';
import type { Lines } from './lines';

const known = new WeakMap<Chunk, readonly number[]>();

function fileLinesOf(chunk: Chunk): readonly number[] {
  let found = known.get(chunk);
  if (!found) {
    found = Array.from(chunk.flags?.keys() ?? []).filter((i) => kindOf(chunk.flagsAt(i)) === 'file');
    known.set(chunk, found);
  }
  return found;
}

/** The indexes of the =FILE> lines. The cost grows with their number, not with that of the other lines. */
export function* fileLines(lines: Lines, extent = lines.all): Generator<number, undefined> {
  for (const { chunk, start } of lines.chunks(extent, Flag.special)) {
    for (const i of fileLinesOf(chunk)) if (start + i >= extent.from && start + i < extent.to) yield start + i;
  }
}

/** A =FILE> line and the lines of its file. */
export function wholeFile(lines: Lines, fileLine: number): Extent {
  return {
    from: fileLine,
    to: fileLines(lines, { from: fileLine + 1, to: lines.count }).next().value ?? lines.count - 1,
  };
}
