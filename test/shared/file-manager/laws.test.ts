import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeEnvironment } from '../../../electron/services/environment';
import { linesOf } from '../../../shared/codec/block';
import { readText } from '../../../shared/codec/reader';
import { entryOf, NO_FACTS } from '../../../shared/file-manager/entry';
import { formatList, parseList } from '../../../shared/file-manager/list-format';
import { maskTest, patternTest } from '../../../shared/file-manager/patterns';
import { plainText } from '../../../shared/file-manager/search/plain-files';
import { sortEntries } from '../../../shared/file-manager/sorting';
import { Paths } from '../../../shared/session/paths';
import { FACTORY_PROFILE } from '../../../shared/session/profile';

const paths = new Paths({ ...describeEnvironment(), platform: 'linux' });
const textOf = (characters: string) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 8 });

function fits(mask: string[], name: string[]): boolean {
  const [first, ...rest] = mask;
  if (first === undefined) return name.length === 0;
  if (first === '*') return fits(rest, name) || (name.length > 0 && fits(mask, name.slice(1)));
  return (
    name.length > 0 && (first === '?' || first.toLowerCase() === name[0]?.toLowerCase()) && fits(rest, name.slice(1))
  );
}

test('a mask takes the names that trying every way takes', () => {
  fc.assert(
    fc.property(
      textOf('aB**?(😀'),
      textOf('Ab(😀\n'),
      (mask, name) => maskTest(mask)(name) === fits([...mask], [...name]),
    ),
    { numRuns: 2000 },
  );
});

test('a mask with many stars does not backtrack without end', () => {
  expect(maskTest(`${'*a'.repeat(40)}*b`)('a'.repeat(255))).toBe(false);
});

test.each([
  ['*.TXT;-Test*.*', false],
  ['*.TXT;-Test*.*;*File.*', true],
  ['-*.tmp', true],
  ['', true],
])('of the patterns "%s" the last that fits decides', (patterns, taken) => {
  expect(patternTest(patterns)('TestFile.txt')).toBe(taken);
});

test('a file list is read as it was written, whatever its names and notes hold', () => {
  const odd = textOf('a |"\\*?;\n\r\té/');
  const request = fc.record(
    { path: odd.map((name) => `/${name}`), forgotten: fc.boolean(), note: odd },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(request), (requests) => {
      expect(parseList('', formatList({ requests }, paths).split('\n'), paths).requests).toEqual(requests);
    }),
  );
});

test('a file that FF takes for plain has the lines that the codec gives it', () => {
  const piece = fc.constantFrom(
    'a',
    ' ',
    '\t',
    'é',
    '\n',
    '\n',
    '\r\n',
    '\r\n',
    '\r',
    '\f',
    '\x85',
    '\u2028',
    '\ufeff',
    '\x1a',
    '\0',
  );
  let plain = 0;
  const agrees = (pieces: string[], encoding: BufferEncoding) => {
    const bytes = Buffer.from(pieces.join(''), encoding);
    const text = plainText(bytes, FACTORY_PROFILE);
    const lines = [...readText(bytes, FACTORY_PROFILE, 'linux').blocks].flatMap((block) => linesOf(block.decode()));
    if (text !== undefined) plain++;
    return text === undefined || text === lines.map((line) => `${line}\n`).join('');
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 6 }), fc.constantFrom('utf8', 'latin1', 'utf16le'), agrees), {
    numRuns: 3000,
  });
  expect(plain).toBeGreaterThan(500);
});

test('sorting with pauses gives the order of sorting at once', async () => {
  for (const count of [0, 1, 2048, 2049, 9000]) {
    const sizes = fc.sample(fc.nat(), count);
    const entries = sizes.map((size) => entryOf('', 'name', { ...NO_FACTS, size }));
    const sorted = await sortEntries(entries, { key: 'SIZE', descending: true, folders: '+' }, async () => undefined);
    expect(sorted.map(({ size }) => size)).toEqual(sizes.sort((a, b) => b - a));
  }
});
