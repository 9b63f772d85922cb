import { primary } from '../commands/command';
import { flag, number } from '../commands/grammar/operands';
import type { EditSession } from '../session/edit-session';
import { info, plural, Refusal, warning } from '../session/message';
import { align, lineCount, type Difference } from './alignment';
import { fingerprints } from './fingerprints';
import { LABEL_COUNT, markDifferences } from './marking';
import { otherName, readOther } from './other-file';

/** ISPF's own default. */
const CONTEXT_LINES = 5;

/** The cursor stays where it is, ready for the next command. */
function scrollTo({ view, lines }: EditSession, { ours }: Difference): void {
  const above = ours.from === 0 ? 0 : lines.indexOfNumber(ours.from);
  if (view.isShown(above) && view.isShown(above + 1)) return;
  view.top = above;
  if (view.lineCursor) view.cursor = { area: 'prefix', line: above + 1, column: 1 };
}

export const compare = primary({
  name: 'COMPARE',
  aliases: ['COMP'],
  summary: 'Show among the lines how they differ from a file, or from the disk; X excludes what is the same',
  example: 'COMPARE X',
  operands: { file: otherName(0), exclude: flag('X EX EXC EXCLUDE'), context: number('context-lines') },
  async run({ workspace, edit, operands: { file, exclude, context } }) {
    if (context !== undefined && !exclude)
      throw new Refusal(`A number of context lines goes with X; write '${context}' for a file of that name`);
    const { pace } = workspace.work;
    const { lines, title, padded, notices } = await readOther(workspace, edit, file);
    const { differences, rough } = await align(
      await fingerprints(edit.lines, padded, pace),
      await fingerprints(lines, padded, pace),
      pace,
    );
    const [ours, theirs] = [lineCount(differences, 'ours'), lineCount(differences, 'theirs')];
    const counts = `${plural(ours, 'line')} only here, ${theirs} only in ${title}`;
    if (Math.max(ours, theirs) > LABEL_COUNT)
      throw new Refusal(`Too many differences to show: ${rough ? 'up to ' : ''}${counts}`);

    const [first] = differences;
    await markDifferences(edit, lines, differences, first && exclude ? (context ?? CONTEXT_LINES) : undefined);
    if (first) scrollTo(edit, first);
    const result = first ? `${plural(differences.length, 'difference')}: ${counts}` : `No differences from ${title}`;
    const remarks = [
      ...(rough ? ['The files are so unlike that some of these lines may be the same'] : []),
      ...notices,
    ];
    return remarks.length > 0 ? warning([result, ...remarks].join('. ')) : info(result);
  },
});
