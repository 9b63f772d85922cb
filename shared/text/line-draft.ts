import { Chunk } from './chunk';
import { ChunkBuilder } from './chunk-builder';
import { padToLength } from './columns';
import { noteLabels } from './label-names';
import { changeMarks, Flag, isSaved, mirrorMarks, PASSING_FLAGS, type Line, type Marks } from './line';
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

/** The changes to one chunk. It poses as each line in turn, so that visiting a million lines makes no objects. */
export class ChunkDraft implements LineDraft {
  /** The line that it poses as, within the chunk. */
  at = 0;
  weight: number = Weight.passing;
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
  ) {}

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
    return (this.newFlags ?? this.chunk.flags)?.[this.at] ?? 0;
  }

  set flags(wanted: number) {
    const old = this.flags;
    const flags = mirrorMarks(wanted, this.marks);
    if (flags === old) return;
    this.newFlags ??= this.chunk.flags?.slice() ?? new Uint16Array(this.chunk.totals.count);
    this.newFlags[this.at] = flags;
    if (isSaved(flags) !== isSaved(old)) this.weigh(Weight.data);
    // `mark` weighs a label, since a macro's own is no step of UNDO.
    else if ((flags ^ old) & ~(PASSING_FLAGS | Flag.labelled)) this.weigh(Weight.marks);
  }

  get marks(): Marks | undefined {
    return (this.newMarks ?? this.chunk.marks)?.[this.at];
  }

  mark(changes: Marks): void {
    const { marks, flags } = this;
    const names = (Object.keys(changes) as (keyof Marks)[]).filter((name) => changes[name] !== marks?.[name]);
    if (names.length === 0) return;
    noteLabels(changes);
    (this.newMarks ??= this.chunk.marks?.slice() ?? [])[this.at] = changeMarks(marks, changes);
    this.flags = flags;
    if (names.some((name) => name !== 'command' && name !== 'macroLabels')) this.weigh(Weight.marks);
  }

  remove(): void {
    (this.removed ??= new Uint8Array(this.chunk.totals.count))[this.at] = 1;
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

  /** How far the changes move the line at `index`. A removed line goes to the next one that stays. */
  shiftOf(index: number): number {
    if (!this.removed && !this.inserted) return 0;
    const end = Math.min(index - this.start, this.chunk.totals.count);
    let shift = 0;
    for (let i = 0; i <= end; i++)
      shift += (this.inserted?.[i]?.length ?? 0) - (i < end ? (this.removed?.[i] ?? 0) : 0);
    return shift;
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

  private insert(before: number, lines: readonly Line[]): void {
    const inserted = (this.inserted ??= new Array(this.chunk.totals.count + 1));
    inserted[before] = inserted[before]?.concat(lines) ?? lines;
    for (const { flags } of lines) this.weigh(weightOfLine(flags));
  }

  private padded(text: string, flags: number): string {
    return this.minimumLength > 0 && isSaved(flags) ? padToLength(text, this.minimumLength) : text;
  }

  private weigh(weight: number): void {
    if (weight > this.weight) this.weight = weight;
  }
}
