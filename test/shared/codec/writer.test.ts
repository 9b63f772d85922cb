import { expect, it } from 'vitest';
import { factoryFormatSettings, newFileFormat } from '../../../shared/codec/format';
import { TextWriter } from '../../../shared/codec/writer';
import { block, hex, latin1, open, type Settings } from './files';

const rewrite = (text: string, lines: string[], settings: Settings = {}) =>
  open(latin1(text), settings).saveLines(lines).toString('latin1');
const convert = (text: string, settings: Settings) => open(latin1(text)).save(undefined, settings);

it("writes a new file as UTF-8 with the platform's line end", () => {
  const writer = new TextWriter(newFileFormat(factoryFormatSettings, 'win32'), factoryFormatSettings);
  writer.add(block(['é', '']));
  expect(Buffer.concat(writer.finish())).toEqual(hex('c3a9 0d0a 0d0a'));
});

it('passes untouched blocks through as one view of the bytes that were read', () => {
  const bytes = latin1('a line\r\n'.repeat(20_000));
  const file = open(bytes);
  expect(file.stored.length).toBeGreaterThan(3);
  expect(file.write().map((part) => [part.buffer === bytes.buffer, part.length])).toEqual([[true, bytes.length]]);
});

it('leaves the last line without an end, unless that would lose it', () => {
  expect(rewrite('a\r\nb', ['a', 'b', 'c'])).toBe('a\r\nb\r\nc');
  expect(rewrite('a\nb', ['a'])).toBe('a');
  expect(rewrite('a\nb', ['a', ''])).toBe('a\n\n');
  expect(rewrite('a\n\x1a', ['a', 'b'])).toBe('a\nb\n\x1a');
});

it('does not let a CR and the LF of an empty line run together', () => {
  expect(open(latin1(rewrite('a\rb\rc\rd\re\n', [...'abcd', '']))).lines).toEqual([...'abcd', '']);
});

it('pads fixed records, drops only blanks past LRECL, and pads a short last one when another follows', () => {
  const fixed = { recfm: 'F', eol: 'NONE', lrecl: 3 } as const;
  expect(rewrite('abcdef', ['a', 'xyz  '], fixed)).toBe('a  xyz');
  expect(rewrite('abcd', ['abc', 'e'], fixed)).toBe('abce');
  expect(rewrite('abcd', ['abc', 'd', 'e'], fixed)).toBe('abcd  e  ');
  expect(convert('a\nbc\n', { recfm: 'F', lrecl: 3 })).toEqual(latin1('a  \nbc \n'));
});

it('converts between formats', () => {
  expect(convert('a\r\nb\n', { eol: 'CR' })).toEqual(latin1('a\rb\r'));
  expect(convert('A\nB', { source: 'EBCDIC', recfm: 'F', lrecl: 2 })).toEqual(hex('c140 c240'));
  expect(convert('A\n', { source: 'EBCDIC', recfm: 'V' })).toEqual(hex('00050000 c1'));
  expect(convert('\xe9\n', { source: 'UTF16' })).toEqual(hex('fffe e900 0a00'));
  expect(convert('a\n', { source: 'ANSI', eol: 'NL' })).toEqual(hex('61 85'));
  expect(open(latin1('a\fb\n'), { eol: 'AUTO' }).save(undefined, { eol: 'LF' })).toEqual(latin1('a\n\fb\n'));
  const cards = open(hex('c140 c240'), { source: 'EBCDIC', recfm: 'F', lrecl: 2 });
  expect(cards.save(undefined, { source: 'UTF8', recfm: 'U', preserve: 'OFF' })).toEqual(latin1('A\nB\n'));
});

it('applies PRESERVE and XTABS to untouched lines too', () => {
  expect(convert('a \\  \nb  \n', { preserve: 'OFF' })).toEqual(latin1('a \\\nb\n'));
  expect(convert('a \\  \nb  \n', { preserve: 'C' })).toEqual(latin1('a \\\nb  \n'));
  expect(open(latin1('a\tb\n'), { xtabs: 4 }).save()).toEqual(latin1('a   b\n'));
});

it('names the first lines that are too long, and counts the rest', () => {
  const save = () => convert(`${'ok\n'.repeat(20_000)}${'toolong\n'.repeat(5)}`, { lrecl: 4 });
  expect(save).toThrow(/^Line 20001 has 7 characters; LRECL is 4\. Line 20002 .* 2 more lines do not fit$/);
  expect(save).toThrow(expect.objectContaining({ firstLine: 20_001 }));
  expect(() => rewrite('ab', ['éa'], { eol: 'NONE', lrecl: 2 })).toThrow('Line 1 has 3 bytes; LRECL is 2');
  expect(() => rewrite('', ['x'.repeat(70_000)], { recfm: 'V' })).toThrow('RECFM V holds 65531');
  expect(() => convert('a\n', { recfm: 'F' })).toThrow('RECFM F needs an LRECL');
});

it('refuses a character that the encoding lacks', () => {
  expect(() => rewrite('\xe9\n', ['a', 'x→'])).toThrow("Line 2 has → (U+2192) in column 2, which ANSI can't hold");
  expect(() => rewrite('', ['a\udcff'], { source: 'UTF16' })).toThrow('half of a two-byte character');
  expect(() => rewrite('', ['a\udcffb'], { source: 'UTF16' })).toThrow("invalid byte X'FF' in column 2");
});

it('refuses what would read back as a line end', () => {
  expect(() => rewrite('a\n', ['a', 'b\nc'])).toThrow("Line 2 holds X'0A', which would read back as a line end");
  expect(() => rewrite('a\n', ['a\r', 'b'])).toThrow("Line 1 holds X'0D'");
  expect(() => convert('a,b\n', { eol: '2C' })).toThrow("Line 1 holds X'2C'");
  expect(() => rewrite('', ['a\x85b'], { source: 'EBCDIC' })).toThrow("Line 1 holds X'15'");
  expect(() => rewrite('', ['a\rb'], { eol: 'AUTO' })).toThrow('overprinting');
});
