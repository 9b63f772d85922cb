import type { StatusBox } from '../shared/screen/screen';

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
