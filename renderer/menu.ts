import type { Editor } from '../shared/editor';
import { keymapOf } from '../shared/keyboard/keymap';
import { menuStateOf } from '../shared/window/menu-state';
import type { MenuState } from '../shared/window/menus';
import { whenChanged } from './changes';
import { isDialogOpen, onDialogChange } from './dialogs/modal';
import { remote } from './host/remote';

const MENU_DELAY_MS = 250;

/** Keeps the native menu's keys those of the keymap, and its items those that can be used. */
export function keepMenuCurrent(editor: Editor): void {
  const { workspace, shell } = editor;
  const send = whenChanged((state: MenuState) => void remote('updateMenu')(state));
  const update = (): void => send(menuStateOf(shell.context, isDialogOpen()));
  let seen: unknown[] = [];
  editor.onChange(() => {
    const now = [workspace.active, keymapOf(workspace).bindings];
    // It waits, so as not to hold up the drawing of a new tab.
    if (now.some((value, index) => value !== seen[index])) setTimeout(update, MENU_DELAY_MS);
    seen = now;
  });
  onDialogChange(update);
}
