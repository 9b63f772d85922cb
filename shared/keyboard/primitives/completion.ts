import { syntaxOf, type Context, type PrimaryCommand } from '../../commands/command';
import { quoteFor, splitName } from '../../commands/grammar/tokens';
import type { Primitive } from '../primitive';
import { EditSession } from '../../session/edit-session';
import { excerpt, info, warning, type Message } from '../../session/message';
import type { Tab } from '../../session/tab';
import type { Workspace } from '../../session/workspace';
import { characterCount } from '../../text/columns';
import { Flag } from '../../text/line';
import { beforeCursor, commandsIn } from '../typed-command';

const SYSTEM_LABELS = ['.ZCSR', '.ZFIRST', '.ZLAST'];
/** COMPARE can leave many thousands. */
const MOST_NAMES = 2000;
const MOST_LISTED = 24;

/** The word before the cursor. */
interface Word {
  /** Its offset in the command line. */
  readonly start: number;
  /** The quote that it opens with, or ''. */
  readonly quote: string;
  readonly text: string;
}

function lastWord(typed: string, separator: string): Word {
  let [start, quote] = [/^ *&?/.exec(typed)?.[0].length ?? 0, ''];
  for (let at = start; at < typed.length; at++) {
    const character = typed.charAt(at);
    if (quote) quote = character === quote ? '' : quote;
    else if (character === ' ' || character === separator) start = at + 1;
    else if (at === start && `'"\``.includes(character)) quote = character;
  }
  return { start, quote, text: typed.slice(start + quote.length) };
}

function labelsAndTags(tab: Tab, start: string): string[] {
  if (!(tab instanceof EditSession) || !/^[.:]/.test(start)) return [];
  const names = new Set([...SYSTEM_LABELS, ...tab.systemLabels.keys()]);
  const isLabel = start.startsWith('.');
  for (const index of tab.lines.indexesWith(isLabel ? Flag.labelled : Flag.tagged)) {
    const name = tab.lines.marks(index)?.[isLabel ? 'label' : 'tag'];
    if (name?.startsWith(start) && names.add(name).size > MOST_NAMES) break;
  }
  return [...names];
}

/** A folder's name ends in a slash. Hidden files are offered once their period is typed. */
async function fileNames(workspace: Workspace, typed: string): Promise<string[]> {
  const slash = workspace.host.environment.platform === 'win32' ? typed.lastIndexOf('\\') : -1;
  const folder = typed.slice(0, Math.max(typed.lastIndexOf('/'), slash) + 1);
  const listing = await workspace.host.listFolder(await workspace.resolve(folder || '.')).catch(() => undefined);
  if (!listing) return [];
  return [...listing.folders.map((name) => `${name}/`), ...listing.others]
    .filter((name) => !name.startsWith('.') || typed.length > folder.length)
    .map((name) => folder + name);
}

function commandNames({ shell, tab }: Context): string[] {
  return shell.primaryCommands.filter((command) => command.worksIn(tab)).map(({ name }) => name);
}

async function operandWords(context: Context, command: PrimaryCommand, { text, quote }: Word): Promise<string[]> {
  const syntax = syntaxOf(command);
  const files = /\b(file|folder|path)\b/.test(syntax) ? await fileNames(context.workspace, text) : [];
  if (quote) return files;
  return [
    ...Object.values(command.operands).flatMap(({ words = [] }) => words),
    ...(/\bcommand\b/.test(syntax) ? commandNames(context) : []),
    ...(/\b(range|label|tag|line)\b/.test(syntax) ? labelsAndTags(context.tab, text.toUpperCase()) : []),
    ...files,
  ];
}

async function choicesFor(context: Context, before: string, word: Word): Promise<string[]> {
  // With a letter for the word itself, the last command is the word's own, even after a separator.
  const [name, operands] = splitName(commandsIn(context.workspace, `${before}x`).at(-1) ?? '');
  const command = operands === '' ? undefined : await context.shell.find(name);
  const words = operands === '' ? commandNames(context) : command ? await operandWords(context, command, word) : [];
  const start = word.text.toUpperCase();
  const choices = [...new Set(words)].filter((choice) => choice.toUpperCase().startsWith(start)).sort();
  const inSameCase = choices.filter((choice) => choice.startsWith(word.text));
  return inSameCase.length > 0 ? inSameCase : choices;
}

/** Of sorted texts. */
function commonStart(texts: readonly string[]): string {
  const [first, last] = [Array.from(texts[0] ?? ''), Array.from(texts.at(-1) ?? '')];
  const end = first.findIndex((character, at) => character !== last[at]);
  return first.slice(0, end < 0 ? undefined : end).join('');
}

/** A name that would not be read as one plain word is put in quotes, which stay open until it is whole. */
function spelled(text: string, word: Word, isWhole: boolean, separator: string): string {
  const needsQuotes = word.quote !== '' || text.includes(separator) || /^['"`]| /.test(text);
  const quote = needsQuotes ? (quoteFor(text, word.quote || undefined) ?? '') : '';
  return isWhole ? `${quote}${text}${quote} ` : quote + text;
}

function listOf(choices: readonly string[]): Message {
  const names = choices.slice(0, MOST_LISTED).map((choice) => /[^/]*\/?$/.exec(choice)?.[0]);
  return info([...names, ...(choices.length > MOST_LISTED ? ['and more'] : [])].join('  '));
}

async function completeWord(context: Context): Promise<Message | undefined> {
  const { workspace, tab } = context;
  if (!tab.onCommandLine) return warning('Words are completed on the command line');
  const { commandSeparator } = workspace.settings;
  const typed = beforeCursor(workspace);
  const word = lastWord(typed, commandSeparator);
  const before = typed.slice(0, word.start);
  const choices = await choicesFor(context, before, word);
  if (choices.length === 0)
    return warning(word.text ? `Nothing starts with ${excerpt(word.text)}` : 'Nothing to offer');

  const common = commonStart(choices);
  if (common.length >= word.text.length) {
    const isWhole = choices.length === 1 && !common.endsWith('/');
    const completed = before + spelled(common, word, isWhole, commandSeparator);
    const after = tab.commandLine.slice(typed.length);
    tab.commandLine = completed + (isWhole ? after.replace(/^ /, '') : after);
    tab.goHome(characterCount(completed) + 1);
  }
  return choices.length > 1 ? listOf(choices) : undefined;
}

export const complete: Primitive = {
  name: 'Complete',
  summary: 'Complete the command, keyword, label or file name before the cursor, or list the choices',
  leavesLine: true,
  run: completeWord,
};
