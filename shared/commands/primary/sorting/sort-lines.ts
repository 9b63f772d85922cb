// Sorting moves a line's text, with its colours and its ==CHG> or ==ERR> flag. All else stays in its place.

import { blockOf } from '../../../codec/block';
import type { EditSession } from '../../../session/edit-session';
import { Chunk, type Block } from '../../../text/chunk';
import { CHUNK_UNITS } from '../../../text/chunk-builder';
import { fileLines } from '../../../text/file-lines';
import { Flag, type Extent } from '../../../text/line';
import type { LineDraft } from '../../../text/line-draft';
import { Lines } from '../../../text/lines';
import { bothTests, editSelected, settleExclusion, type LineSelection } from '../../line-selection';
import { readTexts, storedBlock, textOf, type LineTexts } from './line-texts';
import { orderOf, type Ordering, type SortKey } from './order';

export interface SortOptions {
  readonly unique?: 'UNIQ' | 'MARKUNIQ';
  readonly exclusion?: 'MX' | 'DX';
}

/** `editSelected` leaves this flag on the lines that are to be sorted. */
const SORTED = Flag.found;
const CARRIED = Flag.changed | Flag.error;

/** Some lines of a chunk, of which the sorted ones take the items in turn. */
function mixedBlock(
  chunk: Chunk,
  { from, to }: Extent,
  texts: LineTexts,
  items: Uint32Array,
  ends: Uint8Array | undefined,
): Block {
  const lines: string[] = [];
  for (let i = from, place = 0; i < to; i++)
    lines.push(chunk.flagsAt(i) & SORTED ? textOf(texts, items[place++]!) : chunk.textAt(i));
  return blockOf(lines, ends);
}

/** Where a chunk that starts at line `from` must end to keep to its size, and how many sorted lines it then holds. */
function fill(
  chunk: Chunk,
  { from, to }: Extent,
  { spans }: LineTexts,
  order: Uint32Array,
): [end: number, sorted: number] {
  let [end, sorted] = [from, 0];
  for (let units = 0; end < to && units < 2 * CHUNK_UNITS; end++) {
    if (!(chunk.flagsAt(end) & SORTED)) continue;
    const at = order[sorted++]! * 3;
    units += spans[at + 2]! - spans[at + 1]!;
  }
  return [end, sorted];
}

async function moveTexts(
  { lines, buffer }: EditSession,
  extent: Extent,
  texts: LineTexts,
  order: Uint32Array,
): Promise<void> {
  const chunks: Chunk[] = [];
  let place = 0;
  for (const { chunk, start } of lines.chunks(extent)) {
    const to = Math.min(extent.to - start, chunk.totals.count);
    for (let from = Math.max(extent.from - start, 0); from < to;) {
      const [end, sorted] = fill(chunk, { from, to }, texts, order.subarray(place));
      const [items, ends] = [order.subarray(place, place + sorted), texts.ends.get(chunk)?.slice(from, end)];
      const body =
        sorted === end - from
          ? storedBlock(texts, items, ends)
          : mixedBlock(chunk, { from, to: end }, texts, items, ends);
      chunks.push(new Chunk(body, chunk.flags?.slice(from, end), chunk.marks?.slice(from, end)));
      [from, place] = [end, place + sorted];
    }
    await buffer.pace(place / texts.count);
  }
  buffer.splice(extent, Lines.ofChunks(chunks));
}

async function moveMarks({ lines, buffer }: EditSession, extent: Extent, order: Uint32Array): Promise<void> {
  if (!lines.has(CARRIED | Flag.penned)) return;
  const flags = new Uint16Array(order.length);
  const pens = new Map<number, string>();
  let [item, place] = [0, 0];
  await buffer.edit(
    extent,
    (line) => {
      if (line.marks?.pens) pens.set(item, line.marks.pens);
      flags[item++] = line.flags & CARRIED;
    },
    { mask: SORTED },
  );
  await buffer.edit(
    extent,
    (line) => {
      const source = order[place++]!;
      line.flags = (line.flags & ~CARRIED) | flags[source]!;
      if (pens.size > 0) line.mark({ pens: pens.get(source) });
    },
    { mask: SORTED },
  );
}

function movesAny(order: Uint32Array): boolean {
  for (let place = 0; place < order.length; place++) if (order[place] !== place) return true;
  return false;
}

/** Brings the first line of each key to the front, and returns how many keys there are. */
function keepFirsts({ order, isTied }: Ordering): number {
  let kept = 0;
  for (let place = 0; place < order.length; place++) if (!isTied(place)) order[kept++] = order[place]!;
  return kept;
}

/** UNIQ deletes the places that are left over at the end. Returns how many lines were deleted or marked. */
async function settleUnique(
  { buffer }: EditSession,
  extent: Extent,
  { isTied }: Ordering,
  kept: number | undefined,
): Promise<number> {
  let [next, affected] = [0, 0];
  const visit = (line: LineDraft): void => {
    const place = next++;
    if (kept === undefined ? isTied(place) || isTied(place + 1) : place < kept) return;
    if (kept === undefined) line.flags |= Flag.user;
    else line.remove();
    affected++;
  };
  await buffer.edit(extent, visit, { mask: SORTED });
  return affected;
}

async function sortPart(
  edit: EditSession,
  extent: Extent,
  keys: readonly SortKey[],
  unique: SortOptions['unique'],
): Promise<number> {
  const texts = await readTexts(edit.lines, extent, SORTED, edit.buffer.pace);
  const ordering = await orderOf(texts, keys, edit.collation, edit.buffer.pace);
  const { order } = ordering;
  const kept = unique === 'UNIQ' ? keepFirsts(ordering) : undefined;
  if (movesAny(order)) {
    await moveTexts(edit, extent, texts, order);
    await moveMarks(edit, extent, order);
  }
  return unique ? settleUnique(edit, extent, ordering, kept) : 0;
}

/** The files of a multi-edit session, from the last up, so that deleting in one does not move the next. */
function filesOf({ lines }: EditSession, { from, to }: Extent): Extent[] {
  const starts = [from, ...Array.from(fileLines(lines, { from, to }))];
  return starts.map((start, i) => ({ from: start, to: starts[i + 1] ?? to })).reverse();
}

/**
 * Returns how many lines were sorted, and how many of them UNIQ deleted or MARKUNIQ marked. Lines go from one file of a
 * multi-edit session to another only within a range.
 */
export async function sortLines(
  edit: EditSession,
  selection: LineSelection,
  keys: readonly SortKey[],
  { unique, exclusion }: SortOptions = {},
): Promise<{ count: number; affected: number }> {
  const { extent, ranged } = selection;
  // A line that I has just opened would vanish, and take with it the text that was sorted into its place.
  const test = bothTests(selection.test, edit.lines.has(Flag.unused) ? (flags) => !(flags & Flag.unused) : undefined);
  const count = await editSelected(edit, { ...selection, test }, (line) => settleExclusion(line, exclusion));
  let affected = 0;
  for (const part of ranged ? [extent] : filesOf(edit, extent)) affected += await sortPart(edit, part, keys, unique);
  return { count, affected };
}
