// Which lines CREATE, REPLACE and CUT take.

import { Refusal } from '../../session/message';
import { ChunkBuilder } from '../../text/chunk-builder';
import { Flag, isSaved } from '../../text/line';
import { Lines } from '../../text/lines';
import type { EditContext } from '../command';
import { excludedFilter, numberedRange, userFilter } from '../grammar/line-range';
import { flag } from '../grammar/operands';
import { editSelected, selectLines, type LineCriteria, type LineSelection } from '../line-selection';
import { pendingNotice } from '../line/cycle';

export const SOURCE = { range: numberedRange, all: flag('ALL'), excluded: excludedFilter, user: userFilter };

interface Source {
  /** Data lines only. */
  readonly lines: Lines;
  /** The user said which lines, by operands or by line commands. */
  readonly chosen: boolean;
  readonly removed: boolean;
}

/** Where it can, this shares the file's chunks, which keep the bytes that were read. */
async function gather({ edit }: EditContext, { extent, test }: LineSelection): Promise<Lines> {
  const slice = edit.lines.slice(extent);
  if (!test && !slice.has(Flag.special | Flag.unused)) return slice;
  const builder = new ChunkBuilder();
  for (const { chunk, start } of slice.chunks()) {
    for (let i = 0; i < chunk.totals.count; i++) {
      const flags = chunk.flagsAt(i);
      if (isSaved(flags) && (!test || test(flags, chunk.marks?.[i], extent.from + start + i)))
        builder.addRange(chunk, i, i + 1);
    }
    await edit.buffer.pace(start / slice.count);
  }
  return Lines.ofChunks(builder.finish());
}

/** Lines that M marked are removed at once; the command's failing to write them puts them back. */
export async function takeSource(
  context: EditContext,
  criteria: LineCriteria & { readonly all: boolean },
  remove = false,
): Promise<Source> {
  const { edit } = context;
  const selection = selectLines(context, criteria);
  const chosen = selection.ranged || selection.test !== undefined || criteria.all;
  const waiting = chosen ? undefined : pendingNotice(context);
  if (waiting !== undefined) throw new Refusal(waiting);
  const removed = remove || selection.marked?.moved === true;
  if (removed) edit.requireChangeable();
  const lines = await gather(context, selection);
  await editSelected(edit, selection, (line) => removed && line.remove());
  return { lines, chosen, removed };
}
