import { clipboardLineEnd, endsMidLine, readClipboardPieces, writeClipboard } from '../../session/clipboard';
import { EditSession } from '../../session/edit-session';
import { info, plural } from '../../session/message';
import type { Origin } from '../../session/origin';
import type { Workspace } from '../../session/workspace';
import { anywhere } from '../command';
import { name } from '../grammar/operands';
import { clipboardTitle, joinLines, splitLines } from './clipboard-text';

/** Opens a copy of a clipboard's text in a new tab. Without a name it is the system's clipboard. */
export async function openClipboard(workspace: Workspace, board?: string): Promise<void> {
  const original = await readClipboardPieces(workspace, board);
  const unended = endsMidLine(original);
  const { profile, origin: unnamed } = workspace.emptySession();
  const origin: Origin = {
    title: board === undefined ? '(Clipboard)' : `(Clipboard ${board.toUpperCase()})`,
    format: unnamed.format,
    modeName: 'Clip',
    savesAtEnd: true,
    async save(lines) {
      const text = await joinLines(workspace, lines);
      const last = text.at(-1)?.slice(0, -clipboardLineEnd(workspace).length);
      const shorter = text.slice(0, -1).concat(last || []);
      await writeClipboard(workspace, unended && endsMidLine(shorter) ? shorter : text, board);
      return info(`Put ${plural(lines.dataCount, 'line')} in ${clipboardTitle(board)}`);
    },
  };
  const lines = await splitLines(workspace, original);
  await workspace.add(new EditSession(workspace, origin, profile, lines));
}

export const clip = anywhere({
  name: 'CLIP',
  summary: "Edit a clipboard's text in a new tab; END puts it back",
  example: 'CLIP HEADER',
  operands: { board: name('clipboard') },
  run: ({ workspace, operands }) => openClipboard(workspace, operands.board),
});
