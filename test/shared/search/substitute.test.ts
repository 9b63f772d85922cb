import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileSearch } from '../../../shared/search/searcher';
import { substitute, substituteAll } from '../../../shared/search/substitute';
import { specOf } from './searching';

const DATA_SHIFT = { shift: 'DS', truncate: false } as const;
const find = (text: string) => compileSearch(specOf('text', text));

describe('one change', () => {
  it.each([
    ['05 WS-CUSTOMER   PIC', 'CUSTOMER', 'CUST', '05 WS-CUST       PIC'],
    ['n = 0 ; k    /*', 'n', 'count', 'count = 0 ; k /*'],
    ['Ely  12      east', 'Ely', 'Lincoln', 'Lincoln 12      east'],
    ['Lincoln  12   east', 'Lincoln', 'Ely', 'Ely      12   east'],
    ['A01      nut and bolt', 'nut', 'washer', 'A01      washer and bolt'],
    ['net---pay    100', '---', ' ', 'net pay    100'],
    ['net pay    100', ' ', '___', 'net___pay    100'],
    ['net-pay    100', '-', '', 'netpay     100'],
    ['ab   c', 'ab', '😀', '😀    c'],
  ])('under DS turns %s, from %s to %s, into %s', (line, from, to, expected) => {
    expect(substitute(line, find(from).next(line, 0)!, to, 'DS')).toBe(expected);
  });

  it('under CS moves the rest of the line', () => {
    expect(substitute('Bolton  North', { start: 0, end: 6 }, 'Rye', 'CS')).toBe('Rye  North');
  });
});

describe('changing all of a line', () => {
  it.each([
    ['lib/a lib/b', 'lib', 'lib/lib', 'lib/lib/a lib/lib/b'],
    ['-----', '--', '+', '++-'],
    ['f((()))', '()', '', 'f(())'],
    ['i = i + 1        /*', 'i', 'idx', 'idx = idx + 1    /*'],
    ['no     no     no', 'no', 'never', 'never  never  never'],
    ['a ab    ab', ' ab', ' x', 'a x     x'],
  ])('turns %s, from %s to %s, into %s', (line, from, to, expected) => {
    expect(substituteAll(line, find(from), () => to, DATA_SHIFT).text).toBe(expected);
  });

  it('with TRUNC ends the line at the first change', () => {
    const changed = substituteAll('LA #a    load #b', find('#'), () => '', { shift: 'DS', truncate: true });
    expect(changed).toEqual({ text: 'LA ', count: 1 });
  });

  it('draws no text into the columns searched', () => {
    const searcher = compileSearch(specOf('picture', '=', { left: 2, right: 3 }));
    expect(substituteAll('abcdef', searcher, () => '', DATA_SHIFT)).toEqual({ text: 'adef', count: 2 });
  });

  it('does what one change after another does, and reports where each lies', () => {
    const text = (units: string, minLength: number, maxLength: number) =>
      fc.string({ unit: fc.constantFrom(...units), minLength, maxLength, size: 'max' });
    const agrees = fc.property(text('aab   😀', 0, 30), text('ab', 1, 2), text('a😀 ', 0, 4), (line, from, to) => {
      const searcher = find(from);
      const expected: number[][] = [];
      let stepwise = line;
      for (let match = searcher.next(line, 0); match; match = searcher.next(stepwise, match.start + to.length)) {
        stepwise = substitute(stepwise, match, to, 'DS');
        expected.push([match.start, match.start + to.length, from.length]);
      }
      const reported: number[][] = [];
      const report = (...change: number[]) => void reported.push(change);
      const changed = substituteAll(line, searcher, () => to, DATA_SHIFT, report);
      expect(changed).toEqual({ text: stepwise, count: expected.length });
      expect(reported).toEqual(expected);
    });
    fc.assert(agrees, { numRuns: 1000 });
  });
});
