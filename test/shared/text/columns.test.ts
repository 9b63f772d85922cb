import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { measureWithTabs, positionOfCell, positionOfColumn } from '../../../shared/text/cells';
import { characterCount, columnOfOffset, offsetOfColumn, spliceColumns } from '../../../shared/text/columns';

const text = fc.string({ unit: fc.constantFrom('a', ' ', 'é', '漢', '😀', '\t', '\udc80'), maxLength: 12 });
const column = fc.integer({ min: 1, max: 16 });

describe('columns', () => {
  it('count characters, not UTF-16 units', () => {
    fc.assert(
      fc.property(text, column, (line, at) => {
        expect(characterCount(line)).toBe([...line].length);
        expect(columnOfOffset(line, offsetOfColumn(line, at))).toBe(at);
      }),
    );
  });

  it('are spliced as an array of characters would be', () => {
    fc.assert(
      fc.property(text, column, fc.nat(4), (line, at, count) => {
        const padded = [...line, ...' '.repeat(Math.max(0, at - 1 - [...line].length))];
        expect(spliceColumns(line, at, count, '😀')).toBe(padded.toSpliced(at - 1, count, '😀').join(''));
      }),
    );
  });
});

describe('cells', () => {
  const measure = measureWithTabs(4);

  it('are two for a wide character, and up to the next stop for a tab', () => {
    const cells = [1, 2, 3, 4, 5, 6].map((at) => positionOfColumn('a漢\tb', at, measure).cell);
    expect(cells).toEqual([0, 1, 3, 4, 5, 6]);
  });

  it('lead back to the column that covers them', () => {
    fc.assert(
      fc.property(text, column, (line, at) => {
        const position = positionOfColumn(line, at, measure);
        expect(positionOfCell(line, position.cell + position.width - 1, measure)).toEqual(position);
      }),
    );
  });
});
