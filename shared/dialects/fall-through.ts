import type { Context } from '../commands/command';
import { splitChain } from '../commands/grammar/tokens';
import { Substitution } from '../commands/substitution';
import { isFailure, type Message } from '../session/message';

/** Runs a command that the dialect lacks as one of the editor's own, with the user's aliases and variables. */
export async function fallThrough(context: Context, command: string): Promise<Message | undefined> {
  const { shell, workspace } = context;
  // The dialect has split the line by its own rules, so a separator that is left is text.
  const holdsSeparator = splitChain(command, workspace.settings.commandSeparator).length > 1;
  let message: Message | undefined;
  for (const part of holdsSeparator ? [command] : new Substitution(context).commands(command)) {
    message = (await shell.run(part)) ?? message;
    if (isFailure(message)) break;
  }
  return message;
}
