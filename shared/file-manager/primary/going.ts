// The commands that take the File Manager to a folder or a list.

import { anywhere, primaryFor, type PrimaryCommand } from '../../commands/command';
import { flag, rest } from '../../commands/grammar/operands';
import { EditSession } from '../../session/edit-session';
import { excerpt, info, Refusal, suggestion, type Message } from '../../session/message';
import type { Tab } from '../../session/tab';
import type { Workspace } from '../../session/workspace';
import type { Browser } from '../browser';
import { fileListsOf, reservedList } from '../file-lists';
import { unquoted } from '../line/command';
import { runIn } from '../line/opening';
import { goToPath, goUp } from '../navigation';
import { fileManagerOf, isFileManager } from '../tab';

/** The File Manager becomes the active tab only once `go` has shown something there. */
export async function visit(
  workspace: Workspace,
  go: (browser: Browser) => Promise<Message | undefined | void>,
): Promise<Message | undefined> {
  const [tab, { active }] = [fileManagerOf(workspace), workspace];
  await tab.prepare();
  const message = await go(tab.browser);
  if (workspace.active === active) {
    workspace.active = tab;
    tab.message = undefined;
  }
  return message ?? undefined;
}

export function fileOf(tab: Tab, command: string): string {
  const path = tab instanceof EditSession ? tab.origin.path : undefined;
  if (path === undefined)
    throw new Refusal(`${command} needs a tab with one file, and ${excerpt(tab.title)} is not that`);
  return path;
}

const dir = anywhere({
  name: 'DIR',
  summary: "Show a folder in the File Manager: the file's own, unless one is named",
  example: 'DIR *.jcl',
  operands: { typed: rest('[folder | patterns]') },
  async run({ workspace, tab, operands }) {
    const { host, paths } = workspace;
    const typed = unquoted(operands.typed);
    const isPath = typed.includes('/') || paths.name(typed) !== typed;
    if (isPath || (typed !== '' && (await host.fileInfo(await workspace.resolve(typed)))?.kind === 'folder'))
      return visit(workspace, (browser) => goToPath(browser, typed, '*'));
    return visit(workspace, (browser) => browser.showFolder(tab.folder ?? paths.folder(fileOf(tab, 'DIR')), typed));
  },
});

const wdir = anywhere({
  name: 'WDIR',
  summary: "Show the folder in the desktop's own file browser",
  example: 'WDIR',
  operands: {},
  run({ workspace: { host }, tab }) {
    if (!isFileManager(tab)) return host.showOnDesktop(fileOf(tab, 'WDIR'), true);
    const { source } = tab.browser;
    if (source.kind !== 'folder') throw new Refusal('A list has no one folder; type WDIR beside a file');
    return host.showOnDesktop(source.path, false);
  },
});

const recall = anywhere({
  name: 'RECALL',
  aliases: ['RC'],
  summary: 'Show a file list in the File Manager',
  example: 'RECALL FAV',
  operands: { typed: rest('[RECENT | FAV | FOUND | OPEN | PATHS | list]') },
  run: ({ workspace, operands }) =>
    visit(workspace, async (browser) => {
      const name = unquoted(operands.typed) || 'RECENT';
      const display = reservedList(name);
      if (display) return browser.showDisplay(display);
      const lists = fileListsOf(workspace);
      const [path, all] = [await lists.named(name), await lists.all()];
      if (all.includes(path)) return browser.show({ kind: 'list', path });
      throw new Refusal(
        `There is no list ${excerpt(name)}${suggestion(
          name,
          all.map((list) => lists.titleOf(list)),
        )}`,
      );
    }),
});

/** With ALL, the other tabs' command of the same name does the work. */
function closing(
  name: string,
  aliases: string[],
  summary: string,
  alone: (browser: Browser) => Promise<void>,
): PrimaryCommand {
  return primaryFor(isFileManager, {
    name,
    aliases,
    summary,
    example: name,
    operands: { all: flag('ALL') },
    async run({ workspace, tab, operands: { all } }) {
      const { browser } = tab;
      const [session] = workspace.sessions;
      if (all) return session ? runIn(browser, session, `${name} ALL`) : info('No file is open');
      if (browser.prompts.length === 0) return alone(browser);
      tab.clearTyping();
      tab.goHome();
      return info('Cancelled');
    },
  });
}

const end = closing('END', [], 'Go to the parent folder, or back from a list; ALL ends every file', goUp);
const cancel = closing('CANCEL', ['CAN'], 'Clear the line commands; ALL cancels every file', async (browser) =>
  browser.clearTyping(),
);

const refresh = primaryFor(isFileManager, {
  name: 'REFRESH',
  aliases: ['REF'],
  summary: 'Read the listing again',
  example: 'REFRESH',
  operands: {},
  run: ({ tab }) => tab.browser.refresh(),
});

export const GOING_COMMANDS = [dir, wdir, recall, end, cancel, refresh];
