import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { encodingNamed } from '../../../shared/codec/encoding';
import { decodeText, startsPage } from '../../../shared/codec/reader';
import { hex, latin1, open } from './files';

describe('the same text, however it was saved', () => {
  const cases = ['UTF8', 'UTF16', 'UTF16BE', 'ANSI'].flatMap((name) =>
    (name === 'ANSI' ? [''] : ['', '\ufeff']).flatMap((bom) => ['\n', '\r\n', '\r'].map((end) => ({ name, bom, end }))),
  );
  it.each(cases)('is found unaided in %j', ({ name, bom, end }) => {
    const western = ['Grüße für 5 €', '', 'naïve'];
    for (const lines of name === 'ANSI' ? [western] : [western, ['Привет мир', 'да'], ['日本語の文章', '東京']]) {
      const bytes = encodingNamed(name).encode(bom + lines.join(end) + end);
      const { format } = open(bytes);
      expect([format.encoding.name, format.bom]).toEqual([name, bom !== '']);
      expect(format.lineEndName).toBe({ '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' }[end]);
      expect(open(bytes).lines).toEqual(lines);
      expect(decodeText(bytes)).toEqual(lines);
    }
  });
});

it('finds Windows-1252 by one byte at the end of a long file, but not by one damaged byte in UTF-8', () => {
  expect(open(latin1(`${'plain\n'.repeat(50_000)}caf\xe9\n`)).lines.at(-1)).toBe('café');
  expect(open(Buffer.concat([Buffer.from('é ü '), hex('ff')])).lines).toEqual(['é ü \udcff']);
});

it('does not take a text with some NULs for UTF-16', () => {
  for (const text of ['a\0b\n', 'abc\0def\n', 'ab\n\0cd\n', '\0\0\0\0', 'a\0', 'a\0b\0c\nd\0e\n']) {
    expect(open(latin1(text)).format.encoding.name, JSON.stringify(text)).toBe('UTF8');
  }
});

it("keeps a lone CR as data among LFs, and hides a final X'1A'", () => {
  expect(open(latin1('a\rb\nc\r\nd\r\r\n\x1a')).lines).toEqual(['a\rb', 'c', 'd\r']);
  expect(open(latin1('')).lines).toEqual([]);
});

it("ends EBCDIC lines at X'15' and X'25', but not in records", () => {
  const bytes = hex('c1 15 c2 25 c3 15');
  expect(open(bytes, { source: 'EBCDIC' }).lines).toEqual(['A', 'B', 'C']);
  expect(open(bytes, { source: 'EBCDIC', eol: 'NL' }).lines).toEqual(['A', 'B\nC']);
  expect(open(bytes, { source: 'EBCDIC', recfm: 'F', lrecl: 3 }).lines).toEqual(['A\x85B', '\nC\x85']);
  expect(open(hex('c125c2 15 c3c4c5 15'), { source: 'EBCDIC', recfm: 'F', lrecl: 3 }).lines).toEqual(['A\nB', 'CDE']);
});

it('reads the three kinds of RDW, and shows what follows a damaged one', () => {
  expect(open(hex('00060000 4142 00040000'), { recfm: 'V' }).lines).toEqual(['AB', '']);
  expect(open(hex('00000002 4142'), { recfm: 'VBI' }).lines).toEqual(['AB']);
  expect(open(hex('02000000 4142'), { recfm: 'VLI' }).lines).toEqual(['AB']);
  const damaged = open(hex('00050000 41 00090000 42'), { recfm: 'V' });
  expect(damaged.lines).toEqual(['A', '\0\t\0\0B']);
  expect(damaged.notices[0]).toContain('no valid RDW at byte 6');
});

it('tells of a short last record, and of an LRECL that is still to be set', () => {
  expect(open(latin1('abcde'), { eol: 'NONE', lrecl: 3 }).notices[0]).toContain('only 2 of 3 bytes');
  expect(open(latin1('a\n'), { eol: 'NONE' })).toMatchObject({
    lines: ['a'],
    notices: [expect.stringMatching(/LRECL/)],
  });
});

it('expands tabs by characters under XTABS', () => {
  expect(open(Buffer.from('😀\tb\t\tc\n'), { xtabs: 4 }).lines).toEqual(['😀   b       c']);
});

describe('printer output', () => {
  it('has pages, and loses its spurious CRs', () => {
    const file = open(latin1('\fa\r\r\nb\nc\r\fd\r\n\fe\ff\n\x1a'), { eol: 'AUTO' });
    expect(file.lines).toEqual(['a', 'b', 'c', 'd', 'e', 'f']);
    expect(file.ends.map(startsPage)).toEqual([true, false, false, true, true, true]);
  });

  it('overprints at a lone CR under AUTO, and starts a line there under AUTONL', () => {
    const bytes = latin1('A _B\r_CDB_\nXY\rZ\n');
    expect(open(bytes, { eol: 'AUTO' }).lines).toEqual(['ACDB_', 'XY']);
    expect(open(bytes, { eol: 'AUTO' }).notices).toEqual([expect.stringContaining('clash in line 2:')]);
    expect(open(bytes, { eol: 'AUTONL' }).lines).toEqual(['A _B', '_CDB_', 'XY', 'Z']);
  });

  it('keeps any number of spurious CRs', () => {
    const bytes = latin1(`a${'\r'.repeat(40)}\nb\n`);
    expect(open(bytes, { eol: 'AUTONL' }).lines).toEqual(['a', 'b']);
    expect(open(bytes, { eol: 'AUTONL' }).save()).toEqual(bytes);
  });
});

it('advises on EBCDIC, and on nothing else', () => {
  const ebcdic = (text: string) => encodingNamed('EBCDIC').encode(text);
  const cards = ['//PAY JOB (1),CLASS=A', '//STEP1 EXEC PGM=IEFBR14', '//'].map((card) => card.padEnd(80)).join('');
  expect(open(ebcdic(cards)).notices).toEqual([expect.stringContaining('SOURCE EBCDIC, LRECL 80')]);
  expect(open(ebcdic('\0\x05\0\0A'.replace('\x05', '\x87').replace('A', 'HELLO WORLD 123456X'))).notices).toEqual([
    expect.stringContaining('RECFM V'),
  ]);
  expect(open(latin1('\xc4rger \xfcber \xd6l\n')).notices).toEqual([]);
});

const samples = new URL('../../../../shared/samples/', import.meta.url);

describe.skipIf(!existsSync(samples))('real files', () => {
  const sample = (name: string) => readFileSync(new URL(name, samples));

  it.each([
    ['dailytran', 350],
    ['trancatg', 60],
  ])('reads %s as its ASCII copy', (name, lrecl) => {
    const copy = open(sample(`ebcdic/${name}.txt`)).lines;
    for (const recfm of ['U', 'F'] as const) {
      expect(open(sample(`ebcdic/${name}.fb${lrecl}`), { source: 'IBM-037', lrecl, recfm }).lines).toEqual(copy);
    }
  });

  it.each(['dailytran.fb350', 'trancatg.fb60', 'export.fb500'])('names the LRECL of %s', (name) => {
    expect(open(sample(`ebcdic/${name}`)).notices).toEqual([expect.stringContaining(`LRECL ${name.split('fb')[1]} `)]);
  });

  it('changes one word among packed and binary fields', () => {
    const bytes = sample('ebcdic/export.fb500');
    const file = open(bytes, { source: 'IBM-037', lrecl: 500 });
    const { index, 0: word } = /[A-Z][a-z]{4}/.exec(file.lines[3]);
    const expected = Buffer.from(bytes).fill(0xe9, 1500 + index, 1505 + index);
    expect(file.saveLines(file.lines.with(3, file.lines[3].replace(word, 'ZZZZZ'))).equals(expected)).toBe(true);
  });

  it('keeps mixed line ends', () => {
    const file = open(sample('mixed-line-ends.txt'));
    expect([file.format.lineEndName, file.ends.filter(Boolean).length]).toEqual(['CRLF', 1]);
    expect(file.save(file.decoded)).toEqual(sample('mixed-line-ends.txt'));
  });
});
