import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { EXIT_ENTRY } from '../shared/bridge';
import type { EditorWindow } from './editor-window';

const SEPARATOR: Item = { type: 'separator' };

/** No item has an accelerator or a mnemonic, since every key belongs to the keymap. macOS keeps its own first menu. */
export function buildMenu(window: EditorWindow): Menu {
  const entry = (label: string, text: string): Item => ({ label, click: () => window.send({ type: 'entry', text }) });
  const file: Item[] = [
    { label: 'Open…', click: () => void window.openChosenFiles() },
    entry('Save', 'SAVE'),
    SEPARATOR,
    entry('Close Tab', 'END'),
    entry('Exit', EXIT_ENTRY),
  ];
  const edit: Item[] = [
    entry('Undo', 'UNDO'),
    entry('Redo', 'REDO'),
    SEPARATOR,
    entry('Cut', '(Cut)'),
    entry('Copy', '(Copy)'),
    entry('Paste', '(Paste)'),
  ];
  const system: Item[] = process.platform === 'darwin' ? [{ role: 'appMenu' }] : [];
  return Menu.buildFromTemplate([...system, { label: 'File', submenu: file }, { label: 'Edit', submenu: edit }]);
}
