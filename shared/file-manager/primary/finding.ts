// Finding a name in the listing.

import { primaryFor, type PrimaryCommand } from '../../commands/command';
import { convert, flag, keyword, required, strings } from '../../commands/grammar/operands';
import { attached } from '../../session/attached';
import { excerpt, info, Refusal, warning, type Message } from '../../session/message';
import { keyOf, PARENT, type Entry, type EntryKey } from '../entry';
import { isFileManager, type FileManager } from '../tab';

const memoryOf = attached<FileManager, { text?: string; found?: EntryKey; missed?: boolean }>(() => ({}));

const nameOperand = required(
  convert(strings('[name]', 1), ([token]) => token),
  'a name, or part of one',
);

/** Brings a row to the top, and the cursor to its line-command area. */
function showRow(tab: FileManager, index: number, entry: Entry): void {
  tab.scrollTo(index);
  tab.goToEntry(keyOf(entry));
}

/** Goes on from the top row. After reaching the end, a repeat starts again at the other end. */
function findName(tab: FileManager, text: string, repeat: boolean, step: 1 | -1 = 1): Message | undefined {
  const { rows, top } = tab.browser;
  const memory = memoryOf(tab);
  const wanted = text.toLowerCase();
  const atLastFound = memory.text === text && rows[top] !== undefined && keyOf(rows[top]) === memory.found;
  const fromEnd = repeat ? memory.missed : !atLastFound;
  const start = fromEnd ? (step > 0 ? 0 : rows.length - 1) : top + (atLastFound ? step : 0);
  for (let index = start, entry; (entry = rows[index]); index += step) {
    if (entry.hit || !entry.folded.includes(wanted)) continue;
    Object.assign(memory, { text, found: keyOf(entry), missed: false });
    showRow(tab, index, entry);
    return undefined;
  }
  Object.assign(memory, { text, missed: true });
  return warning(fromEnd ? `No name has '${excerpt(text)}'` : `${step > 0 ? 'Bottom' : 'Top'} of the list reached`);
}

const find = primaryFor(isFileManager, {
  name: 'FIND',
  aliases: ['F'],
  summary: 'Find a name in the listing; FIND WORDS and FIND CHARS set how FF searches',
  example: 'FIND payroll',
  operands: { string: nameOperand },
  async run({ tab, operands: { string } }) {
    if (/^(WORD|CHAR)S?$/.test(string.word ?? '')) {
      tab.searchesForWords = string.word?.startsWith('WORD') ?? false;
      return info(`FF searches for ${tab.searchesForWords ? 'whole words' : 'any characters'}`);
    }
    if (string.type) throw new Refusal('FIND takes a plain string here; FF searches inside the files');
    await tab.load();
    return findName(tab, string.text, false);
  },
});

function repeating(name: string): PrimaryCommand {
  return primaryFor(isFileManager, {
    name,
    summary: 'Find the next name in the listing',
    example: name,
    operands: { reverse: flag('REVERSE') },
    run({ tab, operands: { reverse } }) {
      const { text } = memoryOf(tab);
      if (text === undefined) throw new Refusal('There is no FIND to repeat');
      return findName(tab, text, true, reverse ? -1 : 1);
    },
  });
}

const locate = primaryFor(isFileManager, {
  name: 'LOCATE',
  aliases: ['LOC', 'L'],
  summary: 'Scroll to a name, or to where it would be',
  example: 'LOCATE pay',
  operands: { string: nameOperand },
  async run({ workspace, tab, operands: { string } }) {
    await tab.load();
    const { rows, order } = tab.browser;
    if (order.key !== 'NAME') throw new Refusal('LOCATE needs the listing in name order; use SORT NAME, or FIND');
    const wanted = string.text.toLowerCase();
    const files = order.folders === '*' ? rows : rows.filter(({ kind }) => kind !== 'folder');
    const isBeyond = ({ folded, name }: Entry): boolean => name !== PARENT && folded < wanted === order.descending;
    const entry =
      rows.find(({ folded }) => folded === wanted) ??
      files.find(({ folded }) => folded.startsWith(wanted)) ??
      rows.find(({ folded }) => workspace.paths.name(folded).startsWith(wanted)) ??
      files.find(isBeyond) ??
      rows.at(-1);
    if (entry) showRow(tab, rows.indexOf(entry), entry);
  },
});

const searchCase = primaryFor(isFileManager, {
  name: 'CASE',
  summary: 'Choose whether FF matches letter case (C) or ignores it (T)',
  example: 'CASE C',
  operands: { choice: keyword('C', 'T') },
  run({ tab, operands: { choice } }) {
    tab.searchCase = choice ?? tab.searchCase;
    return info(`CASE is ${tab.searchCase}`);
  },
});

export const FINDING_COMMANDS = [find, repeating('RFIND'), repeating('RLOCFIND'), locate, searchCase];
