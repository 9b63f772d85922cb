import type { Context, Outcome } from '../commands/command';
import { capitalised } from '../commands/search/change-action';
import { EditSession } from '../session/edit-session';
import { warning } from '../session/message';
import { powerLinesOf } from '../session/power-typing';
import type { InsertMode } from '../session/workspace';
import { characterCount, padToLength } from '../text/columns';
import { kindOf, newLine } from '../text/line';
import { Lines } from '../text/lines';
import { deleteBlock, blockToReplace } from './block';
import { fieldAt, type Field } from './field';
import { dataLinesFrom, isShownData, retypeLines } from './retyping';
import { withDataDeleted, withDeleted, withTyped } from './splices';

export function typeInto(field: Field, typed: string, mode: InsertMode): Promise<void> | void {
  const column = field.pristine ? 1 : field.column;
  return field.change(
    (text) => withTyped(field.pristine ? '' : text, column, typed, mode),
    column + characterCount(typed),
  );
}

function appendRows(edit: EditSession, rows: readonly string[], column: number): void {
  const texts = rows.map((row) =>
    padToLength(capitalised(edit, withTyped('', column, row, 'insert')), edit.options.minlen),
  );
  if (texts.length > 0) edit.buffer.insert(edit.buffer.body.to, Lines.of(texts.map((text) => newLine(text))));
}

/** Puts a row on each data line from `top` down, and adds lines for those that are left over. */
async function pasteBlock(
  edit: EditSession,
  top: number,
  column: number,
  rows: readonly string[],
  mode: InsertMode,
): Promise<void> {
  edit.requireChangeable();
  const lines = top < edit.buffer.body.to ? dataLinesFrom(edit, top, rows.length) : undefined;
  if (lines) await retypeLines(edit, lines, (text, row) => withTyped(text, column, rows[row] ?? '', mode));
  appendRows(edit, rows.slice(lines?.count ?? 0), column);
  edit.view.follow({ area: 'text', line: top, column: column + characterCount(rows[0] ?? '') });
}

/** Where the rows go as a block. Undefined if they are for the cursor's field. */
function cornerFor(edit: EditSession, rowCount: number): { top: number; column: number } | undefined {
  const { lines, view, buffer } = edit;
  const cursor = view.lineCursor;
  const atEnd = { top: buffer.body.to, column: 1 };
  if (powerLinesOf(edit)) return undefined;
  if (cursor?.area !== 'text') return lines.dataCount === 0 && rowCount > 1 ? atEnd : undefined;
  const flags = lines.flags(cursor.line);
  if (kindOf(flags) === 'bottom' || (kindOf(flags) === 'top' && lines.dataCount === 0)) return atEnd;
  return rowCount > 1 && isShownData(flags) ? { top: cursor.line, column: cursor.column } : undefined;
}

/** Pastes at the cursor, or in place of the selected text. */
export async function pasteRows({ workspace, tab }: Context, rows: readonly string[]): Promise<Outcome> {
  const [first] = rows;
  if (first === undefined) return warning('The clipboard is empty');
  const selected = blockToReplace(tab);
  if (selected) await deleteBlock(selected, workspace.insertMode === 'data' ? withDataDeleted : withDeleted);
  const mode = selected && workspace.insertMode === 'overtype' ? 'insert' : workspace.insertMode;
  const corner = tab instanceof EditSession && cornerFor(tab, rows.length);
  if (corner) return pasteBlock(tab, corner.top, corner.column, rows, mode);
  const field = fieldAt(tab);
  if (!field) return warning("Nothing was pasted, since the cursor isn't where text can be typed");
  await typeInto(field, first, mode);
  return rows.length > 1 ? warning(`Only the first of ${rows.length} lines was pasted here`) : undefined;
}
