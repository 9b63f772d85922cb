import { Chunk } from './chunk';
import { noteLabels } from './label-names';
import { mirrorMarks, type Line, type Marks } from './line';

/** A built chunk stays within both limits, unless one line alone is longer. */
export const CHUNK_LINES = 1024;
export const CHUNK_UNITS = 48 * 1024;

/** Gathers lines into chunks. */
export class ChunkBuilder {
  private readonly chunks: Chunk[] = [];
  private parts: string[] = [];
  private readonly starts: number[] = [0];
  private readonly flags: number[] = [];
  private readonly ends: number[] = [];
  private marks: (Marks | undefined)[] | undefined;
  private count = 0;
  private length = 0;
  private anyFlags = 0;
  private anyEnds = 0;

  add(text: string, flags: number, end: number, marks?: Marks): void {
    if (this.isFull(text.length + 1)) this.flush();
    this.parts.push(text, '\n');
    if (marks) noteLabels(marks);
    this.note(text.length + 1, mirrorMarks(flags, marks), end, marks);
  }

  addLine({ text, flags, end, marks }: Line): void {
    this.add(text, flags, end, marks);
  }

  /** Adds lines of a chunk without making a string of each. */
  addRange(chunk: Chunk, from: number, to: number): void {
    if (from >= to) return;
    const { text, starts, ends } = chunk.block;
    let pending = starts[from] ?? 0;
    for (let i = from; i < to; i++) {
      const start = starts[i] ?? 0;
      const units = (starts[i + 1] ?? 0) - start;
      if (this.isFull(units)) {
        this.parts.push(text.slice(pending, start));
        pending = start;
        this.flush();
      }
      this.note(units, chunk.flagsAt(i), ends?.[i] ?? 0, chunk.marks?.[i]);
    }
    this.parts.push(text.slice(pending, starts[to]));
  }

  finish(): Chunk[] {
    if (this.count > 0) this.flush();
    return this.chunks;
  }

  private isFull(units: number): boolean {
    return this.count === CHUNK_LINES || (this.count > 0 && this.length + units > CHUNK_UNITS);
  }

  private note(units: number, flags: number, end: number, marks: Marks | undefined): void {
    const i = this.count++;
    this.length += units;
    this.starts[i + 1] = this.length;
    this.flags[i] = flags;
    this.ends[i] = end;
    this.anyFlags |= flags;
    this.anyEnds |= end;
    if (marks) (this.marks ??= [])[i] = marks;
  }

  private flush(): void {
    this.starts.length = this.count + 1;
    this.flags.length = this.ends.length = this.count;
    const block = {
      text: this.parts.join(''),
      starts: new Uint32Array(this.starts),
      ends: this.anyEnds ? new Uint8Array(this.ends) : undefined,
    };
    this.chunks.push(new Chunk(block, this.anyFlags ? new Uint16Array(this.flags) : undefined, this.marks));
    this.parts = [];
    this.marks = undefined;
    this.count = this.length = this.anyFlags = this.anyEnds = 0;
  }
}
