// The arrows, scrolling, and going back to a saved place.

import type { FormTab } from '../../screen/form-tab';
import { cellOfCursor } from '../../screen/placement';
import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { powerLinesOf } from '../../session/power-typing';
import type { LineCursor } from '../../session/view';
import type { Anchor } from '../../text/buffer';
import { isData } from '../../text/line';
import { moveSideways, moveVertically, scrollBy } from '../cursor';
import { formColumns, formRows } from '../form-cursor';
import { countOf, type Primitive } from '../primitive';

const savedOf = attached<EditSession, { line: Anchor; cursor?: LineCursor }>(({ buffer }) => ({
  line: buffer.anchor(0),
}));

function saveCursor(edit: EditSession): void {
  const [saved, cursor] = [savedOf(edit), edit.view.lineCursor];
  saved.cursor = cursor && isData(edit.lines.flags(cursor.line)) ? cursor : undefined;
  saved.line.index = cursor?.line ?? 0;
}

/** It never scrolls: a place that is off the screen gives way to the command line. */
function restoreCursor(edit: EditSession): void {
  const { line, cursor } = savedOf(edit);
  const model = powerLinesOf(edit)?.from;
  const place = cursor && { ...cursor, line: line.index };
  if (model !== undefined) edit.view.follow({ area: 'text', line: model, column: (cursor ?? edit.view.cursor).column });
  else if (place && cellOfCursor(edit, place)) edit.view.cursor = place;
  else edit.goHome();
}

const savedInForm = attached<FormTab, { cursor?: FormTab['cursor'] }>(() => ({}));

function restoreInForm(form: FormTab): void {
  const { cursor } = savedInForm(form);
  if (cursor) form.goTo(cursor.row, cursor.cell);
  else form.goHome();
}

function verticalArrow(name: string, direction: number): Primitive {
  return {
    name,
    summary: `Go ${name.toLowerCase()}`,
    argument: 'count',
    leavesLine: true,
    inEdit: (key) => moveVertically(key.edit, direction * countOf(key), key.workspace.settings.cursorScrolls),
    inForm: (key) => formRows(key.tab, direction * countOf(key), key.workspace.settings.cursorScrolls),
  };
}

function sidewaysArrow(name: string, direction: number): Primitive {
  return {
    name,
    summary: `Go ${name.toLowerCase()}`,
    argument: 'count',
    inEdit(key) {
      const { cursorScrolls, cursorScrollsSideways: own } = key.workspace.settings;
      moveSideways(key.edit, direction * countOf(key), own === 'SAME' ? cursorScrolls : own === 'ON');
    },
    inForm: (key) => formColumns(key.tab, direction * countOf(key)),
  };
}

function scroll(way: string, rows: number, cells: number): Primitive {
  return {
    name: `Scroll${way}`,
    summary: `Scroll ${way.toLowerCase()} by one ${rows ? 'row' : 'column'}, leaving the cursor on its character`,
    keepsSelection: true,
    inEdit: ({ edit }) => scrollBy(edit, rows, cells),
    inForm: rows ? ({ tab }) => tab.scrollTo(tab.scroll.top + rows) : undefined,
  };
}

export const MOVEMENT: readonly Primitive[] = [
  verticalArrow('Up', -1),
  verticalArrow('Down', 1),
  sidewaysArrow('Left', -1),
  sidewaysArrow('Right', 1),
  scroll('Up', -1, 0),
  scroll('Down', 1, 0),
  scroll('Left', 0, -1),
  scroll('Right', 0, 1),
  {
    name: 'SaveCursor',
    summary: "Remember the cursor's place in the text",
    keepsSelection: true,
    inEdit: ({ edit }) => saveCursor(edit),
    inForm: ({ tab }) => void (savedInForm(tab).cursor = tab.cursor),
  },
  {
    name: 'RestoreCursor',
    summary: 'Go back to the remembered place, or to the command line if that is off the screen',
    inEdit: ({ edit }) => restoreCursor(edit),
    inForm: ({ tab }) => restoreInForm(tab),
  },
];
