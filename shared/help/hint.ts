// The message row, which shows the syntax of the command that is being typed.

import { syntaxOf, type Shell } from '../commands/command';
import { CommandTable } from '../commands/dispatch';
import { splitName } from '../commands/grammar/tokens';
import { messageRows } from '../screen/header';
import type { Row } from '../screen/screen';
import { plainSpans, widthOf } from '../screen/spans';
import { attached } from '../session/attached';
import { isFailure, type Message } from '../session/message';
import type { Tab } from '../session/tab';
import type { Workspace } from '../session/workspace';
import { messagesUpTo } from './messages';
import { commandAtCursor } from './typing';

/** In cells: the least that is worth showing beside a message, and the gap before that message. */
const LEAST_ROOM = 20;
const GAP = 3;

/** The quietest that a theme has. */
const HINT_ROLE = 'excluded';

const hintsOf = attached((_workspace: Workspace): { commands?: CommandTable } => ({}));

/** `outdated` is the message that was there already when the command line last changed. */
const typingOf = attached((_tab: Tab): { commandLine: string; outdated?: Message | undefined } => ({
  commandLine: '',
}));

export function showHints(workspace: Workspace, shell: Shell): void {
  hintsOf(workspace).commands = new CommandTable(shell.primaryCommands);
  workspace.hooks.settled.push(({ active }) => {
    const { commandLine, message } = active;
    const typing = typingOf(active);
    if (commandLine === typing.commandLine) return;
    typing.commandLine = commandLine;
    typing.outdated = commandLine === '' ? undefined : message;
  });
}

function hintOf(workspace: Workspace): string | undefined {
  const { active } = workspace;
  if (active.commandLine === '' || !active.onCommandLine) return undefined;
  const command = hintsOf(workspace).commands?.find(splitName(commandAtCursor(workspace))[0], active);
  return command && `${syntaxOf(command)} - ${command.summary}`;
}

/** A plus sign says that HELP has more messages. */
function withSign(message: Message): Message {
  return messagesUpTo(message).length > 1 ? { ...message, text: `+ ${message.text}` } : message;
}

/** The syntax takes the room that the message leaves. An outdated message gives way to it, but an error never does. */
export function messageArea(workspace: Workspace, columns: number): Row[] {
  const { active } = workspace;
  const hint = hintOf(workspace);
  const givesWay = hint !== undefined && active.message === typingOf(active).outdated && !isFailure(active.message);
  const message = givesWay ? undefined : active.message && withSign(active.message);
  const cells = columns - (message ? widthOf(message.text) : 0);
  const room = message ? cells - GAP : cells;
  if (hint === undefined || room < LEAST_ROOM) return messageRows(message, columns);
  const shown = hint.length > room ? `${hint.slice(0, room - 1)}…` : hint;
  const beside = message ? plainSpans(message.text, message.severity, columns - cells) : [];
  return [{ spans: [...plainSpans(shown.padEnd(cells), HINT_ROLE, cells), ...beside] }];
}
