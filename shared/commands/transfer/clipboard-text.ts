import { clipboardLineEnd, clipboardLines } from '../../session/clipboard';
import { Refusal } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { ChunkBuilder } from '../../text/chunk-builder';
import { padToLength } from '../../text/columns';
import { isSaved } from '../../text/line';
import { Lines } from '../../text/lines';

/** In UTF-16 units: half of the longest string that JavaScript has. */
const LONGEST = 2 ** 28;

export function clipboardTitle(name: string | undefined): string {
  return name === undefined ? 'the clipboard' : `clipboard ${name.toUpperCase()}`;
}

/** The data lines, with `lineEnd` after each, in pieces of whole lines. No piece is empty. */
export async function joinLines(
  workspace: Workspace,
  lines: Lines,
  lineEnd = clipboardLineEnd(workspace),
): Promise<string[]> {
  const pieces: string[] = [];
  let length = 0;
  for (const { chunk, start } of lines.chunks()) {
    const parts: string[] = [];
    for (let i = 0; i < chunk.totals.count; i++) if (isSaved(chunk.flagsAt(i))) parts.push(chunk.textAt(i), lineEnd);
    const piece = parts.join('');
    if (piece !== '') pieces.push(piece);
    if ((length += piece.length) > LONGEST)
      throw new Refusal('That is too much text for a clipboard; CREATE writes it to a file');
    await workspace.work.pace(start / lines.count);
  }
  return pieces;
}

/** The lines of a text that is in pieces, each padded to `minimumLength`. */
export async function splitLines({ work }: Workspace, pieces: readonly string[], minimumLength = 0): Promise<Lines> {
  const builder = new ChunkBuilder();
  let rest = '';
  for (const [i, piece] of pieces.entries()) {
    const isLast = i === pieces.length - 1;
    // Only an LF is sure to end a line here, since a CR may be half of a CRLF.
    const ended = isLast ? piece.length : piece.lastIndexOf('\n') + 1;
    if (ended > 0) {
      for (const text of clipboardLines(rest + piece.slice(0, ended)))
        builder.add(padToLength(text, minimumLength), 0, 0);
      rest = '';
    }
    rest += piece.slice(ended);
    await work.pace(i / pieces.length);
  }
  return Lines.ofChunks(builder.finish());
}
