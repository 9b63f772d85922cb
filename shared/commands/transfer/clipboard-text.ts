import { clipboardLineEnd, clipboardLines } from '../../session/clipboard';
import { Refusal } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { isSaved } from '../../text/line';
import type { Lines } from '../../text/lines';

/** In UTF-16 units: half of the longest string that JavaScript has. */
const LONGEST = 2 ** 28;

export function clipboardTitle(name: string | undefined): string {
  return name === undefined ? 'the clipboard' : `clipboard ${name.toUpperCase()}`;
}

/** The data lines, with `lineEnd` after each. */
export async function joinLines(
  workspace: Workspace,
  lines: Lines,
  lineEnd = clipboardLineEnd(workspace),
): Promise<string> {
  let text = '';
  for (const { chunk, start } of lines.chunks()) {
    const parts: string[] = [];
    for (let i = 0; i < chunk.totals.count; i++) if (isSaved(chunk.flagsAt(i))) parts.push(chunk.textAt(i), lineEnd);
    text += parts.join('');
    if (text.length > LONGEST) throw new Refusal('That is too much text for a clipboard; CREATE writes it to a file');
    await workspace.work.pace(start / lines.count);
  }
  return text;
}

export function splitLines(text: string): { text: string; end: number }[] {
  return clipboardLines(text).map((line) => ({ text: line, end: 0 }));
}

/** Whether there is text, and no line end after the last of it. */
export function endsMidLine(text: string): boolean {
  return !['', '\n', '\r'].includes(text.slice(-1));
}
