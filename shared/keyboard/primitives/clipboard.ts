import { listedPathAtCursor } from '../../file-manager/primitive';
import type { Outcome } from '../../commands/command';
import { clipboardLineEnd, clipboardLines, readClipboard, writeClipboard } from '../../session/clipboard';
import type { EditSession } from '../../session/edit-session';
import { Refusal, warning } from '../../session/message';
import { powerLinesOf } from '../../session/power-typing';
import { characterCount } from '../../text/columns';
import { blockAtCursor, deleteBlock, requireSelected, selectedBlock, type Block } from '../block';
import { fieldAt } from '../field';
import { rowField } from '../form-cursor';
import { pasteRows } from '../pasting';
import type { EditKey, KeyContext, Primitive } from '../primitive';
import { withDeleted, withPiece, withTyped } from '../splices';

/** `raw` runs the lines together, and `add` also keeps what the clipboard holds. */
type Manner = 'lines' | 'raw' | 'add';

export function store({ workspace, argument }: KeyContext, text: string): Promise<void> {
  return writeClipboard(workspace, text, argument);
}

async function storedRows({ workspace, argument }: KeyContext): Promise<string[]> {
  return clipboardLines(await readClipboard(workspace, argument));
}

/** In power typing only the model line is copied, unless `everyLine` is set. */
async function copy(key: EditKey, block: Block, manner: Manner, everyLine = false): Promise<void> {
  const pieces = await block.pieces(powerLinesOf(key.edit) && !everyLine ? 1 : Infinity);
  const kept = manner === 'add' ? await readClipboard(key.workspace, key.argument) : '';
  await store(key, kept + pieces.join(manner === 'lines' ? clipboardLineEnd(key.workspace) : ''));
}

async function cut(key: EditKey, block: Block, everyLine = false): Promise<void> {
  if (!key.edit.onCommandLine) key.edit.requireChangeable();
  await copy(key, block, 'lines', everyLine);
  await deleteBlock(block, withDeleted);
}

export function blankOut(block: Block): Promise<void> | void {
  const { left, right } = block;
  return block.change((text) => withPiece(text, left, right, ' '.repeat(right - left + 1)));
}

async function lift(key: EditKey): Promise<void> {
  const block = requireSelected(selectedBlock(key.edit));
  if (!key.edit.onCommandLine) key.edit.requireChangeable();
  await copy(key, block, 'lines');
  await blankOut(block);
}

async function paste(key: KeyContext): Promise<Outcome> {
  return pasteRows(key, await storedRows(key));
}

function requirePowerTyping(edit: EditSession): void {
  if (!powerLinesOf(edit)) throw new Refusal('That key works only in power typing, which PTYPE starts');
}

function powerBlock(edit: EditSession): Block {
  requirePowerTyping(edit);
  return requireSelected(selectedBlock(edit));
}

async function powerPaste(key: EditKey): Promise<Outcome> {
  requirePowerTyping(key.edit);
  const rows = await storedRows(key);
  if (rows[0] === undefined) return warning('The clipboard is empty');
  const { column } = key.edit.view.cursor;
  return fieldAt(key.edit)?.change(
    (text, row) => withTyped(text, column, rows[row] ?? '', key.workspace.insertMode),
    column + characterCount(rows[0]),
  );
}

function lineCommandAtCursor({ view, lines }: EditSession): string {
  return (view.lineCursor && lines.marks(view.rowStart(view.lineCursor.line))?.command?.trim()) ?? '';
}

function copying(suffix: string, summary: string, manner: Manner): Primitive[] {
  return [
    { name: `Copy${suffix}`, summary, inEdit: (key) => copy(key, blockAtCursor(key.edit), manner) },
    {
      name: `CopyPaste${suffix}`,
      summary: `(Copy${suffix}) if text is selected, and otherwise (Paste)`,
      run: paste,
      inEdit(key) {
        const block = selectedBlock(key.edit);
        return block ? copy(key, block, manner) : paste(key);
      },
    },
  ];
}

function fileAtCursor(edit: EditSession): EditSession {
  if (edit.isMultiEdit && !edit.view.lineCursor) throw new Refusal('The cursor is not on a file');
  return edit.currentFile;
}

const USERS: readonly Primitive[] = [
  ...copying('', 'Copy the selected text', 'lines'),
  ...copying('Raw', 'Copy the selected text with its lines run together', 'raw'),
  ...copying('Add', 'Add the selected text to the clipboard, with its lines run together', 'add'),
  { name: 'Cut', summary: 'Copy the selected text and delete it', inEdit: (key) => cut(key, blockAtCursor(key.edit)) },
  { name: 'Lift', summary: 'Copy the selected text and leave blanks in its place', inEdit: lift },
  { name: 'Paste', summary: 'Paste at the cursor; several lines go in as a rectangle', run: paste },
  {
    name: 'BlockPaste',
    summary: 'As (Paste), but only in the text',
    inEdit: (key) => (key.edit.view.cursor.area === 'text' ? paste(key) : undefined),
  },
  {
    name: 'PowerCopy',
    summary: 'In power typing, copy the selected columns of every line',
    inEdit: (key) => copy(key, powerBlock(key.edit), 'lines', true),
  },
  {
    name: 'PowerCut',
    summary: 'In power typing, copy and delete the selected columns of every line',
    inEdit: (key) => cut(key, powerBlock(key.edit), true),
  },
  { name: 'PowerPaste', summary: 'In power typing, paste a line of the clipboard on each line', inEdit: powerPaste },
  {
    name: 'CopyLCmd',
    summary: "Copy the line command that is typed on the cursor's row",
    inEdit: (key) => store(key, lineCommandAtCursor(key.edit)),
    inForm: (key) => store(key, rowField(key.tab)?.item.text.trim() ?? ''),
  },
  { name: 'ClipClear', summary: 'Empty the clipboard', run: (key) => store(key, '') },
  {
    name: 'ClipName',
    summary: "Put the file's name in the clipboard",
    inEdit: (key) => store(key, fileAtCursor(key.edit).title),
    inForm: (key) => store(key, key.workspace.paths.name(listedPathAtCursor(key.tab))),
  },
  {
    name: 'ClipPath',
    summary: "Put the file's full path in the clipboard",
    inEdit: (key) => store(key, fileAtCursor(key.edit).detail),
    inForm: (key) => store(key, listedPathAtCursor(key.tab)),
  },
];

export const CLIPBOARD = USERS.map((user): Primitive => ({ ...user, argument: 'clipboard' }));
