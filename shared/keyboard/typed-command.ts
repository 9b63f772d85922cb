// Where the user is in what stands on the command line.

import { splitChain } from '../commands/grammar/tokens';
import { fieldAt } from './field';
import type { Workspace } from '../session/workspace';
import { offsetOfColumn } from '../text/columns';

/** The command line up to the cursor, or all of it when the cursor is elsewhere. */
export function beforeCursor({ active: tab }: Workspace): string {
  const column = tab.onCommandLine ? fieldAt(tab)?.column : undefined;
  return column === undefined ? tab.commandLine : tab.commandLine.slice(0, offsetOfColumn(tab.commandLine, column));
}

export function commandsIn({ settings }: Workspace, text: string): string[] {
  return splitChain(text.trimStart().replace(/^&/, ''), settings.commandSeparator);
}

/** The command of the chain that has the cursor; '' if there is none. */
export function commandAtCursor(workspace: Workspace): string {
  const index = Math.max(commandsIn(workspace, beforeCursor(workspace)).length - 1, 0);
  return commandsIn(workspace, workspace.active.commandLine)[index] ?? '';
}
