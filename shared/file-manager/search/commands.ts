// FF, and the commands that go with it.

import { primaryFor } from '../../commands/command';
import { flag, isNumber, Stage, type Operand, type TokenPool } from '../../commands/grammar/operands';
import type { Token } from '../../commands/grammar/tokens';
import { columns, searchContext, searchString } from '../../commands/search/operands';
import { excerpt, info, plural, Refusal, warning, type Message } from '../../session/message';
import { nonTextTest } from '../../session/non-text';
import { Stopped } from '../../session/work';
import type { Browser } from '../browser';
import type { Hit } from '../entry';
import { fileListsOf } from '../file-lists';
import { isFileManager } from '../tab';
import { FileSearch } from './file-search';
import { gatherFiles } from './gathering';

/** SPFLite has none of FF's other keywords, so in first place such a word is the string to find. */
function takeKeyword(pool: TokenPool, spellings: string): Token | undefined {
  const isString = (token: Token): boolean => pool.command === 'FF' && token === pool.tokens[0];
  return pool.take((token) => !isString(token) && spellings.split(' ').includes(token.word ?? ''), 1)[0];
}

function option(name: string, abbreviations = ''): Operand<boolean> {
  const take = (pool: TokenPool): boolean => takeKeyword(pool, `${name} ${abbreviations}`.trim()) !== undefined;
  return { syntax: `[${name}]`, stage: Stage.keyword, words: [name], take };
}

function phrase<T>(name: string, what: string, read: (token: Token) => T): Operand<T | undefined> {
  const take = (pool: TokenPool): T | undefined => {
    const keyword = takeKeyword(pool, name);
    return keyword && read(pool.takeAfter(keyword, `the ${what}`));
  };
  return { syntax: `[${name} ${what}]`, stage: Stage.phrase, words: [name], take };
}

const FILTERS = {
  skip: phrase('SKIP', 'folders', ({ text }) => text),
  days: phrase('DAYS', 'number', (token) => {
    if (!isNumber(token)) throw new Refusal(`DAYS needs a number, not ${excerpt(token.raw)}`);
    return Number(token.raw);
  }),
};

async function showFound(
  browser: Browser,
  found: ReadonlyMap<string, readonly Hit[]>,
  remark: string,
  lines: boolean,
): Promise<void> {
  const lists = fileListsOf(browser.workspace);
  await lists.keepFound({ remark, requests: Array.from(found.keys(), (path) => ({ path })) });
  browser.hits = found;
  await browser.show({ kind: 'list', path: lists.standard('found'), lines });
}

function report(parts: (string | false)[], troubles: readonly string[], isWarning: boolean): Message {
  const more = troubles.length > 1 ? `, and ${troubles.length - 1} more could not be read` : '';
  const text = [...parts, troubles[0] && troubles[0] + more].filter(Boolean).join('. ');
  return (isWarning || troubles.length > 0 ? warning : info)(text);
}

function summaryOf({ found, lineCount, searched }: FileSearch, { raw, text, word }: Token, lacking: boolean): string {
  const string = word === undefined ? excerpt(raw) : `'${excerpt(text)}'`;
  const among = `${found.size} of ${plural(searched, 'file')}`;
  if (lacking) return `${string} is missing from ${among}`;
  return found.size === 0
    ? `${string} not found in ${plural(searched, 'file')}`
    : `Found ${string} on ${plural(lineCount, 'line')} in ${among}`;
}

/** The operands as they were typed. */
const typed: Operand<string> = {
  syntax: '',
  stage: Stage.phrase,
  take: ({ tokens }) => tokens.map(({ raw }) => raw).join(' '),
};

const findInFiles = primaryFor(isFileManager, {
  name: 'FF',
  summary: 'Find a string in the listed files; NF finds the files that lack it, and SUB goes into subfolders',
  example: "FF 'PGM=' SUB LINES",
  operands: {
    string: searchString,
    columns,
    context: searchContext,
    lacking: flag('NF'),
    subfolders: option('SUB', 'SUBFOLDERS SUBDIRS'),
    ...FILTERS,
    lines: option('LINES'),
    typed,
  },
  async run({ workspace, tab, operands }) {
    const { browser, searchesForWords } = tab;
    const { string, lacking, lines } = operands;
    if (lacking && lines) throw new Refusal("FF can't take both NF and LINES");
    if (operands.skip !== undefined && !operands.subfolders) throw new Refusal('SKIP needs SUB');
    await tab.load();
    const gathered = await gatherFiles(browser, operands);
    const isNonText = nonTextTest(workspace);
    const files = gathered.files.filter((path) => !isNonText(path));
    const search = new FileSearch(workspace, { ...operands, case: tab.searchCase, searchesForWords });
    await search.run(files).catch((error: unknown) => {
      if (!(error instanceof Stopped) || search.found.size === 0) throw error;
    });
    const { found, searched, keptCount, lineCount } = search;
    if (found.size > 0) await showFound(browser, found, `FF ${operands.typed}`, lines);
    const stopped = searched < files.length;
    const parts = [
      stopped && `Stopped with ${plural(files.length - searched, 'file')} to go`,
      summaryOf(search, string, lacking),
      keptCount < lineCount && `Only ${keptCount} of the lines can be shown`,
      files.length < gathered.files.length &&
        `Left out ${plural(gathered.files.length - files.length, 'non-text file')}`,
    ];
    return report(parts, gathered.troubles.concat(search.troubles), stopped || found.size === 0);
  },
});

const tree = primaryFor(isFileManager, {
  name: 'TREE',
  summary: 'List the files that fit the patterns, in the listed folders and all below them',
  example: 'TREE SKIP .git DAYS 7',
  operands: { ...FILTERS, typed },
  async run({ tab, operands }) {
    await tab.load();
    const { files, troubles } = await gatherFiles(tab.browser, { ...operands, subfolders: true });
    const found = new Map(files.map((path) => [path, []]));
    if (files.length > 0) await showFound(tab.browser, found, `TREE ${operands.typed}`.trim(), false);
    return report([`Found ${plural(files.length, 'file')}`], troubles, files.length === 0);
  },
});

const showLines = primaryFor(isFileManager, {
  name: 'LINES',
  summary: 'Show the lines that FF found under their files, or hide them again',
  example: 'LINES',
  operands: {},
  async run({ workspace, tab: { browser } }) {
    if (![...browser.hits.values()].some((hits) => hits.length > 0))
      throw new Refusal('There are no found lines; FF finds them');
    const { source } = browser;
    if (source.kind === 'list' && browser.display === 'found') browser.showLines(!source.lines);
    else await browser.show({ kind: 'list', path: fileListsOf(workspace).standard('found'), lines: true });
  },
});

export const SEARCH_COMMANDS = [findInFiles, tree, showLines];
