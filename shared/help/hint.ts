// The syntax of the command that is being typed.

import { syntaxOf, type Shell } from '../commands/command';
import { CommandTable } from '../commands/dispatch';
import { splitName } from '../commands/grammar/tokens';
import { commandAtCursor } from '../keyboard/typed-command';
import { hintsOf } from '../screen/message-area';
import { attached } from '../session/attached';
import type { Message } from '../session/message';
import type { Tab } from '../session/tab';
import type { Workspace } from '../session/workspace';

const typingOf = attached((_tab: Tab): { commandLine: string; outdated?: Message | undefined } => ({
  commandLine: '',
}));

export function showHints(workspace: Workspace, shell: Shell): void {
  const commands = new CommandTable(shell.primaryCommands);
  hintsOf(workspace).hint = () => {
    const { active } = workspace;
    if (active.commandLine === '' || !active.onCommandLine) return undefined;
    const command = commands.find(splitName(commandAtCursor(workspace))[0], active);
    return command && { text: `${syntaxOf(command)} - ${command.summary}`, outdated: typingOf(active).outdated };
  };
  workspace.hooks.settled.push(({ active }) => {
    const { commandLine, message } = active;
    const typing = typingOf(active);
    if (commandLine === typing.commandLine) return;
    typing.commandLine = commandLine;
    typing.outdated = commandLine === '' ? undefined : message;
  });
}
