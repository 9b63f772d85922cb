import { recase } from '../search/characters';
import { cellWidth, positionOfCell, type Measure } from '../text/cells';
import { unitsAt } from '../text/columns';
import type { Role, Span } from './screen';

export type Style = Omit<Span, 'text'>;

/** Which cells of a line are drawn. */
export interface Window {
  readonly left: number;
  readonly cells: number;
  readonly measure: Measure;
  /** FOLD: show letters in upper case. */
  readonly fold?: boolean;
}

/** Control and format characters, lone surrogates (which stand for invalid bytes) and line separators. */
const NO_GLYPH = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/u;
const CONTROL_PICTURES = 0x2400;

function standIn(codePoint: number): string {
  if (codePoint < 0x20) return String.fromCharCode(CONTROL_PICTURES + codePoint);
  return codePoint >= 0xd800 && codePoint <= 0xdfff ? '\ufffd' : '·';
}

export function sameStyle(a: Style, b: Style): boolean {
  if (a === b) return true;
  const sameLook = a.colour === b.colour && a.hilite === b.hilite;
  return sameLook && a.role === b.role && a.highlight === b.highlight && a.pen === b.pen && a.token === b.token;
}

/** Gathers characters into as few spans as their styles allow. */
export class SpanList {
  readonly spans: Span[] = [];

  add(text: string, style: Style): this {
    const last = this.spans.at(-1);
    if (last && sameStyle(last, style)) this.spans[this.spans.length - 1] = { ...last, text: last.text + text };
    else if (text !== '') this.spans.push({ ...style, text });
    return this;
  }

  /**
   * Adds the part of a text that lies in the window. `styleAt` gets each character's offset and column. Blanks follow
   * the text up to column `padTo`.
   */
  addText(text: string, window: Window, styleAt: (offset: number, column: number) => Style, padTo = 0): this {
    const { left, cells, measure, fold } = window;
    let { column, offset, cell } = positionOfCell(text, left, measure);
    // Adding makes a new span, so characters of one style are added together.
    let run = '';
    let runStyle: Style | undefined;
    const gather = (piece: string, style: Style): void => {
      if (runStyle && !sameStyle(runStyle, style)) {
        this.add(run, runStyle);
        run = '';
      }
      run += piece;
      runStyle = style;
    };
    for (; cell < left + cells && (offset < text.length || column <= padTo); column++) {
      const codePoint = text.codePointAt(offset) ?? 0x20;
      const character = String.fromCodePoint(codePoint);
      const width = measure(codePoint, cell);
      const shown = Math.min(cell + width, left + cells) - Math.max(cell, left);
      const style = styleAt(offset, column);
      if (shown < width || (codePoint === 0x09 && measure(0x09, 0) !== measure(0x20, 0)))
        gather(' '.repeat(shown), style);
      else if (NO_GLYPH.test(character)) gather(standIn(codePoint).padEnd(width), { ...style, role: 'control' });
      else gather((fold ? recase(character, 'upper') : character) + ' '.repeat(width - cellWidth(codePoint)), style);
      cell += width;
      offset += unitsAt(text, offset);
    }
    return runStyle ? this.add(run, runStyle) : this;
  }
}

/** One span of text that is the editor's own, or that may be cut to fit. */
export function plainSpans(text: string, role: Role, cells: number): Span[] {
  const style = { role };
  return new SpanList().addText(text, { left: 0, cells, measure: cellWidth }, () => style).spans;
}

export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += cellWidth(character.codePointAt(0) ?? 0);
  return width;
}
