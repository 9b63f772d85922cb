import type { StatusBox } from '../shared/screen/screen';
import { attached } from '../shared/session/attached';

const WIDEST_KEPT = 16;

/** By the box's name, in characters. */
const widthsIn = attached<object, Map<string, number>>(() => new Map());

/** Within one tab a box grows but does not shrink, so its neighbours stay still as the cursor moves. */
export function steadied(boxes: readonly StatusBox[], tab: object): StatusBox[] {
  const widths = widthsIn(tab);
  return boxes.flatMap((box) => {
    const width = Math.max(box.text.length, Math.min(widths.get(box.name) ?? 0, WIDEST_KEPT));
    widths.set(box.name, width);
    return width > 0 ? [{ ...box, text: box.text.padEnd(width) }] : [];
  });
}

/** A narrow window loses boxes in this order. Then go those that are not listed, and last of all the warnings. */
const EXPENDABLE = [
  'State',
  'Change shift',
  'Length',
  'Columns',
  'Caps',
  'Bounds',
  'Case',
  'Selection',
  'Line end',
  'Encoding',
  'Lines',
];

function worth({ name, alert }: StatusBox): number {
  if (alert) return EXPENDABLE.length + 1;
  return EXPENDABLE.includes(name) ? EXPENDABLE.indexOf(name) : EXPENDABLE.length;
}

/** The boxes that fit in `room`, in their order. Both it and `padding`, which each box has, are in characters. */
export function fitBoxes(boxes: readonly StatusBox[], room: number, padding: number): StatusBox[] {
  const kept = new Set(boxes);
  let needed = boxes.reduce((sum, { text }) => sum + text.length + padding, 0);
  for (const box of [...boxes].reverse().sort((a, b) => worth(a) - worth(b))) {
    if (needed <= room || kept.size === 1) break;
    kept.delete(box);
    needed -= box.text.length + padding;
  }
  return Array.from(kept);
}
