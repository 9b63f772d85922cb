import type { Question } from '../../shared/host';
import { element } from '../element';
import { button, choiceRow } from './controls';
import { showModal } from './modal';

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

export async function ask({ text, detail, choices }: Question): Promise<string> {
  const answer = await showModal(text, (dialog) => {
    const buttons = choices.map((choice) => button(choice, () => dialog.close(choice)));
    buttons[0]?.classList.add('default');
    dialog.addEventListener('keydown', (event) => moveFocus(event, buttons));
    return [...(detail ? [element('p', {}, detail)] : []), choiceRow(...buttons)];
  });
  return answer || (choices.at(-1) ?? '');
}

/** No letter answers: a typist who has not yet seen the question must not discard a file by it. */
function moveFocus(event: KeyboardEvent, buttons: readonly HTMLButtonElement[]): void {
  // Nor does the Enter that raised the question, if it is held down.
  if (event.repeat && event.key === 'Enter') event.preventDefault();
  const step = event.key === 'Tab' ? (event.shiftKey ? -1 : 1) : STEPS[event.key];
  if (step === undefined) return;
  event.preventDefault();
  const focused = buttons.findIndex((it) => it === document.activeElement);
  buttons.at((focused + step) % buttons.length)?.focus();
}
