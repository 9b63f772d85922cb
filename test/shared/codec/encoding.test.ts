import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import codePages from '../../../shared/codec/code-pages.json';
import { encodingNamed, tableFileName } from '../../../shared/codec/encoding';
import { canonicalEol, canonicalSource } from '../../../shared/codec/format';
import { hex } from './files';

const allBytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
const iconv = (page: string, input: Uint8Array) => spawnSync('iconv', ['-f', page, '-t', 'UTF-8'], { input });

describe.each(Object.keys(codePages))('%s', (name) => {
  const encoding = encodingNamed(name);
  const page = name === 'ANSI' ? 'CP1252' : name.replace('-', '');

  it('maps all 256 bytes both ways', () => {
    expect(encoding.encode(encoding.decode(allBytes))).toEqual(allBytes);
  });

  it.skipIf(process.platform !== 'linux' || iconv(page, hex('40')).status !== 0)('agrees with iconv', () => {
    const assigned = allBytes.filter((byte) => name !== 'ANSI' || !hex('818d8f909d').includes(byte));
    expect(encoding.decode(assigned)).toBe(iconv(page, assigned).stdout.toString());
  });
});

it('knows an encoding by any usual spelling', () => {
  const typed = ['ascii', 'Windows-1252', 'utf-8', 'UTF16LE', 'utf-16be', 'cp37', 'ibm1047', '01140', 'auto', 'mine'];
  expect(typed.map(canonicalSource).join(' ')).toBe('ANSI ANSI UTF8 UTF16 UTF16BE IBM-037 IBM-1047 IBM-1140 AUTO MINE');
  expect(['mine', 'ebcdic', 'auto'].map(tableFileName)).toEqual(['MINE.SOURCE', undefined, undefined]);
  expect(() => canonicalSource('../x')).toThrow('neither an encoding');
  expect(() => encodingNamed('IBM-999')).toThrow('there is no IBM-999.SOURCE');
});

it('takes the names and hex values of EOL, and nothing else', () => {
  expect(['crlf', 'autonl', '1e', "x'0d25'"].map(canonicalEol)).toEqual(['CRLF', 'AUTONL', '1E', '0D25']);
  for (const typed of ['', '123', 'GG', '0D0A00']) expect(() => canonicalEol(typed)).toThrow('EOL takes');
});

it('encodes nothing when a character does not fit', () => {
  expect(encodingNamed('IBM-037').encode('5 €')).toBeUndefined();
  expect(encodingNamed('EBCDIC').encode('5 €')).toEqual(Uint8Array.of(0xf5, 0x40, 0x9f));
  expect(encodingNamed('UTF8').encode('\ud800')).toBeUndefined();
});

it('shows each invalid byte as one character', () => {
  expect(encodingNamed('UTF8').decode(hex('41 e282 c3a9 eda080'))).toBe('A\udce2\udc82é\udced\udca0\udc80');
  expect(encodingNamed('UTF16').decode(hex('00d8 4100 42'))).toBe('\udc00\udcd8A\udc42');
});

describe("a user's table", () => {
  const digits = (value: number) => value.toString(16).toUpperCase();
  const table = (direction: string, map: (byte: number) => number) =>
    `${direction}  _0  _1  ${direction}\r\n` +
    Array.from({ length: 16 }, (_, row) => {
      const cells = Array.from({ length: 16 }, (_, column) => digits(map(row * 16 + column)).padStart(2, '0'));
      return `${digits(row)}_  ${cells.join('  ')}  ${digits(row)}_\r\n`;
    }).join('');
  const named = (text: string) => encodingNamed('mine', new Map([['MINE.SOURCE', text]]));
  const head = "TT  TITLE='X'  MODE=RT\r\n**  a comment\r\n4*  . < (  4*\r\n\r\n";
  const next = (byte: number) => (byte + 1) & 255;

  it('may give either direction', () => {
    expect(named(`${head}${table('EA', next)}//  _0`).decode(hex('40 7f'))).toBe('A€');
    expect(named(head + table('AE', next)).encode('A€')).toEqual(Uint8Array.of(0x42, 0x81));
  });

  it('keeps a byte that would not translate back as an invalid one', () => {
    const encoding = named(table('EA', (byte) => (byte === 0x42 ? 0x41 : byte)));
    expect(encoding.decode(hex('4142'))).toBe('A\udc42');
    expect(encoding.encode('A\udc42')).toEqual(Uint8Array.of(0x41, 0x42));
  });

  it('is refused with the cause when it is faulty', () => {
    expect(() => named(head + table('EA', (byte) => byte & 0xfe))).toThrow("X'01' does not translate back");
    expect(() => named(table('EA', next).replace('  05', '  G5'))).toThrow('line 2: a row needs 16 hex bytes');
    expect(() => named(table('EA', next).split('F_')[0])).toThrow('only 15 of 16 rows');
    expect(() => named(head)).toThrow('no EA or AE table');
  });
});
