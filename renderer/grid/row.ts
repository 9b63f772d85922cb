import type { Row, Span } from '../../shared/screen/screen';
import { sameStyle } from '../../shared/screen/spans';
import { element } from '../element';
import type { GridFont } from './font';
import { type Piece, piecesOf } from './pieces';

/** Puts a box on its cells. Each is placed from the row's left edge, so that no rounding adds up. */
export function placeOnCells({ style }: HTMLElement, cell: number, cells: number): void {
  style.left = `calc(var(--cell-width) * ${cell})`;
  style.width = `calc(var(--cell-width) * ${cells})`;
}

const PATTERNS_KEPT = 4000;

/** Empty boxes, by their look and place. A copy shares its pattern's style, which is slow to parse and to work out. */
const patterns = new Map<string, HTMLElement>();

interface Box {
  readonly pattern: HTMLElement;
  readonly element: HTMLElement;
  readonly text: Text;
}

function sameRow(a: Row, b: Row): boolean {
  const sameLook = a.banded === b.banded && a.hidesBelow === b.hidesBelow && a.emphasis === b.emphasis;
  if (!sameLook || a.spans.length !== b.spans.length) return false;
  return a.spans.every((span, i) => span.text === b.spans[i]?.text && sameStyle(span, b.spans[i]));
}

export class RowView {
  readonly element = element('div', { class: 'row' });
  private readonly boxes: Box[] = [];
  private drawn: Row | undefined;

  constructor(private readonly font: GridFont) {}

  draw(row: Row): void {
    if (this.drawn && sameRow(row, this.drawn)) return;
    this.drawn = row;
    let [count, cell] = [0, 0];
    for (const span of row.spans) {
      for (const piece of piecesOf(span.text, (character) => this.font.advance(character))) {
        this.drawBox(count++, patternFor(piece, span, cell), piece.text);
        cell += piece.cells;
      }
    }
    for (const surplus of this.boxes.splice(count)) surplus.element.remove();
    this.element.classList.toggle('banded', row.banded === true);
    this.element.classList.toggle('hides-below', row.hidesBelow === true);
    for (const name of ['current', 'dim']) this.element.classList.toggle(name, row.emphasis === name);
  }

  /** A box that keeps its look and place is only given its text. */
  private drawBox(index: number, pattern: HTMLElement, text: string): void {
    const old = this.boxes[index];
    if (old?.pattern === pattern) {
      if (old.text.data !== text) old.text.data = text;
      return;
    }
    const box = { pattern, element: pattern.cloneNode(true) as HTMLElement, text: new Text(text) };
    (box.element.firstElementChild ?? box.element).append(box.text);
    if (old) old.element.replaceWith(box.element);
    else this.element.append(box.element);
    this.boxes[index] = box;
  }
}

function patternFor(piece: Piece, span: Span, cell: number): HTMLElement {
  const { role, highlight, pen, token, colour, hilite } = span;
  const key = `${cell}/${piece.cells}/${piece.squeeze}/${role}/${highlight}/${pen}/${token}/${colour}/${hilite}`;
  let pattern = patterns.get(key);
  if (!pattern) {
    if (patterns.size >= PATTERNS_KEPT) patterns.clear();
    patterns.set(key, (pattern = emptyBox(piece, span)));
    placeOnCells(pattern, cell, piece.cells);
  }
  return pattern;
}

function emptyBox({ squeeze }: Piece, { role, highlight, pen, token, colour, hilite }: Span): HTMLElement {
  const box = element('span', { class: highlight ? `${role} ${highlight}` : role });
  if (colour && !highlight) box.dataset['colour'] = colour;
  if (hilite && !highlight) box.dataset['hilite'] = hilite;
  if (pen) box.dataset['pen'] = pen;
  if (token && role === 'text') box.dataset['token'] = token;
  if (squeeze !== undefined) {
    const glyph = element('span');
    if (squeeze < 1) glyph.style.transform = `scaleX(${squeeze})`;
    box.classList.add('alone');
    box.append(glyph);
  }
  return box;
}
