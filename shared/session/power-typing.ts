import { attached } from './attached';
import type { EditSession } from './edit-session';
import type { LineSet } from './selection';

const stateOf = attached<EditSession, { lines?: LineSet; lineCount?: number }>(() => ({}));

/** The lines that each key changes, of which the first is the model line. Undefined outside power typing. */
export function powerLinesOf(edit: EditSession): LineSet | undefined {
  const state = stateOf(edit);
  // The set is one of indexes, which mean nothing once a reload or a macro has added or removed lines.
  if (state.lineCount !== edit.lines.count) state.lines = undefined;
  return state.lines;
}

export function setPowerLines(edit: EditSession, lines: LineSet | undefined): void {
  Object.assign(stateOf(edit), { lines, lineCount: edit.lines.count });
}
