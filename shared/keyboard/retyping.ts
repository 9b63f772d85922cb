// Keys change the text of lines through here, which is where Browse and CAPS have their say.

import { capitalised } from '../commands/search/change-action';
import type { EditSession } from '../session/edit-session';
import type { LineSet } from '../session/selection';
import { Flag, isData, kindOf, type Kind } from '../text/line';
import type { LineDraft } from '../text/line-draft';

/** Gives a line's new text. `ordinal` counts the lines that one key changes, from 0. */
export type Rewrite = (text: string, ordinal: number) => string;

const TYPABLE: readonly Kind[] = ['data', 'note', 'bnds', 'mask', 'tabs', 'mark', 'word'];

export function isTypable(flags: number): boolean {
  return !(flags & Flag.excluded) && TYPABLE.includes(kindOf(flags));
}

export function isShownData(flags: number): boolean {
  return isData(flags) && !(flags & Flag.excluded);
}

/** Sets a line's text as typing does, which makes an unused line a line of the file. */
export function retype(edit: EditSession, line: LineDraft, text: string, keepsCase = false): void {
  const data = isData(line.flags);
  if (data) edit.requireChangeable();
  if (line.flags & Flag.unused) line.flags &= ~Flag.unused;
  line.text = data && !keepsCase ? capitalised(edit, text) : text;
}

export function retypeLines(edit: EditSession, lines: LineSet, rewrite: Rewrite, keepsCase = false): Promise<void> {
  let ordinal = 0;
  return edit.buffer.edit(lines, (line) => {
    if (!lines.includes(line.flags, line.index)) return;
    const old = line.text;
    const text = rewrite(old, ordinal++);
    if (text !== old) retype(edit, line, text, keepsCase);
  });
}

/** As many data lines as there are, up to `count`, from the data line at `top` down. */
export function dataLinesFrom({ lines }: EditSession, top: number, count: number): LineSet & { count: number } {
  const first = lines.numberOf(top);
  const last = Math.min(first + count - 1, lines.dataCount);
  return { from: top, to: lines.indexOfNumber(last) + 1, includes: isData, count: last - first + 1 };
}
