import type { EditSession } from '../session/edit-session';
import { markingOf } from '../session/marking';
import type { Corner } from '../session/selection';
import { isTypable } from './retyping';

export function isSelecting(edit: EditSession): boolean {
  return (edit.onCommandLine ? markingOf(edit).command : edit.selection) !== undefined;
}

/** The corner that moves: that of the selection, or the cursor where one can start. On the command line `line` is 0. */
export function headOf(edit: EditSession): Corner | undefined {
  const { cursor } = edit.view;
  if (cursor.area === 'command') return { line: 0, column: cursor.column };
  if (edit.selection) return edit.selection.head;
  return cursor.area === 'text' && isTypable(edit.lines.flags(cursor.line)) ? cursor : undefined;
}

/** Moves the head of the selection and the cursor with it. A selection that starts here is anchored at the cursor. */
export function selectTo(edit: EditSession, { line, column }: Corner): void {
  const start = headOf(edit);
  if (!start) return;
  if (edit.onCommandLine) {
    const marking = markingOf(edit);
    marking.command = { anchor: marking.command?.anchor ?? start.column, head: column };
    edit.goHome(column);
  } else {
    edit.selection = { anchor: edit.selection?.anchor ?? start, head: { line, column } };
    edit.view.follow({ area: 'text', line, column });
  }
}
