// TE opens room to type in without minding the margin. The next Enter flows what was typed.

import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { Flag, newLine } from '../../text/line';
import { Lines } from '../../text/lines';
import { flowLines } from './flow';
import { setFlag } from './line-by-line';
import type { PlainCommand } from './line-command';

/** The lines above and below the room. */
const roomOf = attached(({ buffer }: EditSession) => ({
  above: buffer.anchor(0),
  below: buffer.anchor(0),
  open: false,
}));

export const textEntry: PlainCommand = {
  name: 'TE',
  summary: 'Open n lines, or the rest of the screen, for text that Enter flows between the bounds',
  number: 'amount',
  also: 'top',
  changesData: true,
  run({ edit, extent: { to }, amount }) {
    const { view, buffer, bounds } = edit;
    const { rows } = view.geometry();
    const free = rows - (view.rowOf(to) - view.rowOf(view.top));
    const count = Math.max(1, Math.min(amount || free, rows - 1));
    buffer.insert(to, Lines.of([{ ...newLine(''), flags: Flag.unused }]).repeat(count));
    const { above, below } = Object.assign(roomOf(edit), { open: true });
    [above.index, below.index] = [to - 1, to + count];
    view.cursor = { area: 'text', line: to, column: bounds.left };
  },
};

/** An empty line between typed ones stays, and parts two paragraphs. A line command among them leaves all as typed. */
export async function endTextEntry(edit: EditSession): Promise<void> {
  const room = roomOf(edit);
  if (!room.open) return;
  room.open = false;
  const { lines, buffer } = edit;
  let [from, to] = [room.above.index + 1, room.below.index];
  while (from < to && lines.flags(from) & Flag.unused) from++;
  while (from < to && lines.flags(to - 1) & Flag.unused) to--;
  if (from >= to) return;
  buffer.editNow({ from, to }, (line) => setFlag(line, Flag.unused, false), Flag.unused);
  if (lines.indexesWith(Flag.commanded, { from, to }).next().done) await flowLines(edit, { from, to });
}
