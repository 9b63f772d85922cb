import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitBoxes, steadied } from '../../renderer/status-fit';

const BOXES = [
  { name: 'Mode', text: 'Edit' },
  { name: 'Position', text: 'L 000001 C 1' },
  { name: 'Columns', text: 'Cols 1 to 72' },
  { name: 'Bounds', text: 'Bnds: 1 to 40', alert: true },
  { name: 'State', text: 'S-' },
  { name: 'Encoding', text: 'UTF8' },
];

it('drops the least needed boxes first, and a warning last', () => {
  const namesIn = (room: number) => fitBoxes(BOXES, room, 2).map(({ name }) => name);
  expect(namesIn(59)).toHaveLength(6);
  expect(namesIn(45)).toEqual(['Mode', 'Position', 'Bounds', 'Encoding']);
  expect(namesIn(0)).toEqual(['Bounds']);
});

it('keeps the order, and cuts no box off', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(BOXES), fc.integer({ min: 15, max: 70 }), (boxes, room) => {
      const kept = fitBoxes(boxes, room, 2);
      expect(kept).toEqual(boxes.filter((box) => kept.includes(box)));
      expect(kept.reduce((sum, { text }) => sum + text.length + 2, 0)).toBeLessThanOrEqual(room);
    }),
  );
});

it('keeps the room that a box has needed in a tab, and takes none for it in another', () => {
  const [tab, another] = [{}, {}];
  const empty = [{ name: 'Selection', text: '' }];
  steadied([{ name: 'Selection', text: '@ 1 3' }], tab);
  expect([steadied(empty, tab), steadied(empty, another)]).toEqual([[{ name: 'Selection', text: '     ' }], []]);
});
