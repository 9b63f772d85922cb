import { cursorAtCell } from '../screen/placement';
import type { EditSession } from '../session/edit-session';
import type { MouseInput } from './input';

/** A press moves the cursor, and a drag over the text selects from there. */
export function pointAt(edit: EditSession, { action, row, cell }: MouseInput): void {
  const from = edit.selection?.anchor ?? (edit.view.lineCursor?.area === 'text' ? edit.view.lineCursor : undefined);
  const cursor = cursorAtCell(edit, row, cell);
  if (action !== 'drag') {
    edit.selection = undefined;
    edit.view.cursor = cursor;
  } else if (from && cursor.area === 'text') {
    edit.view.cursor = cursor;
    if (edit.selection || cursor.line !== from.line || cursor.column !== from.column)
      edit.selection = { anchor: from, head: cursor };
  }
}

/** Scrolls, and takes the cursor along if it would leave the screen. */
export function scrollView(edit: EditSession, topRow: number, left: number): void {
  const { view } = edit;
  view.top = view.lineOfRow(topRow);
  view.left = Math.max(0, left);
  const cursor = view.lineCursor;
  if (!cursor || view.isShown(cursor.line)) return;
  view.cursor = { ...cursor, line: cursor.line < view.top ? view.top : (view.shownLines().at(-1) ?? view.top) };
}
