import { anywhere, type Context, type Outcome } from '../commands/command';
import { rest } from '../commands/grammar/operands';
import { splitName } from '../commands/grammar/tokens';
import { isNaming } from '../commands/line/naming';
import { retrievalOf } from '../commands/retrieval';
import { Dialog } from '../dialogs/dialog';
import { FileManager } from '../file-manager/tab';
import { rowField } from '../keyboard/form-cursor';
import { widthOf } from '../screen/spans';
import { EditSession } from '../session/edit-session';
import { info, isFailure, messageOf, type Message } from '../session/message';
import { dismissedOf, messagesUpTo } from '../session/recent-messages';
import { lineSubjects, subjectsNamed, type Subject } from './subjects';
import { openTutorial } from './tutorial';
import { commandAtCursor, commandsIn } from '../keyboard/typed-command';

/** A link is written as in the manual: `finding.md#sort`. Words are looked for among its headings, then in its text. */
export type Topic = { readonly subjects: readonly Subject[] } | { readonly link: string } | { readonly words: string };

export interface HelpRequest {
  readonly topic: Topic;
  /** What the screen had no room for. */
  readonly messages: readonly Message[];
}

export const HELP_DIALOG = new Dialog<HelpRequest>('HELP', 'name a command, a line command or a primitive');

const FIRST_PAGE = 'help.md';

const bare = (typed: string): string => typed.replace(/^& */, '');

function topicNamed(context: Context, words: string, isCommand: boolean): Topic {
  const [word, more] = splitName(words);
  const subjects = subjectsNamed(context, word);
  // "line commands" is a topic, though LINE is a command.
  const isPhrase = more !== '' && !isCommand && HELP_DIALOG.isSupplied(context.workspace);
  return subjects.length > 0 && !isPhrase ? { subjects } : { words: isCommand ? word : words };
}

/** Undefined unless the cursor is in a line-command area. */
function lineTopic({ tab, shell }: Context): Topic | undefined {
  if (tab instanceof FileManager)
    return rowField(tab)?.item.text ? { link: 'file-manager.md#line-commands' } : undefined;
  if (!(tab instanceof EditSession) || tab.view.lineCursor?.area !== 'prefix') return undefined;
  const typed = tab.lines.marks(tab.view.rowStart(tab.view.lineCursor.line))?.command?.trim() ?? '';
  if (typed === '') return tab.commandLine.trim() === '' ? { link: 'line-commands.md' } : undefined;
  if (isNaming(typed)) return { link: 'line-commands.md#labels-and-tags' };
  const subjects = lineSubjects(shell, typed);
  return subjects.length > 0 ? { subjects } : { link: 'line-command-table.md' };
}

/** What the user is in the middle of. */
function topicAtCursor(context: Context): Topic {
  const command = commandAtCursor(context.workspace);
  const ofTab = { link: context.tab instanceof FileManager ? 'file-manager.md' : FIRST_PAGE };
  return lineTopic(context) ?? (command === '' ? ofTab : topicNamed(context, command, true));
}

function hiddenMessages({ workspace, tab }: Context): readonly Message[] {
  const { message } = dismissedOf(tab);
  if (!message) return [];
  const messages = messagesUpTo(message);
  return messages.length > 1 || widthOf(message.text) > workspace.size.columns ? messages : [];
}

function show(context: Context, topic: Topic, messages: readonly Message[] = []): Message | undefined {
  const { workspace } = context;
  if ('subjects' in topic && !HELP_DIALOG.isSupplied(workspace)) {
    const describe = ({ kind, summary, syntax }: Subject): string =>
      `${kind === 'line command' ? 'Line command ' : ''}${syntax} - ${summary}`;
    return info(topic.subjects.map(describe).join('. '));
  }
  void HELP_DIALOG.open(workspace, { topic, messages });
  return undefined;
}

async function answer(context: Context, words: string, aboutCursor: boolean): Promise<Message | undefined> {
  if (aboutCursor) return show(context, topicAtCursor(context), hiddenMessages(context));
  if (words.toUpperCase() === 'TUTORIAL') return openTutorial(context.workspace);
  return show(context, topicNamed(context, words, false));
}

/** HELP is no Enter, so that F1 disturbs nothing. When it is itself typed, it leaves the command line as Enter would. */
async function answerTyped(context: Context, typed: string): Promise<Outcome> {
  const { workspace, shell, tab } = context;
  const [first = '', ...chain] = commandsIn(workspace, typed);
  const [, words] = splitName(first);
  retrievalOf(workspace).add(bare(typed));
  tab.commandLine = '';
  const message = await answer(context, words, words === '').catch(messageOf);
  if (tab.onCommandLine) tab.goHome();
  if (isFailure(message) || typed.startsWith('&')) tab.commandLine = typed;
  if (isFailure(message) || chain.length === 0) return message;
  workspace.active.commandLine = chain.join(workspace.settings.commandSeparator);
  return (await shell.enter()) ?? message;
}

export const help = anywhere({
  name: 'HELP',
  summary: 'Open the manual at a command, a line command, a primitive or a topic; TUTORIAL opens a practice file',
  example: 'HELP CHANGE',
  operands: { words: { ...rest('[command | topic | TUTORIAL]'), words: ['TUTORIAL'] } },
  timing: 'alone',
  async run(context) {
    const { words } = context.operands;
    const typed = context.tab.commandLine.trim();
    const [name, operands] = splitName(bare(typed));
    if (name.toUpperCase() === 'HELP' && operands === words) return answerTyped(context, typed);
    // A key passes what is typed as its operands.
    const aboutCursor = words === '' || words === bare(typed);
    return (await answer(context, words, aboutCursor)) ?? (aboutCursor ? dismissedOf(context.tab).message : undefined);
  },
});
