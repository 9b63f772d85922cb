import { element } from '../element';
import { newId } from './controls';

/** `large` is a frame of fixed size whose content scrolls. `small` is as large as its text. */
type Size = 'small' | 'large';

const listeners: (() => void)[] = [];

export function isDialogOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

/** Tells of each dialog that has opened or closed. */
export function onDialogChange(listener: () => void): void {
  listeners.push(listener);
}

/**
 * Shows a dialog that is named by its heading, and resolves to its return value when it closes: '' after Esc.
 * The browser keeps the focus inside it, starting at the element with `autofocus`, and gives it back afterwards.
 */
export function showModal(
  heading: string,
  build: (dialog: HTMLDialogElement) => Node[],
  size: Size = 'small',
): Promise<string> {
  const id = newId();
  const dialog = element('dialog', { class: size, 'aria-labelledby': id }, element('h2', { id }, heading));
  dialog.append(...build(dialog));
  document.body.append(dialog);
  dialog.showModal();
  for (const listener of listeners) listener();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      for (const listener of listeners) listener();
      resolve(dialog.returnValue);
    });
  });
}
