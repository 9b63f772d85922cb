// The Enter cycle: typed fields, then line commands, then each primary command, as one step of UNDO.

import { dismissedOf, noteMessages } from '../session/recent-messages';
import { FormTab } from '../screen/form-tab';
import { EditSession } from '../session/edit-session';
import { isFailure, messageOf, type Message } from '../session/message';
import { Stopped } from '../session/work';
import type { Context, Shell } from './command';
import { dialectOf } from './dialect';
import { EditCycle, type TabCycle } from './edit-cycle';
import { formCycle } from './form-commands';
import { splitChain, splitName } from './grammar/tokens';
import { retrievalOf } from './retrieval';
import { Substitution } from './substitution';

function cycleOf(context: Context): TabCycle {
  const { tab } = context;
  if (tab instanceof EditSession) return new EditCycle({ ...context, tab, edit: tab });
  if (tab instanceof FormTab) return formCycle(tab);
  throw new TypeError(`${tab.title} has no Enter cycle`);
}

/** What was typed follows a key's command as its operands, unless the key's starts with "!". */
function compose(typed: string, keyCommand: string | undefined): string {
  if (keyCommand === undefined) return typed;
  return keyCommand.startsWith('!') ? keyCommand.slice(1) : `${keyCommand} ${typed}`.trim();
}

type Step = () => Promise<Message | undefined>;

function* stepsOf(shell: Shell, commands: Iterable<string>): Generator<Step> {
  for (const command of commands) yield () => shell.run(command);
}

/** Runs steps until one fails. The last message is the one that shows, and `said` gathers them all. */
async function inTurn(steps: Iterable<Step>, said: Set<Message>): Promise<Message | undefined> {
  let message: Message | undefined;
  for (const step of steps) {
    message = (await step()) ?? message;
    if (message) said.add(message);
    if (isFailure(message)) break;
  }
  return message;
}

/** What one Enter is to run. */
interface Entry {
  readonly chain: readonly string[];
  readonly steps: Step[];
  /** The first step goes ahead of the line commands. */
  readonly first: boolean;
  /** What RETRIEVE is to bring back; empty for nothing. */
  readonly recalled: string;
  /** It stays on the command line, to be used again. */
  readonly kept: boolean;
}

/** The command line, as the tab's dialect reads it. Undefined when the editor is to read it. */
function dialectEntry(context: Context, line: string): Entry | undefined {
  const { tab } = context;
  const dialect = dialectOf(tab);
  if (!dialect || !(tab instanceof EditSession)) return undefined;
  const answers = dialect.question !== undefined;
  const text = answers ? line : line.replace(/^ *&? */, '');
  if (text === '' && !(answers && tab.onCommandLine)) return undefined;
  return {
    chain: [text],
    steps: [() => dialect.enter({ ...context, tab, edit: tab }, text)],
    first: dialect.goesFirst?.(text) ?? false,
    recalled: answers ? '' : text.trim(),
    kept: !answers && /^ *&/.test(line),
  };
}

async function attend(context: Context, keyCommand: string | undefined): Promise<Message | undefined> {
  const { workspace, shell, tab } = context;
  const { commandLine } = tab;
  const typed = commandLine.trim();
  const bareTyped = typed.replace(/^&/, '');
  const composed = compose(bareTyped, keyCommand);
  const substitution = new Substitution(context);
  const leading = substitution.leading(composed);
  const command = await shell.find(splitName(leading)[0]);
  // A key keeps the meaning that the editor has for its command, whatever the dialect.
  const spoken =
    keyCommand !== undefined && command
      ? undefined
      : dialectEntry(context, keyCommand === undefined ? commandLine : composed);
  if (!spoken && command?.timing === 'alone') return shell.run(leading);

  const cycle = cycleOf(context);
  const said = new Set<Message>();
  const parts = splitChain(composed, workspace.settings.commandSeparator);
  const { chain, steps, first, recalled, kept }: Entry = spoken ?? {
    chain: parts,
    steps: parts.map((part) => () => inTurn(stepsOf(shell, substitution.commands(part)), said)),
    first: command?.timing === 'first',
    recalled: keyCommand === undefined ? substitution.recalled(composed) : bareTyped,
    kept: typed.startsWith('&'),
  };
  if (bareTyped !== '' && recalled !== '') retrievalOf(workspace).add(recalled);
  if (workspace.settings.enterResetsInsert) workspace.resetInsertMode();
  tab.commandLine = '';
  if (tab.onCommandLine) tab.goHome();

  steps.splice(first ? 1 : 0, 0, async () =>
    workspace.tabs.includes(tab) || workspace.active === tab ? cycle.runLineCommands(chain) : undefined,
  );
  const { declinedCount } = workspace;
  const message = await cycle
    .begin()
    .then(() => inTurn(steps, said))
    .catch((error: unknown) => {
      if (error instanceof Stopped) cycle.abandon();
      return messageOf(error);
    });
  if (message) noteMessages([...said.add(message)]);

  // A command that went wrong stays to be mended, and one that starts with "&" to be used again.
  // One that the user has backed out of goes, or the next Enter would do what they declined, such as submit a job.
  if ((isFailure(message) && declinedCount === workspace.declinedCount) || kept)
    tab.commandLine = spoken ? commandLine : typed;
  const ending = isFailure(message) ? (typed === '' ? 'done' : 'refused') : chain.length === 0 ? 'bare' : 'done';
  const notice = cycle.end(ending);
  return message ?? notice;
}

/** Presses Enter, or a key that is mapped to a primary command, and shows the message that results. */
export async function pressEnter(context: Context, keyCommand?: string): Promise<Message | undefined> {
  dismissedOf(context.tab).message = context.tab.message;
  if (context.tab instanceof FormTab && context.tab.ownEnter) return context.tab.ownEnter(keyCommand);
  context.tab.message = undefined;
  const message = await attend(context, keyCommand).catch(messageOf);
  context.workspace.active.message = message;
  return message;
}
