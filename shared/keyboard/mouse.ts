import type { Outcome } from '../commands/command';
import type { FormTab } from '../screen/form-tab';
import { headerCursorAt } from '../screen/header';
import { cursorAtCell, cursorInLine, headerOf, placedLines } from '../screen/placement';
import type { EditSession } from '../session/edit-session';
import { endSelection } from '../session/marking';
import { powerLinesOf } from '../session/power-typing';
import type { Corner } from '../session/selection';
import type { Cursor } from '../session/view';
import { lastShownLine } from './cursor';
import { fieldAt } from './field';
import type { MouseInput } from './input';
import { headOf, isSelecting, selectTo } from './selecting';
import { Words } from './words';

/** A row above or below the text stands for a line as far off the screen. */
function lineAt(edit: EditSession, row: number): number {
  const { view, rowsAbove } = edit;
  const below = row - (rowsAbove + view.geometry().rows - 1);
  const first = placedLines(edit)[0]?.row ?? rowsAbove;
  if (row < first) return view.step(view.top, row - first);
  if (below > 0) return view.step(lastShownLine(edit), below);
  const cursor = cursorAtCell(edit, row, 0);
  return 'line' in cursor ? cursor.line : view.top;
}

/** The place in the text that a drag has reached. */
function cornerAt(edit: EditSession, { row, cell }: MouseInput, keptTo?: number): Corner {
  const { view, buffer, lines } = edit;
  const pointed = powerLinesOf(edit)?.from ?? keptTo ?? Math.max(1, Math.min(lineAt(edit, row), buffer.body.to - 1));
  const { from, to } = lines.rowExtent(pointed);
  const line = from > (edit.selection?.anchor ?? headOf(edit) ?? { line: 0 }).line ? to - 1 : from;
  return cursorInLine(edit, line, Math.max(0, view.left + cell - edit.prefixWidth - 1));
}

/** Without `rectangles` it takes Shift, Ctrl or Alt to leave the line. */
function dragTo(edit: EditSession, input: MouseInput, rectangles: boolean): void {
  const head = headOf(edit);
  const keptTo = rectangles || Object.values(input.modifiers).includes(true) ? undefined : head?.line;
  const corner = edit.onCommandLine ? headerCursorAt(headerOf(edit), input.cell) : cornerAt(edit, input, keptTo);
  if (!head || ('area' in corner && corner.area === 'scroll')) return;
  const line = 'line' in corner ? corner.line : head.line;
  if (isSelecting(edit) || line !== head.line || corner.column !== head.column)
    selectTo(edit, { line, column: corner.column });
}

function selectWord(edit: EditSession): void {
  const [head, field] = [headOf(edit), fieldAt(edit)];
  if (!head || !field) return;
  const [left, right] = new Words(edit).around(field.text, head.column);
  field.moveTo(left);
  selectTo(edit, { line: head.line, column: right });
}

function pressedCursor(edit: EditSession, input: MouseInput): Cursor {
  return powerLinesOf(edit) ? { area: 'text', ...cornerAt(edit, input) } : cursorAtCell(edit, input.row, input.cell);
}

/** The left button moves the cursor and selects. The others leave a selection alone, for their keys to act on. */
export function pointAt(edit: EditSession, input: MouseInput, isMapped: boolean, rectangles: boolean): void {
  const { action, button, modifiers } = input;
  if (button !== 'MouseLeft' && (action === 'drag' || isSelecting(edit))) return;
  const extend = button === 'MouseLeft' && modifiers.shift && !isMapped && !edit.onCommandLine && headOf(edit);
  if (action === 'drag' || extend) return dragTo(edit, input, rectangles);
  endSelection(edit);
  edit.view.follow(pressedCursor(edit, input));
  if (action === 'double') selectWord(edit);
}

export async function pointAtForm(form: FormTab, { action, button, row, cell }: MouseInput): Promise<Outcome> {
  if (action !== 'press') return undefined;
  form.goTo(row, cell);
  const field = form.currentField();
  // On the underscores of a line-command area, the cursor goes to where typing would go on.
  if (field?.item.filler) form.goToField(field, Math.min(field.column, Array.from(field.item.text).length + 1));
  const item = form.itemAt()?.item;
  return button === 'MouseLeft' && item && 'click' in item ? item.click?.() : undefined;
}
