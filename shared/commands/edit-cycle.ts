import type { EditSession } from '../session/edit-session';
import { info, isFailure, type Message } from '../session/message';
import { runHook } from '../session/workspace';
import type { Snapshot } from '../text/buffer';
import { Flag } from '../text/line';
import type { EditContext } from './command';
import { dialectOf } from './dialect';
import { pendingNotice } from './line/cycle';
import { closeInsertion, insertUnused } from './line/insert-delete';
import { endTextEntry } from './line/text-entry';
import { macroSupportOf } from './macro-support';
import { textStart } from './numbering/text-start';
import { settleScrollAmount } from './scroll-amount';

/** `bare`: there was no primary command, and nothing failed. `refused`: what was typed stays to be mended. */
export type Ending = 'bare' | 'refused' | 'done';

/** A tab's own part in one Enter, around the primary commands. */
export interface TabCycle {
  /** Takes in what was typed outside the command line. */
  begin(): Promise<void>;
  /** `chain` is the primary commands of the same Enter. */
  runLineCommands(chain: readonly string[]): Promise<Message | undefined>;
  /** Esc has stopped the Enter. */
  abandon(): void;
  /** Returns what to show if nothing else has anything to say. */
  end(ending: Ending): Message | undefined;
}

/** As on a 3270, a bare Enter goes down a row: to its line-command area, or to the start of its text. */
function advanceCursor(edit: EditSession): void {
  const { view } = edit;
  const cursor = view.lineCursor;
  if (!cursor) return;
  const line = view.step(cursor.line, 1);
  if (cursor.area === 'prefix') view.follow({ area: 'prefix', line, column: 1 });
  else view.follow({ area: 'text', line, column: Math.max(textStart(edit, line) ?? 1, view.left + 1) });
}

export class EditCycle implements TabCycle {
  private start: Snapshot;
  private insertsAnother = false;
  /** Enter has something to do besides moving the cursor. */
  private occupied = false;
  /** The view's count of placements once the line commands had run without fault. */
  private placements: number | undefined;

  constructor(private readonly context: EditContext) {
    this.start = context.edit.buffer.snapshot();
  }

  async begin(): Promise<void> {
    const { edit, workspace } = this.context;
    // The cursor of an unused line comes to the next row as that line goes.
    const cursorFlags = edit.lines.flags(edit.view.lineCursor?.line ?? 0);
    this.occupied = edit.lines.has(Flag.commanded) || (cursorFlags & Flag.unused) !== 0;
    await endTextEntry(edit);
    this.insertsAnother = closeInsertion(edit) && !edit.lines.has(Flag.commanded);
    this.start = edit.buffer.snapshot();
    edit.selection = undefined;
    await settleScrollAmount(edit);
    await runHook(workspace.hooks.entering, edit);
  }

  async runLineCommands(): Promise<Message | undefined> {
    const message = await macroSupportOf(this.context.workspace).runLineCommands(this.context);
    if (!isFailure(message)) this.placements = this.context.edit.view.placements;
    return message;
  }

  abandon(): void {
    this.context.edit.buffer.restore(this.start);
  }

  end(ending: Ending): Message | undefined {
    const { edit } = this.context;
    const bare = ending === 'bare';
    // The cursor goes to a refused command, unless that has put it on the cause.
    if (ending === 'refused' && edit.view.placements === this.placements) edit.goHome();
    const cursor = edit.view.lineCursor;
    if (edit.typedScroll === 'MAX') edit.typedScroll = undefined;
    if (!dialectOf(edit)?.question) edit.checkpoint();
    if (bare && cursor && this.insertsAnother) {
      insertUnused(edit, cursor.line + 1, 1);
      edit.view.follow();
    } else if (bare && !this.occupied) advanceCursor(edit);
    const notice = pendingNotice(this.context);
    return notice === undefined ? undefined : info(notice);
  }
}
