import type { DiffRequest } from '../../../shared/compare/diff';
import { plural } from '../../../shared/session/message';
import { importBundle } from '../../bundles';
import { element } from '../../element';
import { button, choiceRow } from '../controls';
import { showModal } from '../modal';
import type * as sideBySide from './side-by-side';

let loading: Promise<typeof sideBySide> | undefined;

async function loadMonaco(): Promise<typeof sideBySide> {
  const sheet = element('link', { rel: 'stylesheet', href: 'dialogs/diff.css' });
  const styled = new Promise((resolve) => (sheet.onload = sheet.onerror = resolve));
  document.head.prepend(sheet);
  const [module] = await Promise.all([importBundle<typeof sideBySide>('dialogs/diff.js'), styled]);
  return module;
}

function keysOf(dialog: HTMLDialogElement, view: sideBySide.SideBySide): Readonly<Record<string, () => void>> {
  return {
    F5: () => view.go('next'),
    'Shift+F5': () => view.go('previous'),
    F7: () => view.page(-1),
    F8: () => view.page(1),
    F10: () => view.shift(-1),
    F11: () => view.shift(1),
    F3: () => dialog.close(),
    Escape: () => dialog.close(),
  };
}

/** Ahead of Monaco, which has its own uses for some of these keys. */
function listenToKeys(dialog: HTMLDialogElement, view: sideBySide.SideBySide): void {
  const keys = keysOf(dialog, view);
  const take = (event: KeyboardEvent): void => {
    const action = keys[`${event.shiftKey ? 'Shift+' : ''}${event.key}`];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  dialog.addEventListener('keydown', take, { capture: true });
}

export async function show(request: DiffRequest): Promise<void> {
  const { prepareWorker, showSideBySide } = await (loading ??= loadMonaco());
  await prepareWorker();
  const panes = element('div', { class: 'diff-panes' });
  const status = element('p', { role: 'status' }, 'Comparing…');
  const footer = choiceRow(status);
  const titles = [request.theirs, request.ours].map(({ title }) => element('span', { title }, title));
  const closed = showModal(
    'Differences',
    () => [element('div', { class: 'diff-titles' }, ...titles), panes, footer],
    'large',
  );
  const dialog = panes.parentElement as HTMLDialogElement;
  dialog.classList.add('side-by-side');

  const view = await showSideBySide(panes, request, ({ at, count }) => {
    const whole = count === 0 ? 'No differences' : plural(count, 'difference');
    status.textContent = at > 0 ? `Difference ${at} of ${count}` : whole;
  });
  if (!view) return;
  footer.append(
    button('Previous (Shift+F5)', () => view.go('previous')),
    button('Next (F5)', () => view.go('next')),
    button('Close', () => dialog.close()),
  );
  listenToKeys(dialog, view);
  await closed;
  view.close();
}
