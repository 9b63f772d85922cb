import type { Row, Span } from '../../shared/screen/screen';
import { whenChanged } from '../changes';
import { element } from '../element';
import type { GridFont } from './font';
import { type Piece, piecesOf } from './pieces';

/** Puts a box on its cells. Each is placed from the row's left edge, so that no rounding adds up. */
export function placeOnCells({ style }: HTMLElement, cell: number, cells: number): void {
  style.left = `calc(var(--cell-width) * ${cell})`;
  style.width = `calc(var(--cell-width) * ${cells})`;
}

export class RowView {
  readonly element = element('div', { class: 'row' });

  constructor(private readonly font: GridFont) {}

  readonly draw = whenChanged((row: Row) => {
    const boxes: HTMLElement[] = [];
    let cell = 0;
    for (const span of row.spans) {
      for (const piece of piecesOf(span.text, (character) => this.font.advance(character))) {
        const box = boxFor(piece, span);
        placeOnCells(box, cell, piece.cells);
        boxes.push(box);
        cell += piece.cells;
      }
    }
    this.element.classList.toggle('banded', row.banded === true);
    this.element.classList.toggle('hides-below', row.hidesBelow === true);
    for (const name of ['current', 'dim']) this.element.classList.toggle(name, row.emphasis === name);
    this.element.replaceChildren(...boxes);
  });
}

function boxFor({ text, squeeze }: Piece, { role, highlight, pen, token, colour, hilite }: Span): HTMLElement {
  const box = element('span', { class: highlight ? `${role} ${highlight}` : role });
  if (colour && !highlight) box.dataset['colour'] = colour;
  if (hilite && !highlight) box.dataset['hilite'] = hilite;
  if (pen) box.dataset['pen'] = pen;
  if (token && role === 'text') box.dataset['token'] = token;
  if (squeeze === undefined) {
    box.append(text);
  } else {
    const glyph = element('span', {}, text);
    if (squeeze < 1) glyph.style.transform = `scaleX(${squeeze})`;
    box.classList.add('alone');
    box.append(glyph);
  }
  return box;
}
