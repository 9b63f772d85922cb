// The two rows at the top of every tab: the command line with the scroll amount, and the message.

import type { Message } from '../session/message';
import type { HeaderCursor } from '../session/view';
import { cellWidth, positionOfCell, positionOfColumn } from '../text/cells';
import type { Extent } from '../text/line';
import type { Row } from './screen';
import { plainSpans, SpanList, widthOf, type Style, type Window } from './spans';

export const COMMAND_PROMPT = 'Command > ';
export const SCROLL_PROMPT = ' Scroll > ';
export const SCROLL_WIDTH = 4;

export interface Header {
  /** Instead of the usual one, and cut to its width. */
  readonly prompt?: string;
  readonly commandLine: string;
  readonly scroll: string;
  /** Undefined when the cursor is further down. */
  readonly cursor: HeaderCursor | undefined;
  readonly columns: number;
  /** Columns of the command line, both included. */
  readonly selected: { readonly left: number; readonly right: number } | undefined;
}

/** A command that is longer than its field scrolls to show the cursor. */
function commandWindow({ commandLine, cursor, columns }: Header): Window {
  const cells = Math.max(1, columns - COMMAND_PROMPT.length - SCROLL_PROMPT.length - SCROLL_WIDTH);
  const { cell, width } = positionOfColumn(commandLine, cursor?.area === 'command' ? cursor.column : 1, cellWidth);
  return { left: Math.max(0, cell + width - cells), cells, measure: cellWidth };
}

/** `keywords` are offsets in the command line. */
export function commandRow(header: Header, keywords: readonly Extent[] = []): Row {
  const field = { role: 'field' } as const;
  const { left = 0, right = 0 } = header.selected ?? {};
  const styleAt = (offset: number, column: number): Style => {
    if (column >= left && column <= right) return { ...field, highlight: 'selected' };
    return keywords.some(({ from, to }) => offset >= from && offset < to) ? { ...field, token: 'keyword' } : field;
  };
  const list = new SpanList()
    .add((header.prompt ?? COMMAND_PROMPT).padStart(COMMAND_PROMPT.length).slice(-COMMAND_PROMPT.length), {
      role: 'prompt',
    })
    .addText(header.commandLine, commandWindow(header), styleAt, Infinity)
    .add(SCROLL_PROMPT, { role: 'prompt' })
    .addText(header.scroll, { left: 0, cells: SCROLL_WIDTH, measure: cellWidth }, () => field, Infinity);
  return { spans: list.spans };
}

export function headerCell(header: Header, { area, column }: HeaderCursor): { cell: number; width: number } {
  if (area === 'scroll') return { cell: header.columns - SCROLL_WIDTH + column - 1, width: 1 };
  const { cell, width } = positionOfColumn(header.commandLine, column, cellWidth);
  return { cell: COMMAND_PROMPT.length + cell - commandWindow(header).left, width };
}

export function headerCursorAt(header: Header, cell: number): HeaderCursor {
  const scrollColumn = cell - (header.columns - SCROLL_WIDTH) + 1;
  if (scrollColumn > 1 - SCROLL_PROMPT.length)
    return { area: 'scroll', column: Math.max(1, Math.min(scrollColumn, SCROLL_WIDTH)) };
  const inField = Math.max(0, cell - COMMAND_PROMPT.length) + commandWindow(header).left;
  return { area: 'command', column: positionOfCell(header.commandLine, inField, cellWidth).column };
}

/** A message stands at the right. One that is too long for a row is broken between words, and fills several. */
export function messageRows(message: Message | undefined, columns: number): Row[] {
  if (!message) return [{ spans: [] }];
  const rows: string[] = [];
  for (let rest = message.text; rest !== '' && rows.length < 4;) {
    const { offset } = positionOfCell(rest, columns, cellWidth);
    const blank = offset < rest.length ? rest.lastIndexOf(' ', offset) : -1;
    const end = blank > offset / 2 ? blank : Math.max(offset, 1);
    rows.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return rows.map((text) => {
    const indent = ' '.repeat(Math.max(0, columns - widthOf(text)));
    return { spans: [...plainSpans(indent, 'text', columns), ...plainSpans(text, message.severity, columns)] };
  });
}
