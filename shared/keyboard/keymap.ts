import * as z from 'zod/mini';
import { attached } from '../session/attached';
import { Stored } from '../session/stored';
import type { Workspace } from '../session/workspace';

/** By chord, as `chordName` spells it. A chord that is not here types its character, if it has one. */
export const FACTORY_KEYS: Readonly<Record<string, string>> = {
  Enter: '(Enter)',
  NumpadEnter: '(Enter)',
  ControlRight: '(Enter)',
  'Shift+Enter': '(NewLine)',
  Home: '(Home)',
  End: '(EndOfLine)',
  Tab: '(Tab)',
  'Shift+Tab': '(BackTab)',
  Insert: '(Insert)',
  Delete: '(Delete)',
  Backspace: '(BackSpace)',
  'Shift+Backspace': '(BackSpace)',
  'Ctrl+Insert': '(DataInsert)',
  'Ctrl+Delete': '(DataDelete)',
  'Ctrl+Backspace': '(DataBackSpace)',
  Escape: '(EraseEOL)',
  ArrowLeft: '(Left)',
  ArrowRight: '(Right)',
  ArrowUp: '(Up)',
  ArrowDown: '(Down)',
  'Shift+ArrowLeft': '(MarkLeft)',
  'Shift+ArrowRight': '(MarkRight)',
  'Shift+ArrowUp': '(MarkUp)',
  'Shift+ArrowDown': '(MarkDown)',
  'Shift+End': '(MarkEnd)',
  'Ctrl+ArrowLeft': '(WordLeft)',
  'Ctrl+ArrowRight': '(WordRight)',
  PageUp: 'UP',
  PageDown: 'DOWN',
  'Ctrl+PageUp': '!UP MAX',
  'Ctrl+PageDown': '!DOWN MAX',
  'Ctrl+C': '(Copy)',
  'Ctrl+X': '(Cut)',
  'Ctrl+V': '(Paste)',
  'Ctrl+S': '!SAVE',
  'Ctrl+O': '!EDIT',
  'Ctrl+Z': '!UNDO',
  'Ctrl+Y': '!REDO',
  'Ctrl+Shift+Z': '!REDO',
  PrintScreen: '(PrtScrnClipboard)',
  'Ctrl+PrintScreen': '(PrtTextClipboard)',
  'Alt+PrintScreen': '(PrtScrnLog)',
  ScrollLock: '(Record)',
  F1: '<Help>HELP',
  F2: '<Reset>RESET',
  F3: '<End>END',
  F5: '<RFind>RFIND',
  F6: '<RChange>RCHANGE',
  F7: '<Up>UP',
  F8: '<Down>DOWN',
  F9: '<Swap>SWAP',
  F10: '<Left>LEFT',
  F11: '<Right>RIGHT',
  F12: '<Retrieve>CRETRIEV',
};

/** The file holds only the chords that the user has changed. */
const FORMAT = { version: 1, schema: z.object({ keys: z._default(z.record(z.string(), z.string()), {}) }) };

class Keymap {
  private stored: Stored<{ keys: Record<string, string> }> | undefined;

  constructor(private readonly workspace: Workspace) {}

  async load(): Promise<void> {
    this.stored = await Stored.open(this.workspace.storage, ['keymap.json'], FORMAT);
  }

  /** Undefined for a chord that is left to type its character. */
  definition(chord: string): string | undefined {
    const definition = this.stored?.value.keys[chord] ?? FACTORY_KEYS[chord];
    return /^\s*\(passthru\)\s*$/i.test(definition ?? '') ? undefined : definition;
  }
}

export const keymapOf = attached((workspace: Workspace) => new Keymap(workspace));
