import { dropUnusedLines, type EditBuffer, type Snapshot } from './buffer';
import { Flag } from './line';

/** UNDO and REDO. A step keeps the whole earlier revision, which shares every chunk that the step left alone. */
export class History {
  private past: Snapshot[] = [];
  private future: Snapshot[] = [];
  private base: Snapshot;

  constructor(private readonly buffer: EditBuffer) {
    this.base = buffer.snapshot();
  }

  /** Ends a step, if anything has changed since the last. No more than `limit` steps are kept. */
  checkpoint(limit = Infinity): void {
    if (this.buffer.revision.undoStamp !== this.base.revision.undoStamp) {
      this.past.push(this.base);
      this.future = [];
    }
    if (this.past.length > limit) this.past.splice(0, this.past.length - limit);
    this.base = this.buffer.snapshot();
  }

  /** Makes the present the place where UNDO stops. */
  clear(): void {
    this.past = [];
    this.future = [];
    this.base = this.buffer.snapshot();
  }

  /** False when there is nothing to take back. */
  undo(): boolean {
    this.checkpoint();
    return this.step(this.past, this.future);
  }

  redo(): boolean {
    this.checkpoint();
    return this.step(this.future, this.past);
  }

  private step(source: Snapshot[], destination: Snapshot[]): boolean {
    const snapshot = source.pop();
    if (!snapshot) return false;
    destination.push(this.base);
    this.buffer.restore(snapshot);
    // Line commands that were pending then would run again at the next Enter.
    this.buffer.editNow(this.buffer.lines.all, (line) => line.mark({ command: undefined }), Flag.commanded);
    dropUnusedLines(this.buffer);
    this.base = this.buffer.snapshot();
    return true;
  }
}
