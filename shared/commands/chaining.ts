// The Z tags: which lines the last command reached (:Z), and on which of them it found its string (:ZF) or not (:ZNF).

import { attached } from '../session/attached';
import type { EditSession } from '../session/edit-session';
import { Flag, isData, type Extent, type Marks } from '../text/line';

export type LineTest = (flags: number, marks: Marks | undefined, index: number) => boolean;

/**
 * The reached lines lie between two anchors. Only when some lines between were passed over do the reached ones carry
 * `Flag.reached`, so the usual command pays nothing for lines that it leaves alone. `Flag.found` is on the lines that it
 * acted on, which for a negative command are those without the string.
 */
const reachOf = attached(({ buffer }: EditSession) => ({
  first: buffer.anchor(0),
  end: buffer.anchor(0),
  flagged: false,
  negative: false,
}));

const CHAIN_FLAGS = Flag.reached | Flag.found;

/** Undefined for any other tag. */
export function chainTagTest(edit: EditSession, tag: string): LineTest | undefined {
  const { first, end, flagged, negative } = reachOf(edit);
  const [from, to] = [first.index, end.index];
  const reached: LineTest = (flags, _, index) =>
    (flags & Flag.found) !== 0 || (flagged ? (flags & Flag.reached) !== 0 : index >= from && index < to);
  if (tag === ':Z') return reached;
  if (tag !== ':ZF' && tag !== ':ZNF') return undefined;
  const actedOn = (tag === ':ZF') !== negative;
  return (flags, marks, index) => reached(flags, marks, index) && ((flags & Flag.found) !== 0) === actedOn;
}

/**
 * Forgets the last command's lines, and notes that this one reaches those of `extent` that pass `test`. Returns a test of
 * a line's flags that holds for just those, also after the command has begun to change what `test` looks at.
 */
export async function beginReach(
  edit: EditSession,
  extent: Extent,
  test: LineTest | undefined,
  negative = false,
): Promise<(flags: number) => boolean> {
  const { buffer } = edit;
  const forget = (part: Extent): Promise<void> => buffer.clearPassing(part, CHAIN_FLAGS);
  if (test) {
    await buffer.edit(extent, (line) => {
      const { flags } = line;
      line.flags = (flags & ~CHAIN_FLAGS) | (isData(flags) && test(flags, line.marks, line.index) ? Flag.reached : 0);
    });
    await forget({ from: 0, to: extent.from });
    await forget({ from: extent.to, to: edit.lines.count });
  } else await forget(edit.lines.all);
  const reach = Object.assign(reachOf(edit), { flagged: test !== undefined, negative });
  [reach.first.index, reach.end.index] = [extent.from, extent.to];
  return test ? (flags) => (flags & Flag.reached) !== 0 : isData;
}
