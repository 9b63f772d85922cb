import type { HelpRequest } from '../../../shared/help/help';
import { importBundle } from '../../bundles';
import { showModal } from '../modal';
import type * as viewer from './viewer';

export async function show(request: HelpRequest): Promise<void> {
  const { buildViewer } = await importBundle<typeof viewer>('dialogs/manual.js');
  await showModal('Help', (dialog) => buildViewer(dialog, request), 'large');
}
