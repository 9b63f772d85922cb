import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { dropUnusedLines } from '../../text/buffer';
import { padToLength, trimBlanks } from '../../text/columns';
import { changeMarks, Flag, isSaved, newLine, type Extent, type Line } from '../../text/line';
import { Lines } from '../../text/lines';
import { textStart } from '../numbering/text-start';
import { cursorToPrefix } from './execute';
import { copier } from './line-by-line';
import type { PlainCommand } from './line-command';
import { liftLines } from './transfer';

/** The lines that I has just made. */
const insertion = attached(({ buffer }: EditSession) => ({
  first: buffer.anchor(0),
  last: buffer.anchor(0),
  open: false,
}));

/** Inserts lines, with the cursor on the first under the first non-blank of the data line above. */
function openLines(edit: EditSession, before: number, line: Line, count: number): void {
  const above = edit.lines.numberOf(before - 1);
  const column = (above > 0 && textStart(edit, edit.lines.indexOfNumber(above))) || 1;
  edit.buffer.insert(before, Lines.of([line]).repeat(count));
  edit.view.cursor = { area: 'text', line: before, column };
}

/** Inserts lines that hold the MASK, and that go again at the next Enter unless they are typed on. */
export function insertUnused(edit: EditSession, before: number, wanted: number): void {
  const count = Math.max(1, Math.min(wanted, edit.view.geometry().rows - 1));
  openLines(edit, before, { ...newLine(edit.options.maskLine), flags: Flag.unused }, count);
  const { first, last } = Object.assign(insertion(edit), { open: true });
  [first.index, last.index] = [before, before + count - 1];
}

/** A blank that is typed on a new line only asks to keep it. */
function emptyBlankLines({ buffer }: EditSession, extent: Extent): void {
  buffer.editNow(extent, (line) => {
    if (isSaved(line.flags) && trimBlanks(line.text) === '') line.text = '';
  });
}

/** Removes the unused lines. True when the cursor is in the text of the last inserted line, and it was typed on. */
export function closeInsertion(edit: EditSession): boolean {
  const state = insertion(edit);
  const cursor = edit.view.lineCursor;
  const onLast = state.open && cursor?.area === 'text' && cursor.line === state.last.index;
  const goesOn = onLast && !(edit.lines.flags(cursor.line) & Flag.unused);
  if (state.open) emptyBlankLines(edit, { from: state.first.index, to: state.last.index + 1 });
  state.open = false;
  for (const index of edit.lines.indexesWith(Flag.unused)) {
    // A line command typed on a new line makes it a line of the file.
    if (edit.lines.marks(index)?.command) edit.buffer.update(index, (line) => (line.flags &= ~Flag.unused));
  }
  dropUnusedLines(edit.buffer);
  return goesOn;
}

const insert: PlainCommand = {
  name: 'I',
  summary: 'Insert n lines that stay only if you type on them',
  number: 'amount',
  also: 'top',
  changesData: true,
  run: ({ edit, extent, amount }) => insertUnused(edit, extent.to, amount ?? 1),
};

const insertNew: PlainCommand = {
  name: 'N',
  summary: 'Insert n empty lines that stay',
  number: 'amount',
  also: 'top',
  changesData: true,
  run: ({ edit, extent, amount }) =>
    openLines(edit, extent.to, newLine(padToLength('', edit.options.minlen)), amount || 1),
  pass({ amount }) {
    const copies = copier();
    return { visit: (line) => line.insertAfter(copies(newLine(''), amount || 1)) };
  },
};

const remove: PlainCommand = {
  name: 'D',
  block: ['DD'],
  summary: 'Delete lines',
  takesFile: true,
  number: 'lines',
  modifiers: '/',
  run({ edit, extent }) {
    if (edit.lines.numberOf(extent.to - 1) > edit.lines.numberOf(extent.from - 1)) edit.requireChangeable();
    edit.buffer.splice(extent);
    cursorToPrefix(edit, extent.from);
  },
  pass({ edit }) {
    edit.requireChangeable();
    return { visit: (line) => line.remove() };
  },
};

const repeat: PlainCommand = {
  name: 'R',
  block: ['RR'],
  summary: 'Repeat lines n times',
  number: 'amount',
  modifiers: '/+',
  changesData: true,
  async run({ edit, extent, amount }) {
    const { lines } = await liftLines(edit, extent, false, amount || 1);
    edit.buffer.insert(extent.to, lines);
    cursorToPrefix(edit, extent.to + lines.count - 1);
  },
  pass({ edit, amount }) {
    const copies = copier();
    return {
      visit(line) {
        const marks = line.marks && changeMarks(line.marks, { label: undefined, command: undefined });
        line.insertAfter(copies({ ...edit.lines.line(line.index), marks }, amount || 1));
      },
    };
  },
};

export const INSERT_AND_DELETE = [insert, insertNew, remove, repeat];
