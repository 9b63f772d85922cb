import { spellingsOf } from '../../commands/dispatch';
import { splitName } from '../../commands/grammar/tokens';
import { excerpt, Refusal, suggestion } from '../../session/message';
import { isFileList, isFileRow } from '../entry';
import { CHANGING_COMMANDS } from './changing';
import { fitFor, type FileCommand } from './command';
import { LISTING_COMMANDS, norm } from './listing';
import { edit, OPENING_COMMANDS } from './opening';
import { TRANSFER_COMMANDS } from './transfer';

/** What is typed in one line-command area. */
export interface Typed {
  readonly command: FileCommand;
  readonly operand: string;
  /** How many lines it is for, or `block` at one end of a block. */
  readonly reach: number | 'block';
}

const all: FileCommand = {
  name: 'ALL',
  takesOperand: true,
  changesListing: true,
  async run(context) {
    const { browser, entries } = context;
    if (!entries.every(isFileList)) throw new Refusal('The line command ALL works only on a file list');
    const { command, operand } = parseForAll(context.operand);
    if (command === norm) return norm.run(context);
    if (['FORGET', 'EXCLUDE'].includes(command.name))
      throw new Refusal(`Show the list first, to ${command.name} its files`);
    const lists = await Promise.all(entries.map(({ path }) => browser.read({ kind: 'list', path })));
    const files = new Map(lists.flatMap(({ sorted }) => sorted.filter(isFileRow)).map((file) => [file.path, file]));
    return command.run({ browser, entries: fitFor(browser, command, [...files.values()]), operand });
  },
};

const COMMANDS = [...OPENING_COMMANDS, ...CHANGING_COMMANDS, ...TRANSFER_COMMANDS, ...LISTING_COMMANDS, all];

export function parseLineCommand(text: string): Typed {
  if (text.startsWith('.')) return { command: edit, operand: text, reach: 1 };
  const [word, operand] = splitName(text);
  const [, name = '', count] = /^(.*?)(\d*)$/s.exec(word.toUpperCase()) ?? [];
  const command = COMMANDS.find((known) => spellingsOf(known).includes(name) || known.block === name);
  if (!command)
    throw new Refusal(
      `${excerpt(word)} is not a line command of the File Manager${suggestion(name, COMMANDS.flatMap(spellingsOf))}`,
    );
  if (operand !== '' && !command.takesOperand)
    throw new Refusal(`${excerpt(operand)} is not an operand of ${command.name}`);
  if (count && (command.block === name || Number(count) === 0))
    throw new Refusal(`${name} can't have the count ${excerpt(count)}`);
  return { command, operand, reach: command.block === name ? 'block' : Number(count || 1) };
}

/** The line command that follows ALL or DEFAULT. */
export function parseForAll(text: string, outer = 'ALL'): Typed {
  if (text === '') throw new Refusal(`${outer} needs a line command, such as ${outer} BROWSE`);
  const typed = parseLineCommand(text);
  if (typed.reach !== 1 || typed.command === all) throw new Refusal(`${excerpt(text)} can't follow ${outer}`);
  return typed;
}
