// Pieces that may cover one another, turned into a form's rows.

import { isField, type FormField, type FormRow, type FormText } from '../screen/form-tab';
import type { Row } from '../screen/screen';
import { widthOf, type Style } from '../screen/spans';
import type { Size } from '../session/edit-session';
import { cellWidth, positionOfCell } from '../text/cells';
import type { Box } from './panel';

type Item = FormText | FormField;

interface Piece {
  readonly item: Item;
  readonly cell: number;
}

const BLANK: Style = { role: 'text' };

/** What shows of a piece from one cell up to another. A field whose start is covered can't be typed on. */
function cut({ item, cell }: Piece, from: number, to: number): Item {
  if (from === cell) return Object.assign(item, { width: to - from });
  const text = isField(item) && item.hidden ? '' : item.text;
  const start = positionOfCell(text, from - cell, cellWidth);
  const halfCovered = start.cell < from - cell;
  const rest = halfCovered ? ` ${Array.from(text.slice(start.offset)).slice(1).join('')}` : text.slice(start.offset);
  return { text: rest, style: item.style, width: to - from };
}

export class Canvas {
  private readonly owners: (Piece | undefined)[][];
  private readonly whole: Box;

  constructor(readonly size: Size) {
    this.owners = Array.from({ length: size.rows }, () => new Array<Piece | undefined>(size.columns).fill(undefined));
    this.whole = { row: 0, cell: 0, rows: size.rows, cells: size.columns };
  }

  put(row: number, cell: number, item: Item, clip = this.whole): void {
    if (row < clip.row || row >= clip.row + clip.rows) return;
    const end = Math.min(cell + (item.width ?? widthOf(item.text)), clip.cell + clip.cells);
    this.owners[row]?.fill({ item, cell }, Math.max(cell, clip.cell, 0), Math.max(end, 0));
  }

  putRows(rows: readonly Row[], style: Style): void {
    rows.forEach(({ spans }, row) => this.put(row, 0, { text: spans.map(({ text }) => text).join(''), style }));
  }

  /** Draws a frame round a box, and blanks the box. */
  frame({ row, cell, rows, cells }: Box, style: Style, title = ''): void {
    const rule = '─'.repeat(cells);
    this.put(row - 1, cell - 1, { text: `┌${rule}┐`, style });
    for (let at = row; at < row + rows; at++) this.put(at, cell - 1, { text: `│${' '.repeat(cells)}│`, style });
    this.put(row + rows, cell - 1, { text: `└${rule}┘`, style });
    if (title === '') return;
    const width = Math.min(widthOf(title) + 2, cells);
    const item: FormText = { text: ` ${title} `, style: { role: 'text', colour: 'white' }, width };
    this.put(row - 1, cell + Math.floor((cells - width) / 2), item);
  }

  get rows(): FormRow[] {
    return this.owners.map((owners) => {
      const items: Item[] = [];
      for (let from = 0, to = 1; from < owners.length; to++) {
        const piece = owners[from];
        if (to < owners.length && owners[to] === piece) continue;
        items.push(piece ? cut(piece, from, to) : { text: '', style: BLANK, width: to - from });
        from = to;
      }
      return { items };
    });
  }
}
