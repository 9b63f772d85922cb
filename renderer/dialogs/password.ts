import type { PasswordRequest } from '../../shared/jobs/password-dialog';
import { element } from '../element';
import { button, choiceRow } from './controls';
import { showModal } from './modal';

export async function show(request: PasswordRequest): Promise<void> {
  const field = element('input', { type: 'password', autofocus: '', autocomplete: 'off', 'aria-label': 'Password' });
  const keep = element('input', { type: 'checkbox', checked: '' });
  const result = await showModal(`Password of ${request.user} on ${request.target}`, (dialog) => {
    const cancel = button('Cancel', () => dialog.close());
    const accept = button('OK', () => dialog.close('OK'), { class: 'default' });
    field.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing) return;
      event.preventDefault();
      // The Enter that raised the question may still be held down.
      if (!event.repeat) accept.click();
    });
    const keeping = request.canKeep
      ? element('label', {}, keep, " Keep it in the system's key store")
      : 'There is no key store here, so it is asked for each time.';
    return [element('p', {}, field), element('p', {}, keeping), choiceRow(accept, cancel)];
  });
  if (result === 'OK') request.answer(field.value, request.canKeep && keep.checked);
}
