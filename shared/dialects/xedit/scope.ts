// Walks over the lines that XEDIT commands see: the data lines of the RANGE that are within the SCOPE.

import { liftLines } from '../../commands/line/transfer';
import { EditBuffer } from '../../text/buffer';
import type { Chunk } from '../../text/chunk';
import { Flag, type Extent } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import type { Lines } from '../../text/lines';
import type { XeditState } from './state';

export type Direction = 1 | -1;

/** Is given a line as its chunk and its place there, so that a count of lines reads no text. */
export type LineTest = (chunk: Chunk, at: number, index: number) => boolean;

const OUT_OF_SCOPE = Flag.special | Flag.unused | Flag.excluded;
const MOST_RECOVERED = 10_000_000;

export function edgeOf(state: XeditState, direction: Direction): number {
  return direction > 0 ? state.bottom : state.top;
}

/** The nearest line beyond `start`, and short of `limit`, that passes the test. */
export async function seek(
  state: XeditState,
  start: number,
  direction: Direction,
  test: LineTest,
  limit = edgeOf(state, direction),
): Promise<number | undefined> {
  const { lines, buffer } = state.edit;
  const { from, to } = direction > 0 ? { from: start + 1, to: limit } : { from: limit + 1, to: start };
  if (from >= to) return undefined;
  for (const { chunk, start: base } of lines.chunks({ from, to }, undefined, direction < 0)) {
    const [first, last] = [Math.max(from - base, 0), Math.min(to - base, chunk.totals.count) - 1];
    for (let at = direction > 0 ? first : last; at >= first && at <= last; at += direction)
      if (state.inScope(chunk.flagsAt(at)) && test(chunk, at, base + at)) return base + at;
    await buffer.pace(Math.abs(base - start) / (to - from));
  }
  return undefined;
}

/** The line that is so many below another, or above it when negative; the edge of the range if there is none. */
export async function step(state: XeditState, start: number, distance: number): Promise<number> {
  if (distance === 0) return start;
  const direction = distance > 0 ? 1 : -1;
  let left = Math.abs(distance);
  const found = left === Infinity ? undefined : await seek(state, start, direction, () => --left === 0);
  return found ?? edgeOf(state, direction);
}

/** The line itself if commands see it, or else the next one that they do. */
export async function inReach(state: XeditState, index: number): Promise<number> {
  return state.isEdge(index) || state.inScope(state.edit.lines.flags(index)) ? index : step(state, index, 1);
}

/** Returns how many lines were visited. */
export async function visitLines(state: XeditState, extent: Extent, visit: (line: LineDraft) => void): Promise<number> {
  let count = 0;
  await state.edit.buffer.edit(extent, (line) => {
    if (!state.inScope(line.flags)) return;
    visit(line);
    count++;
  });
  return count;
}

/** The lines of an extent, to be put elsewhere. Only `moved` ones keep their labels. */
export async function gather(state: XeditState, extent: Extent, moved = false): Promise<Lines> {
  const { lines } = await liftLines(state.edit, extent, moved);
  if (!lines.has(OUT_OF_SCOPE)) return lines;
  const scratch = new EditBuffer(lines, state.edit.buffer.pace);
  await scratch.edit(scratch.body, (line) => !state.inScope(line.flags) && line.remove(), { mask: OUT_OF_SCOPE });
  return scratch.lines.slice(scratch.body);
}

export async function removeLines(state: XeditState, extent: Extent): Promise<void> {
  const { buffer, lines } = state.edit;
  if (lines.slice(extent).has(OUT_OF_SCOPE)) await visitLines(state, extent, (line) => line.remove());
  else if (extent.from < extent.to) buffer.splice(extent);
}

export function keepForRecovery(state: XeditState, lines: Lines): void {
  const all = state.deleted.concat(lines);
  state.deleted = all.slice({ from: Math.max(0, all.count - Math.max(MOST_RECOVERED, lines.count)), to: all.count });
}

/** Where lines go that are to follow one. None can follow the bottom of the range. */
export function placeAfter(state: XeditState, index: number): number {
  return Math.min(index + 1, state.bottom);
}

/** Inserts lines, and makes the last of them current. */
export function insertLines(state: XeditState, before: number, lines: Lines): void {
  if (lines.count === 0) return;
  state.edit.buffer.insert(before, lines);
  state.current = before + lines.count - 1;
}
