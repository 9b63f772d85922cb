import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeEnvironment } from '../../../electron/services/environment';
import { entryOf, NO_FACTS } from '../../../shared/file-manager/entry';
import { formatList, parseList } from '../../../shared/file-manager/list-format';
import { maskTest, patternTest } from '../../../shared/file-manager/patterns';
import { sortEntries } from '../../../shared/file-manager/sorting';
import { Paths } from '../../../shared/session/paths';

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

test('sorting with pauses gives the order of sorting at once', async () => {
  for (const count of [0, 1, 2048, 2049, 9000]) {
    const sizes = fc.sample(fc.nat(), count);
    const entries = sizes.map((size) => entryOf('', 'name', { ...NO_FACTS, size }));
    const sorted = await sortEntries(entries, { key: 'SIZE', descending: true, folders: '+' }, async () => undefined);
    expect(sorted.map(({ size }) => size)).toEqual(sizes.sort((a, b) => b - a));
  }
});
