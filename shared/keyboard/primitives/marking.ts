import type { EditSession } from '../../session/edit-session';
import { endSelection, markingOf } from '../../session/marking';
import { Refusal } from '../../session/message';
import type { Corner } from '../../session/selection';
import { characterCount } from '../../text/columns';
import type { Primitive } from '../primitive';
import { isShownData } from '../retyping';
import { headOf, isSelecting, selectTo } from '../selecting';

/** The next data line that shows. The head passes over other rows, and stays where it is at either end of the file. */
function lineBeyond(edit: EditSession, start: number, direction: number): number {
  const { view, lines, buffer } = edit;
  for (let line = view.step(start, direction); line > 0 && line < buffer.body.to; line = view.step(line, direction))
    if (isShownData(lines.flags(line))) return line;
  return start;
}

/** The first Mark key selects the cursor's own character, without moving. */
function mark(way: string, rows: number, columns: number): Primitive {
  const moved = (edit: EditSession, { line, column }: Corner): Corner => ({
    line: rows ? lineBeyond(edit, line, rows) : line,
    column: Math.max(1, column + columns),
  });
  return {
    name: `Mark${way}`,
    summary: `Select the character at the cursor, or extend the selection ${way.toLowerCase()}`,
    keepsSelection: true,
    leavesLine: rows !== 0,
    inEdit({ edit }) {
      const head = headOf(edit);
      if (head) selectTo(edit, isSelecting(edit) ? moved(edit, head) : head);
    },
  };
}

function markToEnd(edit: EditSession): void {
  const head = headOf(edit);
  if (!head) return;
  const length = characterCount(edit.onCommandLine ? edit.commandLine : edit.lines.text(head.line));
  selectTo(edit, { line: head.line, column: Math.max(length, isSelecting(edit) ? 1 : head.column) });
}

function toggleSelect(edit: EditSession): void {
  const marking = markingOf(edit);
  const { suspended } = marking;
  endSelection(edit);
  if (edit.lastSelected) [marking.suspended, edit.lastSelected] = [edit.lastSelected, undefined];
  else if (suspended && suspended.to <= edit.buffer.body.to) {
    const { from, to, left, right } = suspended;
    edit.selection = { anchor: { line: from, column: left }, head: { line: to - 1, column: right } };
    marking.suspended = undefined;
  } else throw new Refusal('There is no earlier selection');
}

export const MARKING: readonly Primitive[] = [
  mark('Left', 0, -1),
  mark('Right', 0, 1),
  mark('Up', -1, 0),
  mark('Down', 1, 0),
  {
    name: 'MarkEnd',
    summary: 'Select up to the last character of the line',
    keepsSelection: true,
    inEdit: ({ edit }) => markToEnd(edit),
  },
  {
    name: 'ToggleSelect',
    summary: 'Stop @ and # standing for the last selection, or select it again',
    keepsSelection: true,
    leavesLine: true,
    inEdit: ({ edit }) => toggleSelect(edit),
  },
];
