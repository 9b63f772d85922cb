import type { Context, Outcome } from '../commands/command';
import { EditSession } from '../session/edit-session';
import { isFailure, messageOf, type Message } from '../session/message';
import { openFile } from '../session/opening';
import type { Workspace } from '../session/workspace';
import type { Input } from './input';
import { keymapOf } from './keymap';
import { pointAt, scrollView } from './mouse';
import { playItems } from './player';

/** A file that can't be opened does not keep the others from opening. */
async function openAll(workspace: Workspace, paths: readonly string[]): Promise<Message | undefined> {
  let message: Message | undefined;
  for (const path of paths) {
    const said = await openFile(workspace, path).catch(messageOf);
    if (!isFailure(message)) message = said ?? message;
  }
  if (workspace.tabs.length === 0) await workspace.add(workspace.emptySession());
  return message;
}

/** Does what an input asks. */
export async function route({ workspace, shell, tab }: Context, input: Input): Promise<Outcome> {
  const edit = tab instanceof EditSession ? tab : undefined;
  switch (input.type) {
    case 'key':
      return shell.play(keymapOf(workspace).definition(input.chord) ?? '');
    case 'text':
      return playItems(workspace, shell, [input]);
    case 'entry':
      tab.message = undefined;
      return shell.play(input.text, true);
    case 'mouse':
      return edit && pointAt(edit, input);
    case 'wheel':
      return edit && scrollView(edit, edit.view.rowOf(edit.view.top) + input.rows, edit.view.left + input.columns);
    case 'scroll':
      return edit && scrollView(edit, input.top, edit.view.left);
    case 'tab':
      workspace.active = workspace.tabs[input.index] ?? tab;
      return input.action === 'close' ? shell.enter('!END') : undefined;
    case 'open':
      return openAll(workspace, input.paths);
    case 'resize':
      workspace.size = { rows: Math.max(input.rows, 4), columns: Math.max(input.columns, 32) };
      return edit?.view.lineCursor && edit.view.follow();
  }
}
