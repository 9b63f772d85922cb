import type { HelpRequest } from '../../../shared/help/help';
import { showModal } from '../modal';
import type * as viewer from './viewer';

export async function show(request: HelpRequest): Promise<void> {
  const { href } = new URL('dialogs/manual.js', document.baseURI);
  const { buildViewer } = (await import(href)) as typeof viewer;
  await showModal('Help', (dialog) => buildViewer(dialog, request), 'large');
}
