import type { Environment } from '../../shared/host';
import { chordName, type Modifiers } from '../../shared/keyboard/input';

export type Platform = Environment['platform'];

interface ModifierKeys {
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly metaKey: boolean;
}

/** The part of a KeyboardEvent that names a key. */
interface KeyPress extends ModifierKeys {
  readonly key: string;
  readonly code: string;
  readonly isComposing: boolean;
  getModifierState(name: string): boolean;
}

/** What keypad keys mean with NumLock off, and what a system may have put on another key, as Esc on Caps Lock. */
const NAMED_BY_MEANING = /^(Arrow\w+|Home|End|PageUp|PageDown|Insert|Delete|Backspace|Escape)$/;
const MODIFIER = /^(Shift|Control|Alt|AltGraph|Meta)$/;
const COMPOSING = /^(Dead|Process|Compose)$/;
const ONE_CHARACTER = /^.$/u;

export function modifiersOf(event: ModifierKeys, platform: Platform): Modifiers {
  return { shift: event.shiftKey, ctrl: event.ctrlKey || (platform === 'darwin' && event.metaKey), alt: event.altKey };
}

/** Undefined for a key that must never be a command: a modifier, a dead key, AltGr's text, or one of the desktop's. */
export function chordOf(event: KeyPress, platform: Platform): string | undefined {
  if (event.isComposing || COMPOSING.test(event.key) || MODIFIER.test(event.key)) return undefined;
  if (event.metaKey && platform !== 'darwin') return undefined;
  const modifiers = modifiersOf(event, platform);
  // Option is the Mac's AltGr.
  const altGr = event.getModifierState('AltGraph') || (platform === 'darwin' && modifiers.alt && !modifiers.ctrl);
  if (altGr && ONE_CHARACTER.test(event.key)) return undefined;
  return chordName(keyName(event), modifiers);
}

function keyName({ key, code }: KeyPress): string {
  if (NAMED_BY_MEANING.test(key)) return key;
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  if (code.startsWith('Digit')) return code.slice('Digit'.length);
  // A layout without Latin letters keeps Ctrl+C where QWERTY has it. Dvorak's punctuation does not become letters.
  if (code.startsWith('Key') && !/^[ -~]$/.test(key)) return code.slice('Key'.length);
  return code;
}
