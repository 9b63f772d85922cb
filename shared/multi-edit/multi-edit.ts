import { EditSession, type FileText, type Surroundings } from '../session/edit-session';
import type { Origin } from '../session/origin';
import type { Profile } from '../session/profile';
import type { Snapshot } from '../text/buffer';
import { Flag } from '../text/line';
import { Lines } from '../text/lines';
import type { Member } from './member';
import { joinFiles, partsOf, requireSameFiles, type Part } from './parts';

/** A file and its lines in the multi-edit. */
export interface PlacedMember extends Part {
  readonly member: Member;
}

/** Many files in one tab, each below its =FILE> line. */
export class MultiEdit extends EditSession {
  /** By path. A detached file stays here, since UNDO may bring it back. */
  private readonly members = new Map<string, Member>();
  /** The undo stamps of the revisions that were found in order. */
  private readonly approved = new Set<number>();
  private last: Snapshot;
  private placed: readonly PlacedMember[] = [];

  constructor(
    surroundings: Surroundings,
    origin: Origin,
    profile: Profile,
    private readonly folderOf: (path: string) => string,
  ) {
    super(surroundings, origin, profile, Lines.empty);
    this.last = this.buffer.snapshot();
  }

  get parts(): readonly PlacedMember[] {
    return this.placed;
  }

  override get files(): readonly EditSession[] {
    return this.placed.map(({ member }) => member.edit);
  }

  override get modified(): boolean {
    return this.placed.some(({ member }) => member.edit.modified);
  }

  override get folder(): string | undefined {
    const last = this.placed.at(-1);
    return last && this.folderOf(last.path);
  }

  override get detail(): string {
    const [first, second] = this.placed;
    return first ? `${first.path}${second ? ` and ${this.placed.length - 1} more` : ''}` : this.title;
  }

  override fileAt(index: number): EditSession {
    return this.placed.find(({ from, to }) => index >= from - 1 && index < to)?.member.edit ?? this;
  }

  override textOf(file: EditSession): FileText {
    return this.members.get(file.detail)?.text ?? file.textOf(file);
  }

  /** Adds files after the last. */
  append(members: readonly Member[]): void {
    for (const member of members) this.members.set(member.path, member);
    this.buffer.insert(this.buffer.body.to, joinFiles(members.map((member) => [member.path, member.take()])));
    this.approve(partsOf(this.lines));
  }

  /** Gives a file's session its lines as they are here. */
  handOver(part: PlacedMember): EditSession {
    part.member.give(this.lines.slice(part));
    return part.member.edit;
  }

  override uphold(): void {
    if (this.lines !== this.last.revision.lines) this.check();
    const ahead = this.placed.filter(({ member }) => member.isAhead);
    for (const part of ahead.reverse()) this.buffer.splice(part, part.member.take());
    if (ahead.length > 0) this.approve(partsOf(this.lines));
  }

  /** Writes the files' paths on their =FILE> lines, after SAVEAS. UNDO stops here. */
  relabel(): void {
    for (const { from, member } of this.placed) {
      this.members.set(member.path, member);
      this.buffer.update(from - 1, (line) => (line.text = member.path));
    }
    this.approve(partsOf(this.lines));
    this.history.clear();
  }

  private check(): void {
    const parts = partsOf(this.lines);
    try {
      if (!this.approved.has(this.buffer.revision.undoStamp))
        requireSameFiles(this.last.revision.lines, this.placed, parts);
    } catch (error) {
      this.buffer.restore(this.last);
      throw error;
    }
    for (const { from } of parts) {
      if (this.lines.flags(from - 1) & Flag.excluded)
        this.buffer.update(from - 1, (line) => (line.flags &= ~Flag.excluded));
    }
    this.approve(parts);
  }

  private approve(parts: readonly Part[]): void {
    this.placed = parts.map(({ path, from, to }) => ({ path, from, to, member: this.members.get(path)! }));
    this.last = this.buffer.snapshot();
    this.approved.add(this.last.revision.undoStamp);
    for (const part of this.placed) part.member.judge(this.lines, part);
  }
}
