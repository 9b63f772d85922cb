// A 104-key keyboard and a mouse, for the picture in KEYMAP and for the spelling of chords.

import { chordName, type Modifiers } from './input';

/** Places and sizes are in key widths. */
export interface KeyCap {
  /** As in a chord. Undefined for a key that can't be mapped, such as Shift. */
  readonly key: string | undefined;
  readonly legend: string;
  readonly row: number;
  readonly left: number;
  readonly width: number;
  readonly height: number;
}

/** Each cap is `key|legend|width|height`, and a number alone with a sign is a gap. */
const ROWS = [
  'Escape|Esc +1 F1 F2 F3 F4 +.5 F5 F6 F7 F8 +.5 F9 F10 F11 F12 +.25 PrintScreen|Prt ScrollLock|Scr Pause|Pse +.25 ' +
    'MouseLeft|Left|1.25 MouseMiddle|Middle|1.5 MouseRight|Right|1.25',
  'Backquote|` 1 2 3 4 5 6 7 8 9 0 Minus|- Equal|= Backspace|Backspace|2 +.25 Insert|Ins Home PageUp|PgUp +.25 ' +
    'NumLock|Num NumpadDivide|/ NumpadMultiply|* NumpadSubtract|-',
  'Tab|Tab|1.5 Q W E R T Y U I O P BracketLeft|[ BracketRight|] Backslash|\\|1.5 +.25 Delete|Del End PageDown|PgDn ' +
    '+.25 Numpad7|7 Numpad8|8 Numpad9|9 NumpadAdd|+|1|2',
  "|Caps|1.75 A S D F G H J K L Semicolon|; Quote|' Enter|Enter|2.25 +3.5 Numpad4|4 Numpad5|5 Numpad6|6",
  '|Shift|2.25 Z X C V B N M Comma|, Period|. Slash|/ |Shift|2.75 +1.25 ArrowUp|↑ +1.25 ' +
    'Numpad1|1 Numpad2|2 Numpad3|3 NumpadEnter|Enter|1|2',
  '|Ctrl|1.5 |Meta|1.25 |Alt|1.25 Space|Space|6.75 |Alt|1.25 ContextMenu|Menu|1.5 ControlRight|Ctrl|1.5 +.25 ' +
    'ArrowLeft|← ArrowDown|↓ ArrowRight|→ +.25 Numpad0|0|2 NumpadDecimal|.',
];

function capsOfRow(text: string, row: number): KeyCap[] {
  const caps: KeyCap[] = [];
  let left = 0;
  for (const word of text.split(' ')) {
    const [key = '', legend = key, width = 1, height = 1] = word.split('|');
    const isGap = key.startsWith('+');
    if (!isGap) caps.push({ key: key || undefined, legend, row, left, width: Number(width), height: Number(height) });
    left += Number(isGap ? key : width);
  }
  return caps;
}

export function keyCaps(): KeyCap[] {
  return ROWS.flatMap(capsOfRow);
}

/** The eight chords of a key, the easiest first. */
export function chordsOf(key: string): string[] {
  return ['', 'S', 'C', 'A', 'CS', 'AS', 'CA', 'CAS'].map((held) =>
    chordName(key, { ctrl: held.includes('C'), alt: held.includes('A'), shift: held.includes('S') }),
  );
}

export function keyOf(chord: string): string {
  return chord.slice(chord.lastIndexOf('+') + 1);
}

export function isMouse(chord: string): boolean {
  return keyOf(chord).startsWith('Mouse');
}

/** A chord as someone may write it in a file, `shift+ctrl+f5`, in the one spelling that a key press has. */
export function spellChord(written: string): string {
  const words = written.toLowerCase().split(/\s*\+\s*/);
  const name = words.pop();
  if (words.some((word) => !['ctrl', 'alt', 'shift'].includes(word))) return written;
  const held: Modifiers = { ctrl: words.includes('ctrl'), alt: words.includes('alt'), shift: words.includes('shift') };
  return chordName(keyCaps().find(({ key }) => key?.toLowerCase() === name)?.key ?? keyOf(written), held);
}
