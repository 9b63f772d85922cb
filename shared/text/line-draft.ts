import { Chunk } from './chunk';
import { ChunkBuilder } from './chunk-builder';
import { padToLength } from './columns';
import { noteLabels } from './label-names';
import { changeMarks, Flag, isSaved, mirrorMarks, PASSING_FLAGS, type Line, type Marks } from './line';
import { patch } from './patched-block';
import { followText } from './pens';

/** How much a change matters: not at all to UNDO, to UNDO alone, or to the file as well. */
export const Weight = { passing: 0, marks: 1, data: 2 } as const;

export function weightOfLine(flags: number): number {
  if (flags & Flag.unused) return Weight.passing;
  return isSaved(flags) ? Weight.data : Weight.marks;
}

/** A line that is being changed. It is valid only during the call that it is passed to. */
export interface LineDraft {
  /** Where the line stood before any of this edit's insertions and removals. */
  readonly index: number;
  /** Setting it keeps the pens on their characters, and pads a data line to MINLEN. */
  text: string;
  flags: number;
  readonly marks: Marks | undefined;
  /** A mark that is given as undefined is removed. */
  mark(changes: Marks): void;
  remove(): void;
  insertBefore(lines: readonly Line[]): void;
  insertAfter(lines: readonly Line[]): void;
}

/** Stands for the flags of a chunk that has none. */
const NO_FLAGS = new Uint16Array(4096);

/** The changes to one chunk. It poses as each line in turn, so that visiting a million lines makes no objects. */
export class ChunkDraft implements LineDraft {
  /** The line that it poses as, within the chunk. */
  at = 0;
  weight: number = Weight.passing;
  /** How many more lines the chunk has for the changes. */
  private growth = 0;
  /** The chunk's own, until they are changed. */
  private allFlags: Uint16Array;
  private allMarks: readonly (Marks | undefined)[] | undefined;
  private newFlags: Uint16Array | undefined;
  private newMarks: (Marks | undefined)[] | undefined;
  private texts: (string | undefined)[] | undefined;
  private removed: Uint8Array | undefined;
  /** By the line that they go before. */
  private inserted: (readonly Line[] | undefined)[] | undefined;

  constructor(
    private readonly chunk: Chunk,
    readonly start: number,
    private readonly minimumLength: number,
  ) {
    const { count } = chunk.totals;
    this.allFlags = chunk.flags ?? (count <= NO_FLAGS.length ? NO_FLAGS : new Uint16Array(count));
    this.allMarks = chunk.marks;
  }

  get index(): number {
    return this.start + this.at;
  }

  get text(): string {
    return this.texts?.[this.at] ?? this.chunk.textAt(this.at);
  }

  set text(wanted: string) {
    const { text: old, flags } = this;
    const pens = this.marks?.pens;
    const text = this.padded(wanted, flags);
    if (text === old) return;
    (this.texts ??= new Array(this.chunk.totals.count))[this.at] = text;
    this.weigh(weightOfLine(flags));
    if (pens) this.mark({ pens: followText(pens, old, text) });
  }

  get flags(): number {
    return this.allFlags[this.at]!;
  }

  set flags(wanted: number) {
    const { at } = this;
    const old = this.allFlags[at]!;
    const flags = mirrorMarks(wanted, this.allMarks?.[at]);
    if (flags === old) return;
    (this.newFlags ?? this.copyFlags())[at] = flags;
    // `mark` weighs a label, since a macro's own is no step of UNDO.
    if ((flags ^ old) & ~(PASSING_FLAGS | Flag.labelled))
      this.weigh(isSaved(flags) === isSaved(old) ? Weight.marks : Weight.data);
  }

  get marks(): Marks | undefined {
    return this.allMarks?.[this.at];
  }

  mark(changes: Marks): void {
    const { marks, flags } = this;
    const names = (Object.keys(changes) as (keyof Marks)[]).filter((name) => changes[name] !== marks?.[name]);
    if (names.length === 0) return;
    noteLabels(changes);
    (this.newMarks ??= this.chunk.marks?.slice() ?? [])[this.at] = changeMarks(marks, changes);
    this.allMarks = this.newMarks;
    this.flags = flags;
    if (names.some((name) => name !== 'command' && name !== 'macroLabels')) this.weigh(Weight.marks);
  }

  remove(): void {
    const removed = (this.removed ??= new Uint8Array(this.chunk.totals.count));
    if (!removed[this.at]) this.growth--;
    removed[this.at] = 1;
    this.weigh(weightOfLine(this.flags));
  }

  insertBefore(lines: readonly Line[]): void {
    this.insert(this.at, lines);
  }

  insertAfter(lines: readonly Line[]): void {
    this.insert(this.at + 1, lines);
  }

  get touched(): boolean {
    return (this.newFlags ?? this.newMarks ?? this.texts ?? this.removed ?? this.inserted) !== undefined;
  }

  get movesLines(): boolean {
    return (this.removed ?? this.inserted) !== undefined;
  }

  /** How far the changes move the line at `index`. A removed line goes to the next one that stays. */
  shiftOf(index: number): number {
    const end = index - this.start;
    if (end >= this.chunk.totals.count) return this.growth;
    let shift = 0;
    for (let i = 0; i <= end; i++)
      shift += (this.inserted?.[i]?.length ?? 0) - (i < end ? (this.removed?.[i] ?? 0) : 0);
    return shift;
  }

  /** As `finish`, but the text is kept in as little of the heap as can be, which makes it slower to read. */
  finishStored(): Chunk[] {
    const { chunk, texts } = this;
    const onlyTexts = texts && !this.movesLines;
    const patched = onlyTexts && 'decode' in chunk.body && patch(chunk.body, chunk.block, texts);
    if (patched) return [new Chunk(patched, this.newFlags ?? chunk.flags, this.newMarks ?? chunk.marks)];
    return this.finish().map((made) => made.storedLike(chunk));
  }

  finish(): Chunk[] {
    const chunk = new Chunk(this.chunk.body, this.newFlags ?? this.chunk.flags, this.newMarks ?? this.chunk.marks);
    const { texts, removed, inserted } = this;
    if (!texts && !removed && !inserted) return [chunk];
    const builder = new ChunkBuilder();
    const { count } = chunk.totals;
    let kept = 0;
    for (let i = 0; i <= count; i++) {
      const text = texts?.[i];
      const before = inserted?.[i];
      if (i < count && text === undefined && !before && !removed?.[i]) continue;
      builder.addRange(chunk, kept, i);
      kept = i + 1;
      if (before)
        for (const line of before) builder.add(this.padded(line.text, line.flags), line.flags, line.end, line.marks);
      if (i === count || removed?.[i]) continue;
      builder.add(text ?? chunk.textAt(i), chunk.flagsAt(i), chunk.block.ends?.[i] ?? 0, chunk.marks?.[i]);
    }
    return builder.finish();
  }

  private copyFlags(): Uint16Array {
    return (this.allFlags = this.newFlags = this.allFlags.slice(0, this.chunk.totals.count));
  }

  private insert(before: number, lines: readonly Line[]): void {
    const inserted = (this.inserted ??= new Array(this.chunk.totals.count + 1));
    inserted[before] = inserted[before]?.concat(lines) ?? lines;
    this.growth += lines.length;
    for (const { flags } of lines) this.weigh(weightOfLine(flags));
  }

  private padded(text: string, flags: number): string {
    return this.minimumLength > 0 && isSaved(flags) ? padToLength(text, this.minimumLength) : text;
  }

  private weigh(weight: number): void {
    if (weight > this.weight) this.weight = weight;
  }
}
