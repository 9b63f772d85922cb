// Moves along a line: to a column, a tab stop, a word or an end.

import { cursorInLine } from '../../screen/placement';
import { tabStops, type TabStops } from '../../text/stops';
import { EditSession } from '../../session/edit-session';
import { powerLinesOf } from '../../session/power-typing';
import type { Tab } from '../../session/tab';
import { characterCount, indentColumn, trimBlanks } from '../../text/columns';
import { fieldAt, textField, type Field } from '../field';
import { nextField, previousField } from '../form-cursor';
import { countOf, type Primitive } from '../primitive';
import { isShownData, isTypable } from '../retyping';
import { Words } from '../words';
import { toStartOf } from './rows';

/** The cursor's field, but from a line-command area the text beside it. */
function lineField(tab: Tab): Field | undefined {
  const cursor = tab instanceof EditSession && tab.view.lineCursor;
  return cursor && cursor.area === 'prefix' ? textField(tab, { ...cursor, column: 0 }) : fieldAt(tab);
}

function toColumn({ view }: EditSession, column: number): void {
  const cursor = view.lineCursor;
  if (cursor) view.follow({ area: 'text', line: cursor.line, column: Math.max(1, column) });
}

function toEnd(tab: Tab, trim: (text: string) => string): void {
  const field = lineField(tab);
  field?.moveTo(characterCount(trim(field.text)) + 1);
}

function toggleHome(edit: EditSession): void {
  const field = edit.view.lineCursor && lineField(edit);
  field?.moveTo((field.column === 1 && indentColumn(field.text)) || 1);
}

function stopsOf({ options }: EditSession): TabStops {
  return tabStops(options.tabs ? options.tabsLine : '');
}

/** The last stop that the TABS line itself shows, and not one of those that its `+` implies. */
function lastStop(edit: EditSession): number | undefined {
  return stopsOf(edit).before(Array.from(edit.options.tabsLine).findLastIndex((code) => '*+'.includes(code)) + 2);
}

function tabForward(edit: EditSession): void {
  const { view, lines } = edit;
  const { cursor } = view;
  if (cursor.area === 'command') return void (view.cursor = { area: 'scroll', column: 1 });
  if (!('line' in cursor)) return toStartOf(edit, 'prefix', view.top);
  const hasText = isTypable(lines.flags(cursor.line)) || lines.count === 2;
  if (hasText && cursor.area === 'prefix') return view.follow(cursorInLine(edit, cursor.line, view.left));
  const stop = hasText ? stopsOf(edit).after(cursor.column) : undefined;
  if (stop !== undefined) return toColumn(edit, stop);
  if (powerLinesOf(edit)) return undefined;
  return cursor.line === lines.count - 1 ? edit.goHome() : toStartOf(edit, 'prefix', view.step(cursor.line, 1));
}

function tabBackward(edit: EditSession): void {
  const { view, lines } = edit;
  const { cursor } = view;
  if (!('line' in cursor)) return edit.goHome();
  const inText = cursor.area === 'text' && isTypable(lines.flags(cursor.line));
  if (inText && (cursor.column > 1 || powerLinesOf(edit)))
    return toColumn(edit, stopsOf(edit).before(cursor.column) ?? 1);
  if (cursor.area === 'text' || cursor.column > 1) return toStartOf(edit, 'prefix', cursor.line);
  if (view.rowStart(cursor.line) === view.top) return edit.goHome();
  const line = view.step(cursor.line, -1);
  if (!isTypable(lines.flags(line))) return toStartOf(edit, 'prefix', line);
  return view.follow({ area: 'text', line, column: lastStop(edit) ?? 1 });
}

/** Goes on to the nearest data line that shows and has a word. */
async function toWordBeyond(edit: EditSession, start: number, direction: 1 | -1): Promise<void> {
  const { view, lines, buffer } = edit;
  const words = new Words(edit);
  for (let line = view.step(start, direction); line > 0 && line < buffer.body.to; line = view.step(line, direction)) {
    const text = isShownData(lines.flags(line)) ? lines.text(line) : '';
    const column = direction > 0 ? words.after(text, 0) : words.before(text, Infinity);
    if (column !== undefined) return view.follow({ area: 'text', line, column });
    await buffer.pace(0);
  }
  return undefined;
}

async function toWord(tab: Tab, direction: 1 | -1): Promise<void> {
  const [field, words] = [lineField(tab), new Words(tab)];
  const column =
    field && (direction > 0 ? words.after(field.text, field.column) : words.before(field.text, field.column));
  if (column !== undefined) field?.moveTo(column);
  else if (tab instanceof EditSession && tab.view.lineCursor && !powerLinesOf(tab))
    await toWordBeyond(tab, tab.view.lineCursor.line, direction);
}

export const STOPS: readonly Primitive[] = [
  {
    name: 'Column',
    summary: 'Go to a column of the text',
    argument: 'count',
    inEdit: (key) => toColumn(key.edit, countOf(key)),
  },
  { name: 'TxtHome', summary: 'Go to column 1 of the text', inEdit: ({ edit }) => toColumn(edit, 1) },
  {
    name: 'ToggleHome',
    summary: 'Go to column 1, or from there to the first non-blank',
    inEdit: ({ edit }) => toggleHome(edit),
  },
  {
    name: 'EndOfLine',
    summary: 'Go past the last character of the line',
    run: ({ tab }) => toEnd(tab, (text) => text),
  },
  { name: 'EndOfText', summary: 'Go past the last non-blank of the line', run: ({ tab }) => toEnd(tab, trimBlanks) },
  {
    name: 'Tab',
    summary: 'Go to the next tab stop, or else to the next field',
    inEdit: ({ edit }) => tabForward(edit),
    inForm: ({ tab }) => nextField(tab),
  },
  {
    name: 'BackTab',
    summary: 'Go back to a tab stop, or else to the start of a field',
    inEdit: ({ edit }) => tabBackward(edit),
    inForm: ({ tab }) => previousField(tab),
  },
  {
    name: 'LastTab',
    summary: 'Go to the last stop of the TABS line',
    inEdit({ edit }) {
      const stop = lastStop(edit);
      if (stop !== undefined) toColumn(edit, stop);
    },
  },
  {
    name: 'WordLeft',
    summary: 'Go to the start of this word, or of the one before',
    run: ({ tab }) => toWord(tab, -1),
  },
  { name: 'WordRight', summary: 'Go to the start of the next word', run: ({ tab }) => toWord(tab, 1) },
];
