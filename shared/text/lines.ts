import { Chunk, type Block, type StoredBlock } from './chunk';
import { CHUNK_LINES, CHUNK_UNITS, ChunkBuilder } from './chunk-builder';
import { mayBeInUse } from './label-names';
import { Flag, isData, isSaved, type Extent, type Line, type Marks } from './line';
import * as tree from './tree';

/** Repeating shares lines instead of copying them, so only this keeps a count within what can be saved. */
const MAX_LINES = 200_000_000;

function cut(chunk: Chunk, from: number, to: number): tree.Tree | undefined {
  const builder = new ChunkBuilder();
  builder.addRange(chunk, from, to);
  return tree.build(builder.finish());
}

const labelIndexes = new WeakMap<Chunk, Map<string | undefined, number>>();

/**
 * An immutable sequence of lines. An index counts lines of every kind from 0, a line number counts data lines from 1,
 * and a row counts what the screen shows from 0.
 */
export class Lines {
  static readonly empty = new Lines(undefined);

  private constructor(private readonly root: tree.Tree | undefined) {
    if (this.count > MAX_LINES) throw new Error(`That would make more than ${MAX_LINES.toLocaleString('en')} lines`);
  }

  static of(lines: Iterable<Line>): Lines {
    const builder = new ChunkBuilder();
    for (const line of lines) builder.addLine(line);
    return Lines.ofChunks(builder.finish());
  }

  static ofChunks(chunks: readonly Chunk[]): Lines {
    return new Lines(tree.build(chunks));
  }

  get count(): number {
    return this.root?.totals.count ?? 0;
  }

  get dataCount(): number {
    return this.root?.totals.data ?? 0;
  }

  get all(): Extent {
    return { from: 0, to: this.count };
  }

  /** Whether any line has any of these flags. */
  has(mask: number): boolean {
    return ((this.root?.totals.anyFlags ?? 0) & mask) !== 0;
  }

  flags(index: number): number {
    const { chunk, start } = this.chunkAt(index);
    return chunk.flagsAt(index - start);
  }

  text(index: number): string {
    const { chunk, start } = this.chunkAt(index);
    return chunk.kept().textAt(index - start);
  }

  marks(index: number): Marks | undefined {
    const { chunk, start } = this.chunkAt(index);
    return chunk.marks?.[index - start];
  }

  line(index: number): Line {
    const { chunk, start } = this.chunkAt(index);
    return chunk.kept().lineAt(index - start);
  }

  chunkAt(index: number): tree.PlacedChunk {
    if (!this.root || !(index >= 0 && index < this.count)) throw new RangeError(`There is no line at index ${index}`);
    return tree.descend(this.root, index, 'count');
  }

  /** The chunks that hold any line of the extent and, if `mask` is given, any of its flags. */
  chunks({ from, to } = this.all, mask?: number, backward = false): Iterable<tree.PlacedChunk> {
    return this.root ? tree.walk(this.root, from, to, mask, backward) : [];
  }

  *each(extent = this.all): Generator<Line> {
    for (const { chunk, start } of this.chunks(extent)) {
      const end = Math.min(extent.to - start, chunk.totals.count);
      for (let i = Math.max(extent.from - start, 0); i < end; i++) yield chunk.lineAt(i);
    }
  }

  /** The indexes of the lines that have any of these flags. */
  *indexesWith(mask: number, extent = this.all): Generator<number> {
    for (const { chunk, start } of this.chunks(extent, mask)) {
      const end = Math.min(extent.to - start, chunk.totals.count);
      for (let i = Math.max(extent.from - start, 0); i < end; i++) if (chunk.flagsAt(i) & mask) yield start + i;
    }
  }

  indexOfLabel(label: string): number | undefined {
    if (!mayBeInUse(label)) return undefined;
    for (const { chunk, start } of this.chunks(this.all, Flag.labelled)) {
      let indexes = labelIndexes.get(chunk);
      if (!indexes)
        labelIndexes.set(chunk, (indexes = new Map(Array.from(chunk.marks ?? [], (m, i) => [m?.label, i]))));
      const i = indexes.get(label);
      if (i !== undefined) return start + i;
    }
    return undefined;
  }

  /** The text that saving writes. A chunk that was never edited comes as the block that was read. */
  *savedBlocks(): Generator<Block | StoredBlock> {
    for (const { chunk } of this.chunks()) {
      if (isSaved(chunk.totals.anyFlags)) yield chunk.body;
      else {
        const builder = new ChunkBuilder();
        for (let i = 0; i < chunk.totals.count; i++) if (isSaved(chunk.flagsAt(i))) builder.addRange(chunk, i, i + 1);
        for (const { body } of builder.finish()) yield body;
      }
    }
  }

  /** The line's number. For a special line it is that of the data line above, or 0. */
  numberOf(index: number): number {
    return this.root && index >= 0 ? tree.totalsOfFirst(this.root, index + 1).data : 0;
  }

  indexOfNumber(number: number): number {
    if (!this.root || !(number >= 1 && number <= this.dataCount)) throw new RangeError(`There is no line ${number}`);
    const { chunk, start, before } = tree.descend(this.root, number - 1, 'data');
    if (isData(chunk.totals.anyFlags)) return start + number - before - 1;
    let i = -1;
    for (let passed = before; passed < number;) if (isData(chunk.flagsAt(++i))) passed++;
    return start + i;
  }

  /** A run of excluded lines takes one row. With `hide` it takes none, and counts as the row above. */
  rowOf(index: number, hide = false): number {
    if (!this.root) return -1;
    const { shown, runs } = tree.totalsOfFirst(this.root, index + 1);
    return shown + (hide ? 0 : runs) - 1;
  }

  /** The first line of a row; `count` for a row past the last. */
  indexOfRow(row: number, hide = false): number {
    if (!this.root || !this.has(Flag.excluded)) return Math.max(0, Math.min(row, this.count));
    return tree.indexOfRow(this.root, row, hide);
  }

  /** The lines that share a row with this one: itself, or its run of excluded lines. */
  rowExtent(index: number): Extent {
    if (!(this.flags(index) & Flag.excluded)) return { from: index, to: index + 1 };
    const row = this.rowOf(index);
    return { from: this.indexOfRow(row), to: this.indexOfRow(row + 1) };
  }

  slice({ from, to }: Extent): Lines {
    return new Lines(this.root && tree.slice(this.root, from, to, cut));
  }

  /** Merges the two chunks at the seam where they fit in one, so that many small edits don't crumble the tree. */
  concat(other: Lines): Lines {
    if (!this.root || !other.root) return this.root ? this : other;
    const last = this.chunkAt(this.count - 1);
    const { chunk: first } = other.chunkAt(0);
    const fits =
      last.chunk.totals.count + first.totals.count <= CHUNK_LINES &&
      last.chunk.block.text.length + first.block.text.length <= CHUNK_UNITS;
    if (!fits) return new Lines(tree.join(this.root, other.root));
    const builder = new ChunkBuilder();
    for (const chunk of [last.chunk, first]) builder.addRange(chunk, 0, chunk.totals.count);
    const head = tree.replace(this.root, [{ start: last.start, chunks: builder.finish() }]);
    return new Lines(tree.join(head, tree.replace(other.root, [{ start: 0, chunks: [] }])));
  }

  splice({ from, to }: Extent, inserted: Lines): Lines {
    return this.slice({ from: 0, to: from })
      .concat(inserted)
      .concat(this.slice({ from: to, to: this.count }));
  }

  repeat(times: number): Lines {
    if (times <= 1) return times === 1 ? this : Lines.empty;
    const half = this.repeat(Math.floor(times / 2));
    return times % 2 ? half.concat(half).concat(this) : half.concat(half);
  }

  replaceChunks(replacements: readonly tree.Replacement[]): Lines {
    return new Lines(this.root && tree.replace(this.root, replacements));
  }
}
