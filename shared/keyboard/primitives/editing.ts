// Enter, deleting, and the insert modes.

import { attached } from '../../session/attached';
import { powerLinesOf } from '../../session/power-typing';
import type { Tab } from '../../session/tab';
import type { InsertMode, Workspace } from '../../session/workspace';
import { deleteBlock, selectedBlock } from '../block';
import { fieldAt } from '../field';
import { endPowerTyping } from '../power-typing';
import type { Primitive } from '../primitive';
import { toggleRecording } from '../recorder';
import { withDataDeleted, withDeleted } from '../splices';

type Removal = typeof withDeleted;

/** Removes `count` characters, starting `back` columns left of the cursor. */
async function removeAtCursor(tab: Tab, remove: Removal, back: number, count: number): Promise<void> {
  const field = fieldAt(tab);
  const column = (field?.column ?? 0) - back;
  if (column >= 1) await field?.change((text) => remove(text, column, count), column);
}

/** The selected text goes if there is any. Otherwise the character `back` columns left of the cursor does, if that is given. */
function deleting(name: string, summary: string, remove: Removal, back?: number): Primitive {
  return {
    name,
    summary,
    async run({ tab }) {
      const block = selectedBlock(tab);
      if (block) await deleteBlock(block, remove);
      else if (back !== undefined) await removeAtCursor(tab, remove, back, 1);
    },
  };
}

const savedModeOf = attached<Workspace, { mode?: InsertMode }>(() => ({}));

function switching(name: string, summary: string, next: (mode: InsertMode) => InsertMode, saves = true): Primitive {
  return {
    name,
    summary,
    keepsSelection: true,
    run({ workspace }) {
      if (saves) savedModeOf(workspace).mode = workspace.insertMode;
      workspace.insertMode = next(workspace.insertMode);
    },
  };
}

export const EDITING: readonly Primitive[] = [
  {
    name: 'Enter',
    summary: 'Run the line commands and the primary command, or end power typing',
    inEdit: (key) => (powerLinesOf(key.edit) ? endPowerTyping(key) : key.shell.enter()),
    run: ({ shell }) => shell.enter(),
  },
  {
    name: 'Null',
    summary: 'Do nothing; after a line command, hold back its Enter',
    keepsSelection: true,
    run: () => undefined,
  },
  {
    name: 'PassThru',
    summary: "As a key's whole definition, leave the key to type its own character",
    keepsSelection: true,
    run: () => undefined,
  },
  {
    name: 'Record',
    summary: 'Start recording keys, or stop and put their macro in the clipboard',
    keepsSelection: true,
    run: ({ workspace }) => toggleRecording(workspace),
  },
  deleting('Delete', 'Delete the selected text, or the character at the cursor', withDeleted, 0),
  deleting('BackSpace', 'Delete the selected text, or the character left of the cursor', withDeleted, 1),
  deleting('DeleteMark', 'Delete the selected text, if there is any', withDeleted),
  deleting('DataDelete', 'As (Delete), but what lies beyond two blanks keeps its column', withDataDeleted, 0),
  deleting('DataBackSpace', 'As (BackSpace), but what lies beyond two blanks keeps its column', withDataDeleted, 1),
  deleting('DataDeleteMark', 'As (DeleteMark), but what lies beyond two blanks keeps its column', withDataDeleted),
  {
    name: 'EraseEOL',
    summary: 'Delete from the cursor to the end of the field',
    run: ({ tab }) => removeAtCursor(tab, withDeleted, 0, Infinity),
  },
  switching(
    'Insert',
    'Switch between insert and overtype',
    (mode) => (mode === 'overtype' ? 'insert' : 'overtype'),
    false,
  ),
  switching('DataInsert', 'Switch on or off the insert mode that uses up runs of blanks', (mode) =>
    mode === 'data' ? 'overtype' : 'data',
  ),
  switching('SetInsert', 'Remember the insert mode, and switch to insert', () => 'insert'),
  switching('ResetInsert', 'Remember the insert mode, and switch to overtype', () => 'overtype'),
  {
    name: 'RestoreInsert',
    summary: 'Go back to the remembered insert mode',
    keepsSelection: true,
    run({ workspace }) {
      workspace.insertMode = savedModeOf(workspace).mode ?? workspace.insertMode;
    },
  },
];
