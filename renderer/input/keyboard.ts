import type { Editor } from '../../shared/editor';
import { chordName } from '../../shared/keyboard/input';
import { keymapOf } from '../../shared/keyboard/keymap';
import { isDialogOpen, onDialogChange } from '../dialogs/modal';
import { chordOf, modifiersOf, type Platform } from './chords';

/** The `keyCode` of a key that an input method has taken, which may come before `isComposing` is true. */
const INPUT_METHOD_KEY = 229;

/** Mapped keys go to the keymap. All others are left to the text field, which turns them into text or nothing. */
export function listenToKeyboard(field: HTMLTextAreaElement, editor: Editor, platform: Platform): void {
  // The Esc that closed a dialog may still be held, and must not go on to erase a line.
  let heldFromDialog = false;
  onDialogChange(() => (heldFromDialog = true));
  const press = (chord: string | undefined, event: KeyboardEvent): void => {
    heldFromDialog &&= event.repeat;
    if (chord === undefined) return;
    if (event.repeat && (heldFromDialog || !keymapOf(editor.workspace).bindings.isAutomatic(chord)))
      return event.preventDefault();
    if (chord === 'Escape' && editor.busy) editor.stop();
    else if (editor.isMapped(chord)) void editor.send({ type: 'key', chord });
    else return;
    event.preventDefault();
  };

  field.addEventListener('keydown', (event) => {
    if (event.keyCode !== INPUT_METHOD_KEY) press(chordOf(event, platform), event);
  });
  onRightCtrlTap(field, (event) => press(chordName(event.code, modifiersOf(event, platform)), event));
  onText(field, (text) => void editor.send({ type: 'text', text }));
  keepFocus(field);
}

/** Right Ctrl is a 3270's Enter key. It counts when it is let go unused, so that it still serves in chords. */
function onRightCtrlTap(field: HTMLElement, listener: (event: KeyboardEvent) => void): void {
  let unused = false;
  field.addEventListener('keydown', (event) => (unused = event.code === 'ControlRight' && !event.isComposing));
  for (const use of ['mousedown', 'wheel', 'blur']) addEventListener(use, () => (unused = false));
  field.addEventListener('keyup', (event) => {
    if (unused && event.code === 'ControlRight') listener(event);
    unused = false;
  });
}

function onText(field: HTMLTextAreaElement, listener: (text: string) => void): void {
  field.addEventListener('beforeinput', (event) => {
    if (event.isComposing) return;
    // The field stays empty: its own paste, undo and new line do nothing.
    event.preventDefault();
    if (event.inputType === 'insertText' && event.data) listener(event.data);
  });
  field.addEventListener('compositionstart', () => field.classList.add('composing'));
  field.addEventListener('compositionend', ({ data }) => {
    field.classList.remove('composing');
    field.value = '';
    if (data) listener(data);
  });
}

function keepFocus(field: HTMLElement): void {
  field.focus();
  onDialogChange(() => {
    if (isDialogOpen()) return;
    // A dialog may take the page's caret with it. The field then has the focus but gets no text, until it is focused afresh.
    field.blur();
    field.focus();
  });
  // Left alone, Tab would leave the field and a tap of Alt would move to the menu bar.
  for (const type of ['keydown', 'keyup'] as const) {
    field.addEventListener(type, (event) => {
      if (event.key === 'Alt' || (event.key === 'Tab' && !event.isComposing)) event.preventDefault();
    });
  }
  addEventListener('mousedown', (event) => {
    if (isDialogOpen()) return;
    event.preventDefault();
    field.focus();
  });
}
