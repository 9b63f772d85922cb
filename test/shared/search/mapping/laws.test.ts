import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PatternError } from '../../../../shared/search/spec';
import { environmentWith, expectRefusal, map } from './fixture';

const words = (list: string) => fc.constantFrom(...list.split(' '));
const joined = (part: fc.Arbitrary<string>, maxLength: number, separator = '') =>
  fc.array(part, { maxLength }).map((parts) => parts.join(separator));

const text = fc.string({ unit: fc.constantFrom(...'aB 019-,ßİ😀'), minLength: 1, maxLength: 600, size: 'max' });
const column = fc.integer({ min: 1, max: 12 });

describe('any mapping', () => {
  const code = words(`> < >< CC UC IC SC TC SQ RP L R C T P Z RV M D DC RC RA RR X AX XE DD 2DXS X1D4ZC SD SXF SV DV`);
  const calculation = joined(words('X A 0 9H17 .H16 + - * / % << >> +> # ## $$ ! = := :: <: ( ) [ ] , ;'), 7);
  const quoted = fc.oneof(
    words(`'a=b' '0'='00' '1':'' '41'X '2' '*' 'A' 'K' '`),
    calculation.map((c) => `'${c}'`),
  );
  const columns = words('0 \\0 . .2 1 2-5 3-1* 2/2* \\2+ -4 4+ 9999 1000000 99999999999999999999');
  const optional = (part: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), part);
  const item = fc.tuple(optional(code), optional(quoted), optional(columns)).map((parts) => parts.join(''));
  const anything = fc.string({ unit: 'binary' });
  const source = fc.oneof({ arbitrary: joined(item, 3, ' '), weight: 8 }, anything, fc.string());

  it('gives a result of bounded length or a PatternError', () => {
    const found = fc.oneof(fc.nat().map(String), fc.string(), anything, source);
    let results = 0;
    fc.assert(
      fc.property(source, source, found, (mapping, variable, data) => {
        let outcome: unknown;
        try {
          outcome = map(mapping, data, environmentWith({ A: variable }));
        } catch (error) {
          return error instanceof PatternError;
        }
        results++;
        return typeof outcome === 'string' && outcome.length <= 1_000_000 + 4 * data.length;
      }),
      { numRuns: 4000 },
    );
    expect(results).toBeGreaterThan(400);
  });

  it.each([
    ['repeats of repeats', 'RP999 RP999 RP999', 'would be longer'],
    ['doubling again and again', '. '.repeat(60), 'would be longer'],
    ['a replacement that multiplies', `RP99999 RA'x=${'y'.repeat(9000)}'`, 'would be longer'],
    ['a long literal repeated', `'${'y'.repeat(9000)}'1000000`, 'would be longer'],
    ['many passes over a long result', `L999999 ${'T`.` '.repeat(1000)}`, 'too much work'],
    ['many long dynamic values', "'1 '4000 DV D1+ ".repeat(500), 'too much work'],
    ['all of Unicode as a range', '[Ā-\u{10ffff}]', 'more than 10000 characters'],
    ['deep parentheses', `SD'${'('.repeat(4000)}'`, 'more than 1000 parts'],
    ['variables that fan out', "SV'A'", 'longer than 10000 characters'],
  ])('is stopped at %s', (_, mapping, message) => {
    const fan = (name: string) => `SV'${name}' `.repeat(100);
    const environment = environmentWith({ A: fan('B'), B: fan('C'), C: fan('D'), D: fan('E'), E: '' });
    expectRefusal(() => map(mapping, 'x', environment), message);
  });
});

describe('columns are code points', () => {
  it('a range agrees with an array of the characters, from either end', () => {
    fc.assert(
      fc.property(text, column, column, (found, a, b) => {
        const pick = (characters: string[]) => {
          const part = characters.slice(Math.min(a, b) - 1, Math.max(a, b));
          return (a > b ? part.reverse() : part).join('');
        };
        expect(map(`${a}-${b}`, found)).toBe(pick([...found]));
        expect(map(`${a}-${b}*`, found)).toBe(pick([...found].reverse()));
      }),
    );
  });

  it('reversing twice changes nothing', () => {
    fc.assert(fc.property(text, (found) => map('\\1+ RV', found) === found));
  });

  it('a range and column 0 together hold every character once', () => {
    const sorted = (value: string) => [...value].sort().join('');
    fc.assert(fc.property(text, column, column, (found, a, b) => sorted(map(`${a}-${b} 0`, found)) === sorted(found)));
  });

  it('changing case moves no column', () => {
    const source = words('UC LC IC SC TC Z');
    fc.assert(fc.property(text, source, (found, item) => [...map(item, found)].length === [...found].length));
  });

  it('alignment gives exactly the width asked for', () => {
    fc.assert(
      fc.property(text, words('L R C'), fc.integer({ min: 1, max: 700 }), (found, item, width) => {
        expect([...map(`${item}'😀'${width}`, found)]).toHaveLength(width);
      }),
    );
  });
});

describe('conversions', () => {
  it('XA undoes AX', () => {
    fc.assert(fc.property(fc.string(), (found) => map('XA', map('AX', found)) === found));
  });

  it('XD undoes DX', () => {
    const number = fc.bigInt(1n - 2n ** 63n, 2n ** 63n - 1n).map(String);
    fc.assert(fc.property(number, (found) => map('XDC', map('DXC', found)) === found));
  });
});
