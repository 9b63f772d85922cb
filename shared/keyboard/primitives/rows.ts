// Moves to the start of a row.

import type { EditSession } from '../../session/edit-session';
import type { LineCursor } from '../../session/view';
import { lastShownLine } from '../cursor';
import { firstFieldFrom, formNewLine, rowField } from '../form-cursor';
import type { FormKey, Primitive } from '../primitive';

type Part = LineCursor['area'];

export function toStartOf({ view }: EditSession, area: Part, line: number): void {
  view.follow({ area, line, column: 1 });
}

/** At the foot of the screen, without `scrolls`, it wraps round to the first field of its kind. */
function newLine(edit: EditSession, area: Part, scrolls: boolean): void {
  const { view } = edit;
  const cursor = view.lineCursor;
  const wraps = cursor && !scrolls && view.rowStart(cursor.line) === lastShownLine(edit);
  if (wraps && area === 'prefix') edit.goHome();
  else toStartOf(edit, area, cursor && !wraps ? view.step(cursor.line, 1) : view.top);
}

function toDataLine(edit: EditSession): void {
  const { view, lines } = edit;
  const number = lines.numberOf((view.lineCursor?.line ?? view.top) - 1) + 1;
  toStartOf(edit, 'prefix', lines.dataCount === 0 ? 0 : lines.indexOfNumber(Math.min(number, lines.dataCount)));
}

function toRowField({ tab }: FormKey): void {
  const field = rowField(tab);
  if (field) tab.goToField(field);
}

function nextRow(name: string, area: Part, scrolls: boolean): Primitive {
  const place = area === 'prefix' ? 'line-command area' : 'text';
  return {
    name,
    summary: `Go to the start of the next row's ${place}${scrolls ? '' : ', without scrolling'}`,
    inEdit: ({ edit }) => newLine(edit, area, scrolls),
    inForm: ({ tab }) => formNewLine(tab, scrolls),
  };
}

const MOVES: readonly Primitive[] = [
  { name: 'Home', summary: 'Go to the start of the command line', run: ({ tab }) => tab.goHome() },
  {
    name: 'FirstLineCmd',
    summary: 'Go to the first line-command area',
    inEdit: ({ edit }) => toStartOf(edit, 'prefix', edit.view.top),
    inForm: ({ tab }) => firstFieldFrom(tab, tab.scroll.firstRow),
  },
  {
    name: 'LineNo',
    summary: "Go to the line-command area of the cursor's row",
    inEdit: ({ edit }) => edit.view.lineCursor && toStartOf(edit, 'prefix', edit.view.lineCursor.line),
    inForm: toRowField,
  },
  {
    name: 'CondLineNo',
    summary: "Go to the line-command area of the cursor's data line, or else of the next",
    inEdit: ({ edit }) => toDataLine(edit),
    inForm: ({ tab }) => firstFieldFrom(tab, Math.max(tab.cursor.row, tab.scroll.firstRow)),
  },
  nextRow('NewLine', 'prefix', true),
  nextRow('NewLineNS', 'prefix', false),
  nextRow('TxtNewLine', 'text', true),
  nextRow('TxtNewLineNS', 'text', false),
];

export const ROWS = MOVES.map((move): Primitive => ({ ...move, leavesLine: true }));
