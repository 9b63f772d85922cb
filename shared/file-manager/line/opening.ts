// The line commands that open files, or hand them to a primary command.

import { quoteFor } from '../../commands/grammar/tokens';
import { openMultiEdit } from '../../multi-edit/open';
import { compileSearch } from '../../search/searcher';
import { EditSession, type Mode } from '../../session/edit-session';
import { readByProfile } from '../../session/reading';
import { excerpt, plural, Refusal, type Message } from '../../session/message';
import { openFile } from '../../session/opening';
import type { Tab } from '../../session/tab';
import type { Workspace } from '../../session/workspace';
import { characterCount, columnOfOffset } from '../../text/columns';
import { Flag } from '../../text/line';
import type { Browser } from '../browser';
import { isFileList, type Entry, type Hit } from '../entry';
import { eachEntry, nameOf, type FileCommand, type LineContext } from './command';

function profileIn(operand: string): string | undefined {
  if (operand === '') return undefined;
  if (!/^\.[^\s./\\]+$/.test(operand)) throw new Refusal(`${excerpt(operand)} is not a profile, such as .COBOL`);
  return operand.slice(1);
}

function quoted(text: string): string {
  const quote = quoteFor(text);
  if (!quote && text.includes(' '))
    throw new Refusal(`${excerpt(text)} has every kind of quote, so no command can name it`);
  return quote ? quote + text + quote : text;
}

/** The file may have changed since it was searched. */
function goToHit(edit: EditSession, { spec, line: number, start, end }: Hit): void {
  const line = edit.lines.indexOfNumber(Math.min(number, edit.lines.dataCount));
  const text = edit.lines.text(line);
  const searcher = compileSearch(spec);
  edit.highlight = () => searcher;
  edit.buffer.update(line, (draft) => (draft.flags = (draft.flags & ~Flag.excluded) | Flag.found));
  const length = characterCount(text.slice(start, end));
  edit.view.jumpTo({ area: 'text', line, column: columnOfOffset(text, start) }, { length });
}

async function open(browser: Browser, entry: Entry, mode: Mode, profile?: string): Promise<Message | undefined> {
  const { workspace, shell, source } = browser;
  if (source.kind === 'profiles') return shell.run(`PROFILE EDIT ${quoted(entry.name)}`);
  if (entry.tab) return void (workspace.active = entry.tab);
  // A file that has gone since it was listed would open as a new one.
  if (!(await workspace.host.fileInfo(entry.path))) throw new Refusal(`${nameOf(browser, entry)} does not exist`);
  const message = await openFile(workspace, entry.path, { mode, profile });
  if (!entry.hit || !(workspace.active instanceof EditSession)) return message;
  goToHit(workspace.active, entry.hit);
  return message?.severity === 'info' ? undefined : message;
}

const MANY_TABS = 50;

async function openEach(context: LineContext, mode: Mode): Promise<Message | undefined> {
  const { browser, entries, operand } = context;
  const profile = profileIn(operand);
  if (entries.length > MANY_TABS) {
    const text = `Open ${entries.length} tabs?`;
    const inScript = `open no more than ${MANY_TABS} at a time, or use MEDIT`;
    if ((await browser.workspace.host.ask({ text, choices: ['Open', 'Cancel'], inScript })) !== 'Open')
      return undefined;
  }
  return eachEntry(context, undefined, (entry) => open(browser, entry, mode, profile));
}

function opening(mode: Mode, aliases: string[], block: string): FileCommand {
  return {
    name: mode.toUpperCase(),
    aliases,
    block,
    takesOperand: true,
    alsoFor: ['hit', 'tab', 'profile'],
    run: (context) => openEach(context, mode),
  };
}

export const edit = opening('edit', ['E'], 'EE');

const select: FileCommand = {
  name: 'SELECT',
  aliases: ['S', 'SEL'],
  block: 'SS',
  takesOperand: true,
  alsoFor: ['folder', 'parent', 'hit', 'tab', 'profile'],
  navigates: true,
  async run(context) {
    const { browser, entries } = context;
    const leadsOn = (entry: Entry): boolean =>
      entry.kind === 'folder' || (isFileList(entry) && !entry.tab && !entry.hit);
    const message = await openEach({ ...context, entries: entries.filter((entry) => !leadsOn(entry)) }, 'edit');
    const last = entries.filter(leadsOn).at(-1);
    if (last)
      await (last.kind === 'folder' ? browser.showFolder(last.path) : browser.show({ kind: 'list', path: last.path }));
    return message;
  },
};

const multiEdit: FileCommand = {
  name: 'MEDIT',
  aliases: ['M'],
  block: 'MM',
  alsoFor: ['hit'],
  run: ({ browser, entries }) => openMultiEdit(browser.workspace, [...new Set(entries.map(({ path }) => path))]),
};

/** For a primary command that takes a file's name. */
function naming(name: string, aliases: string[], block?: string): FileCommand {
  return {
    name,
    aliases,
    block,
    takesOperand: true,
    run(context) {
      profileIn(context.operand);
      return eachEntry(context, undefined, ({ path }) =>
        context.browser.shell.run(`${name} ${quoted(path)} ${context.operand}`),
      );
    },
  };
}

/** A session that is not among the tabs, so that it leaves no trace in Recent Files or STATE. */
async function readAside(workspace: Workspace, path: string): Promise<EditSession> {
  const { lines, format, profile } = await readByProfile(workspace, path);
  return new EditSession(workspace, { title: workspace.paths.name(path), path, format }, profile, lines, 'browse');
}

/** Runs a primary command in a tab, and comes back to the File Manager. */
export async function runIn({ workspace, shell }: Browser, tab: Tab, command: string): Promise<Message | undefined> {
  const { active } = workspace;
  workspace.active = tab;
  try {
    return await shell.run(command);
  } finally {
    if (workspace.tabs.includes(active)) workspace.active = active;
  }
}

/** For a primary command that works on a file's text. */
function onText(name: string, aliases: string[], block: string): FileCommand {
  return {
    name,
    aliases,
    block,
    alsoFor: ['tab'],
    run: ({ browser, entries }) =>
      eachEntry({ browser, entries }, undefined, async ({ tab, path }) =>
        runIn(browser, tab ?? (await readAside(browser.workspace, path)), name),
      ),
  };
}

function onTab(name: string, aliases: string[] = []): FileCommand {
  return {
    name,
    aliases,
    alsoFor: ['tab'],
    changesListing: true,
    run({ browser, entries }) {
      if (browser.source.kind !== 'opened') throw new Refusal(`The line command ${name} works only in Open Files`);
      return eachEntry({ browser, entries }, undefined, async ({ tab }) => tab && runIn(browser, tab, name));
    },
  };
}

const countLines: FileCommand = {
  name: 'LINES',
  aliases: ['L', 'LINE'],
  block: 'LL',
  run({ browser, entries }) {
    let total = 0;
    const done = (what: string): string => `${plural(total, 'line')} in ${what}`;
    return eachEntry({ browser, entries }, done, async ({ path, modified }) => {
      const count = (await readAside(browser.workspace, path)).lines.dataCount;
      browser.lineCounts.set(path, { modified, count });
      total += count;
    });
  },
};

const showFolder: FileCommand = {
  name: 'DIR',
  alsoFor: ['folder', 'hit'],
  navigates: true,
  async run({ browser, entries }) {
    for (const { path } of entries.slice(-1)) await browser.showFolder(browser.workspace.paths.folder(path), '*');
  },
};

const showOnDesktop: FileCommand = {
  name: 'WDIR',
  alsoFor: ['folder', 'parent', 'hit', 'profile'],
  run: (context) =>
    eachEntry(context, undefined, ({ path }) => context.browser.workspace.host.showOnDesktop(path, true)),
};

export const OPENING_COMMANDS = [
  select,
  edit,
  opening('browse', ['B', 'BRO'], 'BB'),
  opening('view', ['V'], 'VV'),
  multiEdit,
  naming('CLONE', ['C'], 'CC'),
  naming('OPEN', ['O']),
  naming('OPENV', ['OV']),
  naming('OPENB', ['OB']),
  onText('PRINT', ['P'], 'PP'),
  onText('SUBMIT', ['J', 'JOB', 'SUB'], 'JJ'),
  onTab('END'),
  onTab('SAVE'),
  onTab('CANCEL', ['CAN']),
  countLines,
  showFolder,
  showOnDesktop,
];
