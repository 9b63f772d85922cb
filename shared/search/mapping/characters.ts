import { offsetAfter } from '../characters';

/** Long texts are taken in pieces, so that no array has an element for each of millions of characters. */
const PIECE = /.{1,4096}/gsu;
const SHORT = 256;

/** Like `slice`, but counting code points. Neither bound is negative. */
export function sliceCharacters(text: string, start: number, end: number): string {
  return text.slice(offsetAfter(text, start), offsetAfter(text, end));
}

export function reverseCharacters(text: string): string {
  const pieces = text.length <= SHORT ? [text] : (text.match(PIECE) ?? []);
  return pieces
    .reverse()
    .map((piece) => [...piece].reverse().join(''))
    .join('');
}

/** Replaces each character, from left to right. */
export function mapCharacters(text: string, replace: (character: string) => string): string {
  if (text.length > SHORT) return text.replace(PIECE, (piece) => Array.from(piece, replace).join(''));
  let mapped = '';
  for (const character of text) mapped += replace(character);
  return mapped;
}

/** Short enough to quote in a message. */
export function abbreviated(text: string): string {
  const start = sliceCharacters(text, 0, 40);
  return start === text ? text : `${start}...`;
}
