import { primary } from '../commands/command';
import { Dialog } from '../dialogs/dialog';
import { Refusal } from '../session/message';
import { warningOf } from '../session/opening';
import type { Pace } from '../text/buffer';
import { trimBlanks } from '../text/columns';
import { isSaved } from '../text/line';
import type { Lines } from '../text/lines';
import { otherName, readOther } from './other-file';

export interface DiffSide {
  readonly title: string;
  /** Lines with "\n" between them, and no other line break. */
  readonly text: string;
}

export interface DiffRequest {
  readonly theirs: DiffSide;
  readonly ours: DiffSide;
  readonly tabSize: number;
}

export const DIFF_DIALOG = new Dialog<DiffRequest>('DIFF', 'use COMPARE');

/** Of each side. The diff editor holds a text several times over, and takes it in without a pause. */
const MOST_LINES = 250_000;
const MOST_UNITS = 20_000_000;

async function sideOf(title: string, lines: Lines, padded: boolean, pace: Pace): Promise<DiffSide> {
  const texts: string[] = [];
  let units = 0;
  for (const { text, flags } of lines.each()) {
    if (!isSaved(flags)) continue;
    units += text.length;
    if (lines.dataCount > MOST_LINES || units > MOST_UNITS)
      throw new Refusal(`${title} is too large to show side by side; COMPARE takes files of any size`);
    // A record may hold these, and must stay one line.
    texts.push((padded ? trimBlanks(text) : text).replaceAll('\n', '␊').replaceAll('\r', '␍'));
    const pause = pace(texts.length / lines.dataCount);
    if (pause) await pause;
  }
  return { title, text: texts.join('\n') };
}

export const diff = primary({
  name: 'DIFF',
  summary: 'Show the text side by side with a file, or with the disk',
  example: 'DIFF',
  operands: { file: otherName(1) },
  async run({ workspace, edit, operands: { file } }) {
    const { work } = workspace;
    const { title, lines, padded, notices } = await readOther(workspace, edit, file);
    void DIFF_DIALOG.open(workspace, {
      theirs: await sideOf(title, lines, padded, work.pace),
      ours: await sideOf(`${edit.title} in the editor`, edit.lines, padded, work.pace),
      tabSize: edit.tabSize,
    });
    return warningOf(notices);
  },
});
