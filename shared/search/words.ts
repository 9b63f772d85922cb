import { codeOf, escapeCode } from './characters';
import { PatternError } from './spec';

export const DEFAULT_WORD_LINE = 'A-Z a-z 0-9';
const BLANK = 0x20;
const CASELESS_LETTERS = '\\p{Lo}\\p{Lm}\\p{M}';

/** A WORD line that holds one of these ranges holds its kin in every script. */
const BEYOND_ASCII = [
  { range: 'AZ', members: `\\p{Lu}\\p{Lt}${CASELESS_LETTERS}` },
  { range: 'az', members: `\\p{Ll}${CASELESS_LETTERS}` },
  { range: '09', members: '\\p{Nd}' },
];

type Range = readonly [first: number, last: number];

function parseRange(item: string): Range {
  const [, firstHex, lastHex] = /^([\da-f]{2})(?:-([\da-f]{2}))?$/i.exec(item) ?? [];
  if (firstHex) return [parseInt(firstHex, 16), parseInt(lastHex ?? firstHex, 16)];
  const [, first, last] = /^(.)(?:-(.))?$/su.exec(item) ?? [];
  if (first) return [codeOf(first), codeOf(last ?? first)];
  throw new PatternError(
    `${item} in the WORD line is not a character, two hex digits, or a range such as a-z or 30-39`,
  );
}

function rangeMembers(item: string): string {
  const [first, last] = parseRange(item);
  if (first > last) throw new PatternError(`The range ${item} in the WORD line must ascend`);
  const sidesOfBlank: Range[] = [
    [first, Math.min(last, BLANK - 1)],
    [Math.max(first, BLANK + 1), last],
  ];
  const own = sidesOfBlank
    .filter(([low, high]) => low <= high)
    .map(([low, high]) => `${escapeCode(low)}-${escapeCode(high)}`);
  const kin = BEYOND_ASCII.find(({ range }) => range === String.fromCodePoint(first, last));
  return own.join('') + (kin?.members ?? '');
}

/** The word characters, as the inside of a RegExp class. A blank WORD line means the default. */
export function wordMembers(wordLine: string): string {
  const items = wordLine.match(/[^ ]+/g);
  return items ? items.map(rangeMembers).join('') : wordMembers(DEFAULT_WORD_LINE);
}

/** Throws PatternError if the WORD line is malformed. */
export function wordCharacterTest(wordLine: string): (character: string) => boolean {
  const word = new RegExp(`^[${wordMembers(wordLine)}]`, 'u');
  return (character) => word.test(character);
}
