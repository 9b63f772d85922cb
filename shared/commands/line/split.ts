import { Refusal } from '../../session/message';
import type { LineCursor } from '../../session/view';
import { offsetOfColumn } from '../../text/columns';
import { Flag, isData, newLine } from '../../text/line';
import { insertUnused } from './insert-delete';
import { copier, withBlock } from './line-by-line';
import type { LineContext, PlainCommand } from './line-command';
import {
  blanks,
  cut,
  cutAtBounds,
  indentOf,
  joined,
  lineOf,
  passageOf,
  refilled,
  rewrite,
  trimEnd,
  trimStart,
  type Bounds,
  type Passage,
} from './passage';

/** Only text inside the bounds moves. The second half is lined up with the start of the first. */
function halves(whole: Passage, column: number, bounds: Bounds): [Passage, Passage] {
  const parts = cutAtBounds(whole, bounds);
  const offset = offsetOfColumn(parts.inside.text, column - bounds.left + 1);
  const rest = trimStart(cut(parts.inside, offset));
  const moved = parts.after.text === '' ? rest : trimEnd(rest);
  const second = moved.text === '' ? moved : joined([blanks(bounds.left - 1), indentOf(parts.inside), moved]);
  return [refilled(parts, cut(parts.inside, 0, offset), bounds), second];
}

/** Breaks each data line at the cursor's column, with so many empty lines between the halves. Returns the cursor. */
async function breakLines({ edit, extent, cursor, spelling }: LineContext, between: number): Promise<LineCursor> {
  const { bounds } = edit;
  if (cursor?.area !== 'text' || cursor.line < extent.from || cursor.line >= extent.to) {
    throw new Refusal(`${spelling} needs the cursor in its text, where the line is to be split`);
  }
  if (cursor.column < bounds.left || cursor.column > bounds.right) {
    throw new Refusal(`${spelling} needs the cursor inside the bounds`);
  }
  const copies = copier();
  await edit.buffer.edit(extent, (line) => {
    if (!isData(line.flags)) return;
    const [first, second] = halves(passageOf(line), cursor.column, bounds);
    const flags = line.flags & Flag.excluded;
    rewrite(line, first);
    line.insertAfter([...copies({ ...newLine(''), flags }, between), lineOf(second, flags)]);
  });
  return { area: 'text', line: extent.from, column: cursor.column };
}

const SPLITTING = { number: 'amount', dataOnly: true, changesData: true } as const;

const split: PlainCommand = {
  name: 'TS',
  summary: 'Split a line at the cursor, with n lines between that stay only if you type on them',
  ...SPLITTING,
  async run(context) {
    const { edit, extent, amount = 1 } = context;
    if (edit.lines.flags(extent.from) & Flag.excluded) throw new Refusal("TS can't split an excluded line");
    const cursor = await breakLines(context, 0);
    if (amount > 0) insertUnused(edit, extent.to, amount);
    edit.view.cursor = cursor;
  },
};

const textBreak: PlainCommand = {
  ...withBlock('TB'),
  summary: 'Break lines at the cursor, with n empty lines between that stay',
  ...SPLITTING,
  async run(context) {
    context.edit.view.cursor = await breakLines(context, context.amount ?? 1);
  },
};

export const SPLITS = [split, textBreak];
