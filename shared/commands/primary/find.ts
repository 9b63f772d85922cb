import { failure, info, Refusal, type Message } from '../../session/message';
import { primary, type EditContext, type PrimaryCommand } from '../command';
import { readOperands, flag, rest } from '../grammar/operands';
import { splitName } from '../grammar/tokens';
import { findAction } from '../search/loop';
import { searchMemoryOf } from '../search/memory';
import { optionalString, paint, REVEALING_SEARCH, searchString, side } from '../search/operands';
import { repeatChange, repeatFind, startSearch, withPreviousString } from '../search/repeat';
import { prepareSearch } from '../search/search';

function findCommand(name: string, aliases: string[], summary: string, ignoresMarked: boolean): PrimaryCommand {
  return primary({
    name,
    aliases,
    summary,
    example: `${name} ALL 'PGM=' 12 71`,
    operands: { string: { ...optionalString, syntax: 'string' }, ...REVEALING_SEARCH, side, paint },
    repeatable: true,
    async run(context) {
      const { edit, operands } = context;
      if (!operands.string) {
        const alone = Object.values(operands).filter(Boolean).length === 1;
        if (!alone || (operands.context !== 'WORD' && operands.context !== 'CHARS')) {
          throw new Refusal(`${name} needs a string to search for; put a keyword or a label in quotes to find it`);
        }
        edit.searchesForWords = operands.context === 'WORD';
        return info(`Searches are for ${edit.searchesForWords ? 'whole words' : 'any characters'}`);
      }
      const search = prepareSearch(context, withPreviousString(edit, operands), { ignoresMarked });
      return (await startSearch(context, search, findAction(search))).message;
    },
  });
}

const nfind = primary({
  name: 'NFIND',
  aliases: ['NF'],
  summary: 'Find lines that lack a string',
  example: "NFIND '//' 1",
  operands: { string: searchString, ...REVEALING_SEARCH },
  repeatable: true,
  async run(context) {
    const operands = withPreviousString(context.edit, context.operands);
    const search = prepareSearch(context, operands, { negative: true });
    const { message, lines } = await startSearch(context, search, findAction(search));
    return lines === 0 && search.direction === 'ALL' ? failure(message.text) : message;
  },
});

async function isRepeatable({ shell }: EditContext, typed: string): Promise<boolean> {
  return typed !== '' && (await shell.find(splitName(typed)[0]))?.repeatable === true;
}

/** As in ISPF, a search command that is typed when the key is pressed becomes the one to repeat, and only finds. */
function repeatingFind(name: string, summary: string, repeat: typeof repeatLatest): PrimaryCommand {
  return primary({
    name,
    summary,
    example: `${name} REVERSE`,
    operands: { typed: { ...rest('[REVERSE]'), words: ['REVERSE'] } },
    async run(context) {
      const { typed } = context.operands;
      if (!(await isRepeatable(context, typed)))
        return repeat(context, readOperands(name, { reverse: flag('REVERSE') }, typed).reverse);
      const memory = searchMemoryOf(context.edit);
      memory.findOnly = true;
      return context.shell.run(typed).finally(() => (memory.findOnly = false));
    },
  });
}

function repeatLatest(context: EditContext, reverse: boolean): Promise<Message | undefined> {
  const repeat = searchMemoryOf(context.edit).repeatLatest;
  if (!repeat) throw new Refusal('There is no FIND or LOCATE to repeat');
  return repeat(context, reverse);
}

const rchange = primary({
  name: 'RCHANGE',
  summary: 'Repeat the last CHANGE, DELETE, SPLIT or JOIN',
  example: 'RCHANGE',
  operands: { typed: rest('') },
  changesData: true,
  async run(context) {
    const { typed } = context.operands;
    if (await isRepeatable(context, typed)) return context.shell.run(typed);
    readOperands('RCHANGE', {}, typed);
    return repeatChange(context);
  },
});

export const FINDING = [
  findCommand('FIND', ['F'], 'Find a string; FIND WORDS and FIND CHARS set the default context', true),
  findCommand('FF', [], 'Find a string within the lines that C or CC marks', false),
  nfind,
  repeatingFind('RFIND', 'Repeat the last search', repeatFind),
  repeatingFind('RLOCFIND', 'Repeat the last FIND or LOCATE, whichever came later', repeatLatest),
  rchange,
];
