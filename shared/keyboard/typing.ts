import type { Context, Outcome } from '../commands/command';
import { insertUnused } from '../commands/line/insert-delete';
import { clipboardLines } from '../session/clipboard';
import { EditSession } from '../session/edit-session';
import { spliceColumns, unitsAt } from '../text/columns';
import { blockToReplace } from './block';
import { fieldAt } from './field';
import { digitCursorOf, typeDigits } from './hex-digits';
import { pasteRows, typeInto } from './pasting';

/** In a file with no lines, typing on Top or Bottom of Data does what the I line command would. */
function openFirstLine(edit: EditSession): void {
  if (edit.lines.dataCount > 0 || edit.view.cursor.area !== 'text' || fieldAt(edit)) return;
  edit.requireChangeable();
  insertUnused(edit, edit.buffer.body.to, 1);
}

/** The first character takes the place of the selected text, on each of its lines. Returns the rest. */
async function replaceSelected(edit: EditSession, typed: string): Promise<string> {
  const block = blockToReplace(edit);
  if (!block) return typed;
  const first = typed.slice(0, unitsAt(typed, 0));
  await block.change((text) => spliceColumns(text, block.left, block.right - block.left + 1, first));
  block.moveTo(block.left + 1);
  return typed.slice(first.length);
}

/** Types at the cursor. Where there is no field nothing happens. Text with line ends goes in as if pasted. */
export async function typeText(context: Context, text: string): Promise<Outcome> {
  const { workspace, tab } = context;
  if (text === '') return undefined;
  if (/[\r\n]/.test(text)) return pasteRows(context, clipboardLines(text));
  let rest = text;
  if (tab instanceof EditSession) {
    const onDigits = digitCursorOf(tab);
    if (onDigits) return typeDigits(tab, onDigits, text);
    openFirstLine(tab);
    rest = await replaceSelected(tab, text);
  }
  const field = fieldAt(tab);
  return field && rest !== '' ? typeInto(field, rest, workspace.insertMode) : undefined;
}
