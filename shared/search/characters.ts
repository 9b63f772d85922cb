const SURROGATE = /[\ud800-\udfff]/;
/** No character above this one has an upper or lower case. */
const LAST_CASED_CODE = 0x1e943;

/** The UTF-16 units that the character at `offset` takes. */
export function unitsAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}

/** The offset that follows the first `count` characters, or the text's length if it has fewer. */
export function offsetAfter(text: string, count: number): number {
  if (count >= text.length) return text.length;
  if (!SURROGATE.test(text.slice(0, count))) return count;
  let offset = 0;
  for (let passed = 0; passed < count && offset < text.length; passed++) offset += unitsAt(text, offset);
  return offset;
}

export function countCharacters(text: string): number {
  let count = 0;
  for (let offset = 0; offset < text.length; offset += unitsAt(text, offset)) count++;
  return count;
}

export type LetterCase = 'upper' | 'lower';

/** Changes case without moving a column: a letter such as ß, whose other case is two letters, stays as it is. */
export function recase(text: string, letterCase: LetterCase): string {
  const convert = (part: string): string => (letterCase === 'upper' ? part.toUpperCase() : part.toLowerCase());
  const converted = convert(text);
  if (converted.length === text.length) return converted;
  return text.replace(/[^]/gu, (character) =>
    convert(character).length === character.length ? convert(character) : character,
  );
}

/** A character as RegExp source that means the same inside and outside a class. */
export function escapeCode(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

export function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

let casedCharacters: string | undefined;

function listCasedCharacters(): string {
  const blockSize = 0x1000;
  let cased = '';
  for (let first = 0; first <= LAST_CASED_CODE; first += blockSize) {
    const codes: number[] = [];
    for (let code = first; code < first + blockSize; code++) codes.push(code);
    cased += String.fromCodePoint(...codes).replace(/\P{Cased}+/gu, '');
  }
  return cased;
}

/**
 * Widens the inside of a RegExp class to every case of its members. JavaScript's `i` flag can't be confined to a
 * part of a pattern, and it would blur `\p{Lu}` and `\p{Ll}`.
 */
export function inEveryCase(members: string): string {
  casedCharacters ??= listCasedCharacters();
  const exact = new RegExp(`[${members}]`, 'u');
  const variants = casedCharacters.match(new RegExp(`[${members}]`, 'giu')) ?? [];
  const added = variants.filter((variant) => !exact.test(variant));
  return members + added.map((variant) => escapeCode(codeOf(variant))).join('');
}
