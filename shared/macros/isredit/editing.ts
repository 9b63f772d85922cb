// The edit session, as the macros of one run share it.

import type { EditContext } from '../../commands/command';
import { runFound, unknown } from '../../commands/dispatch';
import { insertUnused } from '../../commands/line/insert-delete';
import { parseField, type SequenceField } from '../../commands/numbering/field';
import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { isFailure, Refusal, type Message } from '../../session/message';
import { Profile, type ProfileValues } from '../../session/profile';
import type { Anchor } from '../../text/buffer';
import type { Chunk } from '../../text/chunk';
import { characterCount } from '../../text/columns';
import { isData, type Extent } from '../../text/line';
import type { Lines } from '../../text/lines';
import { builtinNamed } from '../definitions';
import { DataLines, type Place } from './data-lines';
import { Labels } from './labels';

const CARD = 80;

/** Kept for each chunk, so that a second macro measures only what has changed. */
const widestIn = attached((chunk: Chunk) => {
  const { starts } = chunk.block;
  let widest = CARD;
  for (let i = 0; i < chunk.totals.count; i++) {
    const units = (starts[i + 1] ?? 0) - (starts[i] ?? 0) - 1;
    if (units > widest && isData(chunk.flagsAt(i))) widest = Math.max(widest, characterCount(chunk.textAt(i)));
  }
  return widest;
});

export class Editing {
  readonly edit: EditSession;
  readonly lines: DataLines;
  readonly labels: Labels;
  /** The line command that PROCESS has claimed, or that the macro runs for. */
  rangeCommand: string | undefined;
  /** MACRO_MSG is on. */
  reportsMessages = false;
  /** What the user would have been told of the latest statement. */
  unshownMessage = '';
  private readonly claimed = new Map<string, Anchor>();
  private readonly openings: { readonly after: Anchor; readonly count: number }[] = [];
  private readonly original: Lines;
  private widest: number | undefined;
  /** The screen has yet to follow the cursor. */
  private astray = false;

  constructor(readonly context: EditContext) {
    this.edit = context.edit;
    this.original = this.edit.lines;
    this.lines = new DataLines(this.edit);
    this.labels = new Labels(this.edit, this.lines);
  }

  /** END or CANCEL has closed the tab. */
  get closed(): boolean {
    return !this.context.workspace.tabs.includes(this.edit);
  }

  /** LRECL or, without one, 80 or the longest line that the run began with. As on z/OS, no statement changes it. */
  get recordLength(): number {
    if (this.edit.options.lrecl > 0) return this.edit.options.lrecl;
    this.widest ??= Array.from(this.original.chunks()).reduce((most, { chunk }) => Math.max(most, widestIn(chunk)), 0);
    return this.widest;
  }

  /** The sequence numbers at the end of each record, which are no part of its data. */
  get sequenceField(): SequenceField | undefined {
    const { numtype } = this.edit.options;
    const field = numtype === 'NONE' ? undefined : parseField(numtype);
    return field && field.left > 1 && field.right === this.recordLength ? field : undefined;
  }

  get width(): number {
    return (this.sequenceField?.left ?? this.recordLength + 1) - 1;
  }

  /** The last column that CHANGE, SHIFT and their kin may disturb. Infinity without bounds or sequence numbers. */
  get rightEdge(): number {
    return Math.min(this.edit.bounds.right, this.sequenceField ? this.width : Infinity);
  }

  /** Does some work as if the profile had these values. */
  async withOptions<T>(values: Partial<ProfileValues>, work: () => Promise<T>): Promise<T> {
    const { edit } = this;
    const { profile, options } = edit;
    edit.profile = new Profile(profile.name, undefined, { ...options, ...values });
    return work().finally(() => (edit.profile = profile));
  }

  /** The line that a label names for a macro of this level; 0 is Top of Data. */
  numberOfLabel(label: string, level: number): number | undefined {
    const { lines } = this;
    if (label === '.ZL' || label === '.ZLAST') return lines.count;
    if (label === '.ZF' || label === '.ZFIRST') return Math.min(1, lines.count);
    if (label === '.ZCSR') return lines.cursor.number;
    const anchor = this.claimed.get(label) ?? this.edit.systemLabels.get(label);
    if (!anchor) return this.labels.find(label, level);
    return anchor.index === 0 ? 0 : Math.min(lines.numberFrom(anchor.index), lines.count);
  }

  /** Sets one of PROCESS's labels, on the data line at or above an index. */
  claim(label: string, index: number): void {
    const { buffer, lines } = this.edit;
    const anchor = this.claimed.get(label) ?? buffer.anchor(0);
    anchor.index = this.lines.indexOf(lines.numberOf(index));
    this.claimed.set(label, anchor);
  }

  claimRange(command: string | undefined, { from, to }: Extent): void {
    const { lines } = this.edit;
    this.rangeCommand = command;
    this.claim('.ZFRANGE', this.lines.indexOf(Math.min(lines.numberOf(from - 1) + 1, lines.dataCount)));
    this.claim('.ZLRANGE', to - 1);
  }

  moveCursor(place: Place): void {
    this.lines.cursor = place;
    this.astray = true;
  }

  /** The screen stays there, wherever the cursor is. */
  scrollTo(index: number): void {
    this.edit.view.top = index;
    this.astray = false;
  }

  /** Brings the session up to date with what the macro has done, and the screen to its cursor. */
  settle(): void {
    const { view } = this.edit;
    this.lines.flush();
    if (this.astray && view.lineCursor) view.jumpTo(view.lineCursor);
    this.astray = false;
  }

  /** INSERT's lines are the user's, and have no numbers for the macro, so they come only with its last screen. */
  openLinesAtEnd(number: number, count: number): void {
    this.openings.push({ after: this.edit.buffer.anchor(this.lines.indexOf(number)), count });
  }

  /** For the macro's last screen. A cursor that scrolling has left behind goes to the command line. */
  showCursor(): void {
    const { view } = this.edit;
    this.settle();
    for (const { after, count } of this.openings) {
      insertUnused(this.edit, Math.min(after.index + 1, this.edit.buffer.body.to), count);
      view.follow();
    }
    if (view.lineCursor && !view.isShown(view.lineCursor.line)) this.edit.goHome();
  }

  /** Runs one of the editor's own commands. Rejects if it fails. */
  async command(name: string, operands = ''): Promise<Message | undefined> {
    const command = builtinNamed(this.context, name);
    if (!command) throw unknown(this.context, name);
    this.settle();
    const message = await runFound(this.context, command, operands);
    if (isFailure(message)) throw new Refusal(message?.text);
    this.unshownMessage = message?.text ?? '';
    return message;
  }

  /** As `command`, for one that in ISPF leaves the cursor where it is. */
  async commandKeepingCursor(name: string, operands = ''): Promise<Message | undefined> {
    const { view, buffer } = this.edit;
    this.settle();
    const { cursor } = view;
    const anchor = buffer.anchor(view.lineCursor?.line ?? 0);
    try {
      return await this.command(name, operands);
    } finally {
      view.cursor = 'line' in cursor ? { ...cursor, line: anchor.index } : cursor;
      buffer.release(anchor);
    }
  }

  end(): void {
    this.lines.flush();
    for (const anchor of this.claimed.values()) this.edit.buffer.release(anchor);
    for (const { after } of this.openings) this.edit.buffer.release(after);
  }
}
