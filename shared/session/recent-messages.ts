// The screen has room for the last message of a chain alone, and for the start of a long one. HELP shows the rest.

import { attached } from './attached';
import type { Message } from './message';
import type { Tab } from './tab';

const chains = new WeakMap<Message, readonly Message[]>();

/** The messages of one Enter, in order. */
export function noteMessages(messages: readonly Message[]): void {
  const last = messages.at(-1);
  if (last) chains.set(last, messages);
}

/** The message, after those that it took the place of. */
export function messagesUpTo(message: Message): readonly Message[] {
  return chains.get(message) ?? [message];
}

/** What was on the screen when the running command was entered. */
export const dismissedOf = attached((_tab: Tab): { message?: Message | undefined } => ({}));
