import type { EditSession } from '../session/edit-session';
import { Refusal } from '../session/message';

const AMOUNTS = ['CSR', 'PAGE', 'FULL', 'HALF', 'DATA', 'MAX'];

/**
 * Accepts what was typed over the scroll amount. Its first letter is enough. MAX serves for one Enter, and anything else
 * is kept in the profile.
 */
export async function settleScrollAmount(edit: EditSession): Promise<void> {
  const typed = edit.typedScroll?.trim().toUpperCase();
  if (typed === undefined) return;
  const amount = /^\d+/.exec(typed)?.[0] ?? AMOUNTS.find((name) => name[0] === (typed[0] ?? edit.options.scroll[0]));
  if (amount === undefined && typed !== '') {
    edit.view.cursor = { area: 'scroll', column: 1 };
    throw new Refusal(`${typed} is no scroll amount; use ${AMOUNTS.join(', ')} or a number`);
  }
  edit.typedScroll = amount === 'MAX' ? amount : undefined;
  if (amount !== undefined && amount !== 'MAX') await edit.profile.change({ scroll: amount });
}
