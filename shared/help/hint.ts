// The syntax of the command that is being typed.

import { syntaxOf, type Shell } from '../commands/command';
import { CommandTable } from '../commands/dispatch';
import { keywordsIn } from '../commands/grammar/operands';
import { splitChain, splitName } from '../commands/grammar/tokens';
import { commandAtCursor } from '../keyboard/typed-command';
import { hintsOf } from '../screen/message-area';
import { attached } from '../session/attached';
import type { Message } from '../session/message';
import type { Tab } from '../session/tab';
import type { Workspace } from '../session/workspace';
import type { Extent } from '../text/line';

const typingOf = attached((_tab: Tab): { commandLine: string; outdated?: Message | undefined } => ({
  commandLine: '',
}));

function keywordsOf(tab: Tab, commands: CommandTable, separator: string): Extent[] {
  let end = 0;
  return splitChain(tab.commandLine, separator).flatMap((typed) => {
    const from = tab.commandLine.indexOf(typed, end);
    const [name, operands] = splitName(typed);
    end = from + typed.length;
    const command = commands.find(name, tab);
    if (!command) return [];
    const offset = end - operands.length;
    const words = keywordsIn(name, command.operands, operands).map(({ start, raw }) => ({
      from: offset + start,
      to: offset + start + raw.length,
    }));
    return [{ from, to: from + name.length }, ...words];
  });
}

export function showHints(workspace: Workspace, shell: Shell): void {
  const commands = new CommandTable(shell.primaryCommands);
  hintsOf(workspace).hint = () => {
    const { active } = workspace;
    if (active.commandLine === '' || !active.onCommandLine) return undefined;
    const command = commands.find(splitName(commandAtCursor(workspace))[0], active);
    return command && { text: `${syntaxOf(command)} - ${command.summary}`, outdated: typingOf(active).outdated };
  };
  hintsOf(workspace).keywords = (tab) => keywordsOf(tab, commands, workspace.settings.commandSeparator);
  workspace.hooks.settled.push(({ active }) => {
    const { commandLine, message } = active;
    const typing = typingOf(active);
    if (commandLine === typing.commandLine) return;
    typing.commandLine = commandLine;
    typing.outdated = commandLine === '' ? undefined : message;
  });
}
