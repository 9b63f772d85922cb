import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';
import { expectRefusal, expectResult, pensOf, type Example } from './examples';

describe('SORT', () => {
  it.each<Example>([
    ['takes one column as the start of the key', 'a2~b1', ['> SORT 2'], 'b1~a2'],
    ['ends a key at its letter', 'a1~b2~c2', ['> SORT 2 D 1 1 D'], 'c2~b2~a1'],
    ['C and then T gives dictionary order', 'B~a~b~A', ['> SORT C', '> SORT T'], 'A~a~B~b'],
    ['is stable going down too', 'a1~b1~a2', ['> SORT 1 1 D'], 'b1~a1~a2'],
    ['shows the lines that it sorts', 'b~a', ['@1 X', '> SORT'], 'a~b'],
    ['leaves notes in place', 'b~a', ['@1 NOTE', '> SORT'], 'a~note|~b'],
    ['moves ==CHG> with the text', 'a~m', ['> C a z', '> SORT', '> L ALL CHG MX'], 'm~x|z'],
    ['UNIQ pads with blanks', 'a ~A~b', ['> SORT UNIQ'], 'a ~b'],
    ['UNIQ empties the last places', 'b~-~b~a', ['@2 X', '> SORT NX UNIQ'], 'a~x|-~b'],
    ['follows COLLATE', '1~A~a', ['> COLLATE EBCDIC', '> SORT C'], 'a~A~1'],
    ['loses no text to a line that I opens', 'b~a', ['@1 I || > SORT', '>'], 'a~b'],
  ])('%s', (...row) => expectResult(...row));

  it('moves colours with the text, and leaves the line ends in place', async () => {
    const user = await editing('b\r\na');
    await user.do('> F b +RED', '> SORT', '> SAVE');
    expect(pensOf(user)).toEqual(['', 'd']);
    expect(user.read()).toBe('a\r\nb');
  });

  it('does not modify a file that is in order', async () => {
    const user = await editing(['a', 'b']);
    await user.do('> SORT');
    expect(user.edit.modified).toBe(false);
  });

  const line = fc.string({
    unit: fc.constantFrom('a', 'A', 'b', ' ', '     ', '\t', 'aaaa', 'é', 'Ж', 'ж', '\uff21', '😀'),
    maxLength: 4,
  });
  const key = fc.record({
    left: fc.integer({ min: 1, max: 6 }),
    width: fc.integer({ min: 0, max: 20 }),
    how: fc.constantFrom('AC', 'AT', 'DC', 'DT'),
  });

  function compare(keys, a: string, b: string) {
    for (const { left, width, how } of keys) {
      const [x, y] = [a, b].map((text) => Array.from(how[1] === 'T' ? text.toUpperCase() : text));
      for (let i = left - 1; i < left + width; i++) {
        const difference = (x[i] ?? ' ').codePointAt(0)! - (y[i] ?? ' ').codePointAt(0)!;
        if (difference) return how[0] === 'D' ? -difference : difference;
      }
    }
    return 0;
  }

  it('agrees with a stable sort by code point, for any keys', async () => {
    const file = fc.array(line, { minLength: 1, maxLength: 400, size: 'max' });
    await fc.assert(
      fc.asyncProperty(
        file,
        fc.array(key, { minLength: 1, maxLength: 3 }),
        fc.boolean(),
        async (lines, keys, unique) => {
          const user = await editing(lines);
          const criteria = keys.map(({ left, width, how }) => `${left} ${left + width} ${how}`).join(' ');
          await user.do(`> SORT ${criteria}${unique ? ' UNIQ' : ''}`);
          const sorted = [...lines].sort((a, b) => compare(keys, a, b));
          expect(user.texts).toEqual(
            sorted.filter((text, i) => !unique || i === 0 || compare(keys, sorted[i - 1], text)),
          );
        },
      ),
      { numRuns: 60 },
    );
  });

  it('sorts more lines than it handles between two pauses', async () => {
    const lines = Array.from({ length: 70_000 }, (_, i) => `same          ${(i * 7919) % 50_021}`);
    const user = await editing(lines);
    await user.do('> SORT', '> SAVE');
    expect(user.read() === `${lines.sort().join('\n')}\n`).toBe(true);
  });

  it.each([
    ['SORT A D', 'both A and D'],
    ['SORT 1 2 A D', 'no columns'],
    ['SORT 0', 'count from 1'],
  ])('refuses %s', (...row) => expectRefusal(...row));
});
