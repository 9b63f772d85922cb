// The message row, which also shows a hint about the command that is being typed.

import { attached } from '../session/attached';
import { isFailure, type Message } from '../session/message';
import { messagesUpTo } from '../session/recent-messages';
import type { Tab } from '../session/tab';
import type { Workspace } from '../session/workspace';
import type { Extent } from '../text/line';
import { messageRows } from './header';
import type { Row } from './screen';
import { plainSpans, widthOf } from './spans';

/** In cells: the least that is worth showing beside a message, and the gap before that message. */
const LEAST_ROOM = 20;
const GAP = 3;

/** The quietest that a theme has. */
const HINT_ROLE = 'excluded';

interface Hint {
  readonly text: string;
  /** The message that was there already when the command line last changed. */
  readonly outdated: Message | undefined;
}

interface Hints {
  hint?: () => Hint | undefined;
  /** The commands and keywords on a tab's command line, by their offsets. */
  keywords?: (tab: Tab) => Extent[];
}

export const hintsOf = attached((_workspace: Workspace): Hints => ({}));

/** A plus sign says that HELP has more messages. */
function withSign(message: Message): Message {
  return messagesUpTo(message).length > 1 ? { ...message, text: `+ ${message.text}` } : message;
}

/** The syntax takes the room that the message leaves. An outdated message gives way to it, but an error never does. */
export function messageArea(workspace: Workspace, columns: number): Row[] {
  const { active } = workspace;
  const { text: hint, outdated } = hintsOf(workspace).hint?.() ?? {};
  const givesWay = hint !== undefined && active.message === outdated && !isFailure(active.message);
  const message = givesWay ? undefined : active.message && withSign(active.message);
  const cells = columns - (message ? widthOf(message.text) : 0);
  const room = message ? cells - GAP : cells;
  if (hint === undefined || room < LEAST_ROOM) return messageRows(message, columns);
  const shown = hint.length > room ? `${hint.slice(0, room - 1)}…` : hint;
  const beside = message ? plainSpans(message.text, message.severity, columns - cells) : [];
  return [{ spans: [...plainSpans(shown.padEnd(cells), HINT_ROLE, cells), ...beside] }];
}
