import type { EditSession } from '../../session/edit-session';
import { spliceColumns } from '../../text/columns';
import { fieldAt } from '../field';
import type { Primitive } from '../primitive';

/** Removes `count` characters, starting `back` columns left of the cursor. */
function remove(edit: EditSession, back: number, count: number): void {
  const field = fieldAt(edit);
  const column = (field?.column ?? 0) - back;
  if (field && column >= 1) field.write(spliceColumns(field.text, column, count, ''), column);
}

export const EDITING: readonly Primitive[] = [
  { name: 'Enter', summary: 'Run the line commands and the primary command', run: ({ shell }) => shell.enter() },
  {
    name: 'Null',
    summary: 'Do nothing; after a line command, hold back its Enter',
    keepsSelection: true,
    run: () => undefined,
  },
  { name: 'Delete', summary: 'Delete the character at the cursor', run: ({ edit }) => remove(edit, 0, 1) },
  { name: 'BackSpace', summary: 'Delete the character left of the cursor', run: ({ edit }) => remove(edit, 1, 1) },
  {
    name: 'EraseEOL',
    summary: 'Delete from the cursor to the end of the field',
    run: ({ edit }) => remove(edit, 0, Infinity),
  },
  {
    name: 'Insert',
    summary: 'Switch between insert and overtype',
    run({ workspace }) {
      workspace.insertMode = workspace.insertMode === 'overtype' ? 'insert' : 'overtype';
    },
  },
];
