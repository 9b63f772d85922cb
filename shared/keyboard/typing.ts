import type { EditContext } from '../commands/command';
import type { InsertMode } from '../session/workspace';
import { characterCount, sliceColumns, spliceColumns } from '../text/columns';
import { fieldAt, type Field } from './field';

export function typeInto(field: Field, typed: string, mode: InsertMode): void {
  const [text, column] = field.pristine ? ['', 1] : [field.text, field.column];
  const count = characterCount(typed);
  const changed = spliceColumns(text, column, mode === 'overtype' ? count : 0, typed);
  field.write(sliceColumns(changed, 1, field.width), column + count);
}

/** Types at the cursor. Where there is no field, as on Top of Data, nothing happens. */
export function typeText({ workspace, edit }: EditContext, text: string): void {
  const field = fieldAt(edit);
  if (field && text !== '') typeInto(field, text, workspace.insertMode);
}
