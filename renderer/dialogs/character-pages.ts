import { hexOf } from '../../shared/codec/bytes';
import type { Encoding } from '../../shared/codec/encoding';

/** 256 characters. A code that stands for no character has none. */
export interface CharacterPage {
  readonly title: string;
  readonly characters: readonly (string | undefined)[];
}

/** By the code point's high digits. */
export const UNICODE_PAGES: ReadonlyMap<number, string> = new Map([
  [0x00, 'ASCII and Latin-1'],
  [0x01, 'More Latin letters'],
  [0x03, 'Accents and Greek'],
  [0x04, 'Cyrillic'],
  [0x05, 'Armenian and Hebrew'],
  [0x06, 'Arabic'],
  [0x20, 'Punctuation and currency'],
  [0x21, 'Letter-like signs and arrows'],
  [0x22, 'Mathematics'],
  [0x23, 'Technical and APL'],
  [0x25, 'Boxes, blocks and shapes'],
  [0x26, 'Symbols'],
  [0x27, 'Dingbats'],
  [0x30, 'Kana'],
  [0xff, 'Full-width forms'],
  [0x1f6, 'Emoji'],
]);

const NO_CHARACTER = /^$|[\p{Cs}\p{Cn}]/u;

function pageOf(title: string, characterOf: (code: number) => string): CharacterPage {
  const characters = Array.from({ length: 256 }, (_, code) => characterOf(code));
  return { title, characters: characters.map((character) => (NO_CHARACTER.test(character) ? undefined : character)) };
}

export function unicodePage(high: number): CharacterPage {
  const title = `U+${hexOf(high * 256, 4)} ${UNICODE_PAGES.get(high) ?? ''}`.trim();
  return pageOf(title, (low) => String.fromCodePoint(high * 256 + low));
}

/** Undefined for an encoding of Unicode. */
export function codePage(encoding: Encoding): CharacterPage | undefined {
  if (encoding.family.startsWith('utf')) return undefined;
  return pageOf(`${encoding.name}, this file's encoding`, (byte) => encoding.decode(Uint8Array.of(byte)));
}

export function describe(character: string, encoding: Encoding): string {
  const bytes = encoding.encode(character);
  const stored = bytes ? `X'${Array.from(bytes, (byte) => hexOf(byte)).join('')}'` : 'not';
  return `U+${hexOf(character.codePointAt(0) ?? 0, 4)}, ${stored} in ${encoding.name}`;
}
