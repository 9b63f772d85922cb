// The encodings, and the names that SOURCE and COLLATE know them by.

import { skipAscii } from './bytes';
import codePages from './code-pages.json';
import { CodecError } from './errors';
import { parseSourceTable } from './source-table';
import { decodeUtf16, decodeUtf8, encodeUtf16, encodeUtf8, invalidByteBase, textOfUnits } from './unicode';

export interface Encoding {
  readonly name: string;
  readonly family: 'utf8' | 'utf16le' | 'utf16be' | 'ascii' | 'ebcdic';
  /** The character that EOL NL stands for. */
  readonly newLine: string;
  /** Undefined if a character does not fit. */
  encode(text: string): Uint8Array | undefined;
  /** Each invalid byte becomes the lone surrogate U+DC00 + byte, which `encode` turns back into it. */
  decode(bytes: Uint8Array): string;
}

/** The text of users' translation tables, by the name that `tableFileName` gives. */
export type SourceTables = ReadonlyMap<string, string>;

const nextLine = '\x85';
const pages: Readonly<Record<string, string>> = { ...codePages, EBCDIC: codePages['IBM-1140'] };

function utf16(name: string, bigEndian: boolean): Encoding {
  return {
    name,
    family: bigEndian ? 'utf16be' : 'utf16le',
    newLine: nextLine,
    encode: (text) => encodeUtf16(text, bigEndian),
    decode: (bytes) => decodeUtf16(bytes, bigEndian),
  };
}

function codePage(name: string, characters: string): Encoding {
  const unitOf = Uint16Array.from({ length: 256 }, (_, byte) => characters.charCodeAt(byte));
  const byteOf = new Int16Array(0x10000).fill(-1);
  unitOf.forEach((unit, byte) => (byteOf[unit] = byte));
  const extendsAscii = unitOf.subarray(0, 0x80).every((unit, byte) => unit === byte);
  return {
    name,
    family: characters[0x40] === ' ' ? 'ebcdic' : 'ascii',
    newLine: characters.includes(nextLine) ? nextLine : codePages.ANSI[0x85]!,
    encode: (text) => encodeByTable(text, byteOf),
    decode: (bytes) =>
      extendsAscii && skipAscii(bytes, 0) === bytes.length ? decodeUtf8(bytes) : decodeByTable(bytes, unitOf),
  };
}

function encodeByTable(text: string, byteOf: Int16Array): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  let seen = 0;
  for (let at = 0; at < bytes.length; at++) seen |= bytes[at] = byteOf[text.charCodeAt(at)]!;
  return seen < 0 ? undefined : bytes;
}

function decodeByTable(bytes: Uint8Array, unitOf: Uint16Array): string {
  const ascii = new Uint8Array(bytes.length);
  let seen = 0;
  for (let at = 0; at < bytes.length && seen < 0x80; at++) seen |= ascii[at] = unitOf[bytes[at]!]!;
  if (seen < 0x80) return decodeUtf8(ascii);
  const units = new Uint16Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) units[at] = unitOf[bytes[at]!]!;
  return textOfUnits(units);
}

const made = new Map<string, Encoding>([
  ['UTF8', { name: 'UTF8', family: 'utf8', newLine: nextLine, encode: encodeUtf8, decode: decodeUtf8 }],
  ['UTF16', utf16('UTF16', false)],
  ['UTF16BE', utf16('UTF16BE', true)],
]);

function builtInName(spelling: string): string | undefined {
  const word = spelling.toUpperCase().replace(/[-_ ]/g, '');
  if (/^(ANSI|ASCII|(WINDOWS|WIN|CP|MS)?1252)$/.test(word)) return 'ANSI';
  if (word === 'UTF16LE') return 'UTF16';
  if (/^(UTF8|UTF16|UTF16BE|EBCDIC)$/.test(word)) return word;
  const page = `IBM-${/^(?:IBM|CP|CCSID|EBCDIC)?0*(\d+)$/.exec(word)?.[1]?.padStart(3, '0')}`;
  return page in pages ? page : undefined;
}

/** The usual spelling of a built-in encoding, or else the name of a user's table, which may not exist. */
export function canonicalEncoding(spelling: string): string {
  const name = builtInName(spelling) ?? spelling.toUpperCase();
  if (/^[\p{L}\p{N}_$#@-]+$/u.test(name)) return name;
  throw new CodecError(`"${spelling}" is neither an encoding nor the name of a .SOURCE table`);
}

/** The file in the settings folder that a SOURCE or COLLATE name needs, if it needs one. */
export function tableFileName(spelling: string): string | undefined {
  const name = canonicalEncoding(spelling);
  return name === 'AUTO' || builtInName(name) ? undefined : `${name}.SOURCE`;
}

export function encodingNamed(spelling: string, tables?: SourceTables): Encoding {
  const name = canonicalEncoding(spelling);
  if (builtInName(name)) return madeOnce(name, () => codePage(name, pages[name]!));
  const fileName = `${name}.SOURCE`;
  const table = tables?.get(fileName);
  if (table === undefined) {
    throw new CodecError(
      `${name} is not an encoding, and there is no ${fileName}; try ANSI, UTF8, UTF16, UTF16BE, EBCDIC or a page such as IBM-1047`,
    );
  }
  return madeOnce(`${name} ${table}`, () => {
    const characters = parseSourceTable(fileName, table).map(
      (ansi, byte) => codePages.ANSI[ansi] ?? String.fromCharCode(invalidByteBase + byte),
    );
    return codePage(name, characters.join(''));
  });
}

/** Two encodings are the same when they are the same object. */
function madeOnce(key: string, make: () => Encoding): Encoding {
  if (!made.has(key)) made.set(key, make());
  return made.get(key)!;
}

/** The fewest bytes that a character takes. */
export function unitSize({ family }: Encoding): number {
  return family === 'utf16le' || family === 'utf16be' ? 2 : 1;
}

/** For the blank and the line-end characters, which every encoding has. */
export function bytesOf(text: string, encoding: Encoding): Uint8Array {
  const bytes = encoding.encode(text);
  if (!bytes) throw new CodecError(`${encoding.name} lacks a character that this EOL needs`);
  return bytes;
}
