// What is marked in a session besides its selected rectangle.

import type { Anchor } from '../text/buffer';
import { attached } from './attached';
import type { EditSession } from './edit-session';
import type { Rectangle } from './view';

/** The first of the two blocks that (Swap) exchanges. `height` counts data lines. */
export interface PendingSwap {
  readonly top: Anchor;
  readonly height: number;
  readonly left: number;
  readonly right: number;
}

interface Marking {
  /** The selected columns of the command line. */
  command?: { readonly anchor: number; readonly head: number };
  swap?: PendingSwap;
  /** The last selection, while (ToggleSelect) keeps `@` and `#` from standing for it. */
  suspended?: Rectangle;
}

export const markingOf = attached<EditSession, Marking>(() => ({}));

export function selectedCommandColumns(edit: EditSession): { left: number; right: number } | undefined {
  const { command } = markingOf(edit);
  return command && { left: Math.min(command.anchor, command.head), right: Math.max(command.anchor, command.head) };
}

export function endSelection(edit: EditSession): void {
  edit.selection = undefined;
  markingOf(edit).command = undefined;
}

export function cancelSwap(edit: EditSession): void {
  const marking = markingOf(edit);
  if (marking.swap) edit.buffer.release(marking.swap.top);
  marking.swap = undefined;
}

/** What RESET does: no swap is pending, and `@` and `#` stand for nothing. */
export function forgetMarking(edit: EditSession): void {
  cancelSwap(edit);
  edit.lastSelected = markingOf(edit).suspended = undefined;
}
