import type { EditSession } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import { EditBuffer } from '../../text/buffer';
import { fileLines } from '../../text/file-lines';
import { Flag, type Extent, type Marks } from '../../text/line';
import type { Lines } from '../../text/lines';
import type { Cargo } from './line-command';

async function without(edit: EditSession, lines: Lines, mask: number, marks: Marks): Promise<Lines> {
  if (!lines.has(mask)) return lines;
  const scratch = new EditBuffer(lines, edit.buffer.pace);
  await scratch.edit(scratch.body, (line) => line.mark(marks), { mask });
  return scratch.lines.slice(scratch.body);
}

/** A lasting number belongs to a line's place. */
async function unnumbered(edit: EditSession, lines: Lines): Promise<Lines> {
  if (lines.dataCount === 0 || lines.marks(lines.indexOfNumber(1))?.number === undefined) return lines;
  const scratch = new EditBuffer(lines, edit.buffer.pace);
  await scratch.edit(scratch.body, (line) => line.mark({ number: undefined }));
  return scratch.lines.slice(scratch.body);
}

/** Lines to put somewhere else. A label is on one line only, so it goes with a move but not with a copy. */
export async function liftLines(edit: EditSession, extent: Extent, moved: boolean, times = 1): Promise<Cargo> {
  if (moved && !fileLines(edit.lines, extent).next().done) throw new Refusal("A =FILE> line can't be moved");
  const own = await without(edit, await unnumbered(edit, edit.lines.slice(extent)), Flag.commanded, {
    command: undefined,
  });
  const copy = await without(edit, own, Flag.labelled, { label: undefined });
  const lines = (moved ? own : copy).concat(copy.repeat(times - 1));
  return { lines, copy: copy.repeat(times), source: { moved, times } };
}

/** The cargo, so many times over. */
export function repeated({ lines, copy }: Cargo, times: number | undefined): Lines {
  return lines.concat(copy.repeat(Math.max(times ?? 1, 1) - 1));
}
