import { EditSession } from '../session/edit-session';
import { excerpt, Refusal, suggestion, type Message } from '../session/message';
import type { Tab } from '../session/tab';
import type { Context, PrimaryCommand } from './command';
import { splitName } from './grammar/tokens';
import { INSTEAD_OF_ISPF } from './ispf-habits';

export function spellingsOf({ name, aliases = [] }: Pick<PrimaryCommand, 'name' | 'aliases'>): string[] {
  return [name, ...aliases];
}

/** Commands by name. Kinds of tab may each have their own of one name, and the first that works in a tab is used. */
export class CommandTable {
  private readonly byName = new Map<string, PrimaryCommand[]>();

  constructor(commands: readonly PrimaryCommand[]) {
    for (const command of commands) {
      for (const name of spellingsOf(command)) this.byName.set(name, [...(this.byName.get(name) ?? []), command]);
    }
  }

  find(name: string, tab: Tab): PrimaryCommand | undefined {
    return this.byName.get(name.toUpperCase())?.find((command) => command.worksIn(tab));
  }
}

export function unknown({ shell, tab }: Context, name: string): Refusal {
  const elsewhere = shell.primaryCommands.find((command) => spellingsOf(command).includes(name.toUpperCase()));
  if (elsewhere) return new Refusal(`${elsewhere.name} does not work in ${tab.title}`);
  const spelling = name.toUpperCase().replace(/\d+$/, '');
  const isLineCommand = shell.lineCommands.some((command) =>
    [command.name, ...(command.block ?? [])].includes(spelling),
  );
  if (isLineCommand && tab instanceof EditSession)
    return new Refusal(`${spelling} is a line command: type it over a line's number`);
  const instead = INSTEAD_OF_ISPF.get(name.toUpperCase());
  if (instead) return new Refusal(`${name.toUpperCase()} is not a command here: ${instead}`);
  const names = shell.primaryCommands.filter((command) => command.worksIn(tab)).flatMap(spellingsOf);
  return new Refusal(`${excerpt(name)} is not a command${suggestion(name, names)}`);
}

export async function runCommand(context: Context, text: string): Promise<Message | undefined> {
  const [name, operands] = splitName(text);
  const command = await context.shell.find(name);
  if (!command) throw unknown(context, name);
  return runFound(context, command, operands);
}

/** If the command throws, the lines are put back as they were. */
export async function runFound(
  context: Context,
  command: PrimaryCommand,
  operands: string,
): Promise<Message | undefined> {
  const edit = context.tab instanceof EditSession ? context.tab : undefined;
  const before = edit?.buffer.snapshot();
  try {
    const message = await command.run(context, operands);
    edit?.uphold();
    return message ?? undefined;
  } catch (error) {
    if (before) edit?.buffer.restore(before);
    throw error;
  }
}
