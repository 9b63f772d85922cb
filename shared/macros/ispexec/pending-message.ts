// What SETMSG leaves for the next screen, be that a panel's or the editor's.

import type { PanelMessage } from '../../panels/panel';
import { info, warning, type Message } from '../../session/message';
import type { MacroRun } from '../macro';

const textsOf = new WeakMap<Message, PanelMessage>();

/** The editor's message row has room for the long text too, which a panel keeps for the HELP key. */
export function editorMessage({ short, long, alarm }: PanelMessage): Message | undefined {
  const text = long.toUpperCase().includes(short.toUpperCase()) ? long : [short, long].filter(Boolean).join(': ');
  return text === '' ? undefined : (alarm ? warning : info)(text);
}

export function leaveMessage(run: MacroRun, message: PanelMessage): void {
  run.message = editorMessage(message);
  if (run.message) textsOf.set(run.message, message);
}

export function takeMessage(run: MacroRun): PanelMessage | undefined {
  const message = run.message && textsOf.get(run.message);
  if (message) run.message = undefined;
  return message;
}
