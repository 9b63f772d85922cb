import { describe, expect, it } from 'vitest';
import { markColumns, tabStops } from '../../../shared/text/stops';

describe('tab stops', () => {
  it.for([
    ['', []],
    ['* a *', [1, 5]],
    ['*  *    +', [1, 4, 9, 14, 19]],
  ] as [string, number[]][])('of "%s" are found from either side', ([line, columns]) => {
    const stops = tabStops(line);
    for (let column = 1; column < 19; column++) {
      expect([stops.has(column), stops.after(column), stops.before(column)]).toEqual([
        columns.includes(column),
        columns.find((stop) => stop > column),
        columns.filter((stop) => stop < column).at(-1),
      ]);
    }
  });
});

it('marks stand left of * and <, and right of >', () => {
  expect(markColumns('* a >< >')).toEqual([1, 6, 9]);
});
