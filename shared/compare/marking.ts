// Shows differences among the lines, as ISPF does: a label on each of ours, and an information line for each of theirs.

import { setFlag } from '../commands/line/line-by-line';
import { attached } from '../session/attached';
import type { EditSession } from '../session/edit-session';
import { ChunkBuilder } from '../text/chunk-builder';
import { Flag, isSaved, kindOf, newLine } from '../text/line';
import type { LineDraft } from '../text/line-draft';
import { Lines } from '../text/lines';
import { lineCount, type Difference } from './alignment';

/** From .OAAAA to .OZZZZ. */
export const LABEL_COUNT = 26 ** 4;

function labelAt(ordinal: number): string {
  const letter = (place: number): number => 0x41 + (Math.floor(ordinal / 26 ** place) % 26);
  return `.O${String.fromCharCode(letter(3), letter(2), letter(1), letter(0))}`;
}

/** The last label that COMPARE takes for its own. STATE brings back those of earlier runs, but .OUTER is the user's. */
const claimOf = attached((_edit: EditSession) => ({ last: '.OAZZZ' }));

function claimLabels(edit: EditSession, count: number): (label: string) => boolean {
  const [claim, last] = [claimOf(edit), labelAt(Math.max(count - 1, 0))];
  if (last > claim.last) claim.last = last;
  return (label) => /^\.O[A-Z]{4}$/.test(label) && label <= claim.last;
}

/** More lines than this are not inserted within one visit. */
const MOST_AT_ONCE = 64;

async function insertTheirs({ buffer }: EditSession, theirLines: Lines, { ours, theirs }: Difference): Promise<void> {
  const builder = new ChunkBuilder();
  for (const { text } of theirLines.each(theirs)) {
    builder.addLine(newLine(text, 'info'));
    const pause = buffer.pace(theirs.from / theirLines.count);
    if (pause) await pause;
  }
  const before = ours.to < buffer.lines.dataCount ? buffer.lines.indexOfNumber(ours.to + 1) : buffer.body.to;
  buffer.insert(before, Lines.ofChunks(builder.finish()));
}

/** Takes the place of an earlier comparison. With `context`, lines that are further from a difference are excluded. */
export async function markDifferences(
  edit: EditSession,
  theirLines: Lines,
  differences: readonly Difference[],
  context: number | undefined,
): Promise<void> {
  const isClaimed = claimLabels(edit, lineCount(differences, 'ours'));
  let [position, next, labels] = [0, 0, 0];
  let lastEnd = -Infinity;
  const long: Difference[] = [];

  const endDifference = (line: LineDraft): void => {
    const difference = differences[next];
    if (difference?.ours.to !== position) return;
    const count = difference.theirs.to - difference.theirs.from;
    if (count > MOST_AT_ONCE) long.push(difference);
    else if (count > 0)
      line.insertBefore(Array.from(theirLines.each(difference.theirs), ({ text }) => newLine(text, 'info')));
    [lastEnd, next] = [position, next + 1];
  };

  const markData = (line: LineDraft): void => {
    const distance = (differences[next]?.ours.from ?? Infinity) - position;
    const label = line.marks?.label;
    if (label !== undefined && isClaimed(label)) line.mark({ label: undefined });
    if (distance <= 0) {
      if (line.marks?.label === undefined) line.mark({ label: labelAt(labels++) });
      setFlag(line, Flag.excluded, false);
    } else if (context !== undefined)
      setFlag(line, Flag.excluded, Math.min(distance, position + 1 - lastEnd) > context);
    position++;
  };

  await edit.buffer.edit(edit.lines.all, (line) => {
    const { flags } = line;
    if (kindOf(flags) === 'info') return line.remove();
    if (isSaved(flags) || kindOf(flags) === 'bottom') endDifference(line);
    if (isSaved(flags)) markData(line);
  });
  for (const difference of long) await insertTheirs(edit, theirLines, difference);
}
