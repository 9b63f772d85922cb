import type { EditSession } from '../session/edit-session';
import { Refusal } from '../session/message';

const AMOUNTS = ['CSR', 'PAGE', 'FULL', 'HALF', 'DATA', 'MAX'];

/** The amount that the Scroll field names. Its first letter is enough. Undefined when it is blank. */
export function readScrollAmount(field: string): string | undefined {
  const typed = field.trim().toUpperCase();
  const amount = /^\d+/.exec(typed)?.[0] ?? AMOUNTS.find((name) => name[0] === typed[0]);
  if (amount === undefined && typed !== '')
    throw new Refusal(`${typed} is no scroll amount; use ${AMOUNTS.join(', ')} or a number`);
  return amount;
}

/** Accepts what was typed over the scroll amount. MAX serves for one Enter, and any other is kept in the profile. */
export async function settleScrollAmount(edit: EditSession): Promise<void> {
  if (edit.typedScroll === undefined) return;
  const amount = readScrollAmount(edit.typedScroll);
  edit.typedScroll = amount === 'MAX' ? amount : undefined;
  if (amount !== undefined && amount !== 'MAX') await edit.profile.change({ scroll: amount });
}
