import { element } from '../element';

let dialogsShown = 0;

/**
 * Shows a dialog that is named by its heading, and resolves to its return value when it closes: '' after Esc.
 * The browser keeps the focus inside it, and gives it back afterwards.
 */
export function showModal(heading: string, build: (dialog: HTMLDialogElement) => Node[]): Promise<string> {
  const id = `dialog-${++dialogsShown}`;
  const dialog = element('dialog', { 'aria-labelledby': id }, element('h2', { id }, heading));
  dialog.append(...build(dialog));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue);
    });
  });
}
