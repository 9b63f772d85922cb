import { cellWidth } from '../../shared/text/cells';

/** Text that is drawn in one box. */
export interface Piece {
  readonly text: string;
  readonly cells: number;
  /** Set for a character that stands alone in its box: how much to narrow its glyph, 1 if it fits. */
  readonly squeeze?: number;
}

const ASCII = /^[ -~]*$/;
/** Characters that neither join their neighbours nor change their order. */
const INDEPENDENT = /[ -~\xa0-\xac\xae-\xff\u2010-\u2027\u2500-\u259f\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u;
const COMBINING = /\p{M}/u;
/** A combining mark is a column of its own, so it is shown on this instead of on the letter before it. */
const MARK_CARRIER = '\u25cc';
const EXACT = 1e-4;

/**
 * Cuts text so that every character lands on its cell. Characters that are exactly one cell wide share a box. Any
 * other gets its own, which also keeps right-to-left text in the order of its columns.
 */
export function piecesOf(text: string, advance: (character: string) => number): Piece[] {
  if (ASCII.test(text)) return text ? [{ text, cells: text.length }] : [];
  const pieces: Piece[] = [];
  for (const character of text) {
    const cells = cellWidth(character.codePointAt(0) ?? 0);
    const glyph = COMBINING.test(character) ? MARK_CARRIER + character : character;
    const last = pieces.at(-1);
    if (glyph !== character || cells !== 1 || !INDEPENDENT.test(glyph) || Math.abs(advance(glyph) - 1) > EXACT) {
      pieces.push({ text: glyph, cells, squeeze: Math.min(1, cells / advance(glyph)) });
    } else if (last && last.squeeze === undefined) {
      pieces[pieces.length - 1] = { text: last.text + glyph, cells: last.cells + 1 };
    } else {
      pieces.push({ text: glyph, cells });
    }
  }
  return pieces;
}
