const SURROGATE = /[\ud800-\udfff]/;
/** Long texts are taken in pieces, so that no array has an element for each of millions of characters. */
const PIECE = /.{1,4096}/gsu;
const SHORT = 256;

function offsetAfter(text: string, from: number, characters: number): number {
  let offset = from;
  for (let left = characters; left > 0 && offset < text.length; left--) offset += unitsAt(text, offset);
  return offset;
}

function unitsAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}

export function countCharacters(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let offset = 0; offset < text.length; offset += unitsAt(text, offset)) count++;
  return count;
}

/** Like `slice`, but counting code points. Neither bound is negative. */
export function sliceCharacters(text: string, start: number, end: number): string {
  if (!SURROGATE.test(text)) return text.slice(start, end);
  const from = offsetAfter(text, 0, start);
  return text.slice(from, offsetAfter(text, from, end - start));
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
