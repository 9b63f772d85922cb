import type { EditSession, FileText } from '../session/edit-session';
import type { Extent } from '../text/line';
import { Lines } from '../text/lines';
import { areIdentical, haveSameText, savedRuns, type Run } from './runs';

/**
 * One file of a multi-edit. Its lines are edited in the multi-edit's buffer, and handed to a session of its own to be
 * saved, so it has all the checks and backups of a file in its own tab.
 */
export class Member {
  /** What the file on the disk holds; unknown for one that joined with unsaved changes. */
  private saved: readonly Run[] | undefined;
  private judged: readonly Run[] | undefined;
  private exchangedStamp: number | undefined;
  private verdict = false;
  private latest = { lines: Lines.empty, extent: { from: 0, to: 0 }, stamp: 0 };

  constructor(readonly edit: EditSession) {}

  get path(): string {
    return this.edit.detail;
  }

  /** Its lines in the multi-edit, as they were last judged. */
  get text(): FileText {
    const { lines, extent, stamp } = this.latest;
    return { stamp, lines: () => lines.slice(extent), top: 0 };
  }

  /** Its session has lines that the multi-edit has not taken, as after it was read again. */
  get isAhead(): boolean {
    return this.edit.buffer.revision.dataStamp !== this.exchangedStamp;
  }

  /** The lines of its session. */
  take(): Lines {
    const { lines, buffer, modified } = this.edit;
    if (!modified) this.noteSaved();
    this.judged = undefined;
    this.exchangedStamp = buffer.revision.dataStamp;
    return lines.slice(buffer.body);
  }

  /** Gives its session these lines. */
  give(lines: Lines): void {
    const { buffer, modified } = this.edit;
    buffer.splice(buffer.body, lines);
    this.exchangedStamp = buffer.revision.dataStamp;
    this.setModified(modified);
  }

  /** Its session has been saved. */
  noteSaved(): void {
    this.saved = savedRuns(this.edit.lines, this.edit.buffer.body);
    [this.judged, this.verdict] = [undefined, false];
  }

  /** Makes its session modified if these lines are not what was saved. */
  judge(lines: Lines, extent: Extent): void {
    // The session was marked from outside: another program has deleted or written the file.
    if (this.edit.modified && !this.verdict) this.saved = undefined;
    const runs = savedRuns(lines, extent);
    if (this.judged && areIdentical(runs, this.judged)) return;
    this.judged = runs;
    this.latest = { lines, extent, stamp: this.latest.stamp + 1 };
    const modified = !this.saved || !haveSameText(runs, this.saved);
    // Text that was changed and changed back need not be compared again.
    if (!modified) this.saved = runs;
    this.verdict = modified;
    this.setModified(modified);
  }

  private setModified(modified: boolean): void {
    if (modified) this.edit.markUnsaved();
    else this.edit.markSaved();
  }
}
