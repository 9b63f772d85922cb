// Does what a start of the program asks, whether it made this window or was passed on to it.

import { openClipboard } from '../commands/transfer/clip';
import type { Editor } from '../editor';
import { route } from '../keyboard/route';
import { graver, messageOf, type Message } from '../session/message';
import { openFile } from '../session/opening';
import type { Workspace } from '../session/workspace';
import type { StartRequest } from './request';

/** A window that was started for the clipboard ends with that tab, unless other work has been opened in it. */
function endWithClipboard(workspace: Workspace): void {
  const { outlivesFiles } = workspace;
  workspace.outlivesFiles = false;
  workspace.hooks.opened.push(() => void (workspace.outlivesFiles = outlivesFiles));
}

/** `madeWindow` is true of the start that this window came from. What can't be opened does not hold up the rest. */
export function obey({ workspace, shell }: Editor, request: StartRequest, madeWindow: boolean): Promise<void> {
  const { files, mode, clip, keymap } = request;
  return workspace.perform(async () => {
    let message: Message | undefined;
    const attempt = async (step: Promise<Message | undefined | void>): Promise<void> => {
      message = graver(message, await step.catch(messageOf));
    };
    for (const { path, profile } of files) await attempt(openFile(workspace, path, { mode, profile }));
    if (clip) await attempt(openClipboard(workspace));
    if (clip && madeWindow && files.length === 0) endWithClipboard(workspace);
    if (madeWindow) await attempt(route(shell.context, { type: 'open', paths: [] }));
    if (mode !== 'edit' && files.length === 0 && !clip) await attempt(shell.run(mode.toUpperCase()));
    if (keymap) await attempt(shell.run('KEYMAP'));
    return message;
  });
}
