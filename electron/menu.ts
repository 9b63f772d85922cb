import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { MENUS, type MenuItem, type MenuState } from '../shared/window/menus';
import type { EditorWindow } from './editor-window';

const SEPARATOR: Item = { type: 'separator' };

/** Electron's names for the keys that the keymap calls something else. */
const ACCELERATOR_KEYS: Readonly<Record<string, string>> = {
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  Equal: '=',
  Minus: '-',
};
const NAMED_ALIKE = /^([A-Z\d]|F1?\d|Insert|Delete|Backspace|Home|End|PageUp|PageDown|Escape|Tab|Enter|Space)$/;

function acceleratorOf(chord: string): string | undefined {
  const modifiers = chord.split('+');
  const key = modifiers.pop() ?? '';
  const name = NAMED_ALIKE.test(key) ? key : ACCELERATOR_KEYS[key];
  return name && [...modifiers, name].join('+').replace('Ctrl', 'CommandOrControl');
}

/** The key is only shown: it stays the keymap's. For that reason no label has a mnemonic either. */
function itemFor({ label, shown, entry }: MenuItem, state: MenuState, window: EditorWindow): Item {
  const chord = state.chords[entry];
  const accelerator = chord && acceleratorOf(chord);
  return {
    label: [label, shown, !accelerator && chord].filter(Boolean).join('  ·  '),
    accelerator,
    registerAccelerator: false,
    enabled: !state.dialogOpen && !state.disabled.includes(entry),
    click: () => window.send({ type: 'entry', text: entry }),
  };
}

/** Holds the menu bar's place until the page says what its items are. */
export function emptyMenu(): Menu {
  return Menu.buildFromTemplate(Object.keys(MENUS).map((label) => ({ label, submenu: [] })));
}

export function buildMenu(window: EditorWindow, state: MenuState): Menu {
  const onMac = process.platform === 'darwin';
  const menus = Object.entries(MENUS).map(([label, groups]): Item => {
    // On macOS a text field has Copy and Paste only through the system's own Edit menu.
    if (onMac && state.dialogOpen && label === 'Edit') return { role: 'editMenu' };
    const items = groups.flatMap((group) => [SEPARATOR, ...group.map((item) => itemFor(item, state, window))]);
    return { label, submenu: items.slice(1) };
  });
  return Menu.buildFromTemplate(onMac ? [{ role: 'appMenu' }, ...menus] : menus);
}
