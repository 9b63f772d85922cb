import type { Chunk } from './chunk';
import { Flag, isSaved, newLine, type Extent } from './line';
import { ChunkDraft, Weight, weightOfLine, type LineDraft } from './line-draft';
import { Lines } from './lines';
import type { PlacedChunk, Replacement } from './tree';

/** Long work calls this between chunks with the fraction done, and awaits what it returns. It rejects to stop the work. */
export type Pace = (fraction: number) => Promise<void> | undefined;

/** The index of a line, kept true as lines come and go above it. When its line goes, it moves to the next. */
export interface Anchor {
  index: number;
}

export interface Revision {
  readonly lines: Lines;
  /** Two revisions with the same `dataStamp` save as the same text. */
  readonly dataStamp: number;
  /** Two revisions with the same `undoStamp` differ in nothing that UNDO takes back. */
  readonly undoStamp: number;
}

export interface Snapshot {
  readonly revision: Revision;
  readonly anchors: ReadonlyMap<Anchor, number>;
}

export interface EditOptions {
  /** Visit only the lines that have any of these flags. */
  readonly mask?: number;
  /** Visit only these lines of each chunk, given ascending and from 0. */
  readonly pick?: (placed: PlacedChunk) => readonly number[] | Promise<readonly number[]>;
}

type Visit = (line: LineDraft) => void;

interface Outcome extends Replacement {
  readonly weight: number;
  /** For each anchor. Absent if no line comes or goes. */
  readonly shifts: readonly number[] | undefined;
}

let lastStamp = 0;

/** Puts Top of Data above the lines and Bottom of Data below, in chunks of their own. */
function framed(body: Lines): Lines {
  const chunksOf = (lines: Lines): Chunk[] => Array.from(lines.chunks(), ({ chunk }) => chunk);
  const [top, bottom] = [Lines.of([newLine('', 'top')]), Lines.of([newLine('', 'bottom')])];
  return Lines.ofChunks([top, body, bottom].flatMap(chunksOf));
}

/** The current lines of an edit session. Index 0 is Top of Data and the last index is Bottom of Data. */
export class EditBuffer {
  private current: Revision;
  private readonly anchors = new Set<Anchor>();

  constructor(
    body: Lines,
    readonly pace: Pace,
    /** MINLEN: data lines that an edit changes or inserts are padded to it. */
    private readonly minimumLength: () => number = () => 0,
  ) {
    this.current = { lines: framed(body), dataStamp: ++lastStamp, undoStamp: lastStamp };
  }

  get lines(): Lines {
    return this.current.lines;
  }

  get revision(): Revision {
    return this.current;
  }

  /** Everything between Top and Bottom of Data. */
  get body(): Extent {
    return { from: 1, to: this.lines.count - 1 };
  }

  /** Release an anchor that is not to last as long as the buffer. */
  anchor(index: number): Anchor {
    const anchor = { index };
    this.anchors.add(anchor);
    return anchor;
  }

  release(anchor: Anchor): void {
    this.anchors.delete(anchor);
  }

  snapshot(): Snapshot {
    return { revision: this.current, anchors: new Map(Array.from(this.anchors, (anchor) => [anchor, anchor.index])) };
  }

  /** Where the lines have not changed since, anchors stay where they have been put. */
  restore({ revision, anchors }: Snapshot): void {
    if (revision === this.current) return;
    this.current = revision;
    for (const anchor of this.anchors)
      anchor.index = Math.min(anchors.get(anchor) ?? anchor.index, this.lines.count - 1);
  }

  /** Replaces lines, at a cost that does not grow with their number. The inserted lines go in exactly as they are. */
  splice(extent: Extent, inserted = Lines.empty): void {
    const { from, to } = extent;
    if (from < 1 || to < from || to >= this.lines.count) throw new RangeError(`Can't replace lines ${from} to ${to}`);
    const weight = Math.max(weightOfLines(this.lines, extent), weightOfLines(inserted, inserted.all));
    this.advance(this.lines.splice(extent, inserted), weight);
    for (const anchor of this.anchors) {
      if (anchor.index >= to) anchor.index += inserted.count - (to - from);
      else if (anchor.index > from) anchor.index = Math.min(anchor.index, from + inserted.count);
    }
  }

  insert(before: number, lines: Lines): void {
    this.splice({ from: before, to: before }, lines);
  }

  /** Changes one line. Many lines are changed far faster by one `edit`. */
  update(index: number, visit: Visit): void {
    this.editNow({ from: index, to: index + 1 }, visit);
  }

  /** Visits lines from the top down, pacing itself. Nothing changes until the end, or at all if `visit` throws. */
  async edit(extent: Extent, visit: Visit, { mask, pick }: EditOptions = {}): Promise<void> {
    const outcomes: Outcome[] = [];
    for (const placed of this.lines.chunks(extent, mask)) {
      const picked = pick?.(placed);
      const draft = this.visitChunk(placed, extent, visit, mask, picked instanceof Promise ? await picked : picked);
      if (draft.touched) outcomes.push(this.outcomeOf(draft, draft.finishStored()));
      const pause = this.pace((placed.start - extent.from) / (extent.to - extent.from));
      if (pause) await pause;
    }
    this.apply(outcomes);
  }

  /** As `edit`, for work that is known to be short. */
  editNow(extent: Extent, visit: Visit, mask?: number): void {
    const outcomes: Outcome[] = [];
    for (const placed of this.lines.chunks(extent, mask)) {
      const draft = this.visitChunk(placed, extent, visit, mask);
      if (draft.touched) outcomes.push(this.outcomeOf(draft, draft.finish()));
    }
    this.apply(outcomes);
  }

  /** Takes flags that are no step of UNDO, and mirror no mark, off the lines of an extent. */
  async clearPassing(extent: Extent, flags: number): Promise<void> {
    const replacements: Replacement[] = [];
    for (const { chunk, start } of this.lines.chunks(extent, flags)) {
      const [from, to] = [Math.max(extent.from - start, 0), Math.min(extent.to - start, chunk.totals.count)];
      replacements.push({ start, chunks: [chunk.without(flags, from, to)] });
      const pause = this.pace((start - extent.from) / (extent.to - extent.from));
      if (pause) await pause;
    }
    this.replaceMarks(replacements, false);
  }

  /** Puts chunks in place of others that hold the same lines with other marks. No text is read. */
  replaceMarks(replacements: readonly Replacement[], undoable: boolean): void {
    if (replacements.length > 0)
      this.advance(this.lines.replaceChunks(replacements), undoable ? Weight.marks : Weight.passing);
  }

  private visitChunk(
    { chunk, start }: PlacedChunk,
    extent: Extent,
    visit: Visit,
    mask?: number,
    picked?: readonly number[],
  ): ChunkDraft {
    const draft = new ChunkDraft(chunk, start, this.minimumLength());
    const from = Math.max(extent.from - start, 0);
    const to = Math.min(extent.to - start, chunk.totals.count);
    for (let n = picked ? 0 : from, end = picked ? picked.length : to; n < end; n++) {
      const i = (draft.at = picked ? picked[n]! : n);
      if (i >= from && i < to && (mask === undefined || draft.flags & mask)) visit(draft);
    }
    return draft;
  }

  private outcomeOf(draft: ChunkDraft, chunks: readonly Chunk[]): Outcome {
    const shifts = draft.movesLines ? Array.from(this.anchors, ({ index }) => draft.shiftOf(index)) : undefined;
    return { start: draft.start, chunks, weight: draft.weight, shifts };
  }

  private apply(outcomes: readonly Outcome[]): void {
    if (outcomes.length === 0) return;
    const weight = outcomes.reduce((most, outcome) => Math.max(most, outcome.weight), 0);
    this.advance(this.lines.replaceChunks(outcomes), weight);
    const anchors = Array.from(this.anchors);
    for (const { shifts } of outcomes) if (shifts) anchors.forEach((anchor, n) => (anchor.index += shifts[n] ?? 0));
  }

  private advance(lines: Lines, weight: number): void {
    const stamp = ++lastStamp;
    const { dataStamp, undoStamp } = this.current;
    this.current = {
      lines,
      dataStamp: weight >= Weight.data ? stamp : dataStamp,
      undoStamp: weight >= Weight.marks ? stamp : undoStamp,
    };
  }
}

function weightOfLines(lines: Lines, extent: Extent): number {
  let weight: number = Weight.passing;
  for (const { chunk, start } of lines.chunks(extent)) {
    if (isSaved(chunk.totals.anyFlags)) return Weight.data;
    const end = Math.min(extent.to - start, chunk.totals.count);
    for (let i = Math.max(extent.from - start, 0); i < end; i++)
      weight = Math.max(weight, weightOfLine(chunk.flagsAt(i)));
    if (weight === Weight.data) break;
  }
  return weight;
}

/** Removes the lines that I made and nobody typed on. */
export function dropUnusedLines(buffer: EditBuffer): void {
  buffer.editNow(buffer.body, (line) => line.remove(), Flag.unused);
}
