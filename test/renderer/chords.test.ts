import { expect, test } from 'vitest';
import { chordOf, type Platform } from '../../renderer/input/chords';

function chord(key: string, code: string, held = '', platform: Platform = 'linux') {
  const has = (name: string) => held.split(' ').includes(name);
  const modifiers = { ctrlKey: has('Ctrl'), altKey: has('Alt'), shiftKey: has('Shift'), metaKey: has('Meta') };
  return chordOf({ key, code, ...modifiers, isComposing: has('composing'), getModifierState: has }, platform);
}

test('a letter is named as the layout prints it, or as on QWERTY when the layout is not Latin', () => {
  expect(chord('z', 'KeyY', 'Ctrl')).toBe('Ctrl+Z');
  expect(chord('с', 'KeyC', 'Ctrl')).toBe('Ctrl+C');
  expect(chord(';', 'KeyZ', 'Ctrl')).not.toBe('Ctrl+Z');
  expect(chord('&', 'Digit7', 'Ctrl Alt Shift')).toBe('Ctrl+Alt+Shift+7');
});

test('keypad keys are cursor keys when NumLock is off', () => {
  expect(chord('Home', 'Numpad7')).toBe('Home');
  expect(chord('7', 'Numpad7')).toBe('Numpad7');
  expect(chord('Enter', 'NumpadEnter')).toBe('NumpadEnter');
});

test("Cmd is Ctrl on macOS, and elsewhere that key is the desktop's", () => {
  expect(chord('c', 'KeyC', 'Meta', 'darwin')).toBe('Ctrl+C');
  expect(chord('c', 'KeyC', 'Meta')).toBeUndefined();
});

test('AltGr, Option, dead keys and input methods never make a chord', () => {
  expect(chord('@', 'KeyQ', 'Ctrl Alt AltGraph', 'win32')).toBeUndefined();
  expect(chord('@', 'KeyL', 'Alt', 'darwin')).toBeUndefined();
  expect(chord('Dead', 'Equal')).toBeUndefined();
  expect(chord('Enter', 'Enter', 'composing')).toBeUndefined();
  expect(chord('ArrowLeft', 'ArrowLeft', 'Alt', 'darwin')).toBe('Alt+ArrowLeft');
});
