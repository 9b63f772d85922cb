// The line commands that change files on the disk.

import { excerpt, info, Refusal, type Message } from '../../session/message';
import type { Browser } from '../browser';
import { isFileList, isReadOnly, type Entry } from '../entry';
import { formatPermissions, parsePermissions } from '../permissions';
import { describe, eachEntry, endingIn, nameOf, type FileCommand, type LineContext } from './command';
import { runIn } from './opening';

/** Refuses a file that a tab has open, and a folder that holds one. */
export function requireClosed({ workspace: { sessions, paths } }: Browser, path: string): void {
  const inside = paths.join(path, '');
  const open = sessions
    .flatMap(({ files }) => files.flatMap(({ origin }) => origin.path ?? []))
    .find((file) => paths.same(file, path) || paths.same(file.slice(0, inside.length), inside));
  if (open) throw new Refusal(`${excerpt(paths.name(open))} is open in a tab; close it first`);
}

export function requireRemovable(browser: Browser, entry: Entry): void {
  if (isReadOnly(entry)) throw new Refusal(`${nameOf(browser, entry)} is read-only; CHMOD +w makes it writable`);
  requireClosed(browser, entry.path);
}

const NAMES_IN_QUESTION = 8;

async function confirmed(browser: Browser, entries: readonly Entry[], toTrash: boolean): Promise<boolean> {
  const what = describe(browser, entries);
  const names = entries.slice(0, NAMES_IN_QUESTION).map((entry) => nameOf(browser, entry));
  const yes = toTrash ? 'Move to trash' : 'Delete for good';
  const answer = await browser.workspace.host.ask({
    text: toTrash ? `Move ${what} to the trash?` : `Delete ${what} for good?`,
    detail: entries.length === 1 ? entries[0]?.path : names.join(', ') + (entries.length > names.length ? ', ...' : ''),
    choices: [yes, 'Keep'],
    inScript: 'add the operand NOCONFIRM',
  });
  return answer === yes;
}

async function remove(browser: Browser, entry: Entry, toTrash: boolean): Promise<void> {
  const { host, profiles, sessions } = browser.workspace;
  const { kind, path, name } = entry;
  const isProfile = browser.source.kind === 'profiles';
  requireRemovable(browser, entry);
  const user = isProfile && sessions.flatMap(({ files }) => files).find(({ profile }) => profile.leadsTo(name));
  if (user) throw new Refusal(`${user.title} has the ${name} profile; close it first`);
  if (kind === 'folder' && !entry.link && (await host.listNames(path)).length > 0)
    throw new Refusal(`${nameOf(browser, entry)} is not empty`);
  await (toTrash ? host.trashFile(path) : kind === 'folder' ? host.removeFolder(path) : host.removeFile(path));
  if (isProfile) profiles.forget(name);
}

function deleting(name: 'DELETE' | 'PURGE', aliases: string[], block: string): FileCommand {
  return {
    name,
    aliases,
    block,
    takesOperand: true,
    alsoFor: ['folder', 'profile'],
    changesListing: true,
    async run({ browser, entries, operand }) {
      const { settings } = browser.workspace;
      const [extra, sure] = endingIn(operand, 'NOCONFIRM');
      if (extra !== '') throw new Refusal(`${excerpt(extra)} is not an operand of ${name}`);
      if (browser.source.kind === 'opened')
        return eachEntry(
          { browser, entries },
          undefined,
          async ({ tab }) => tab && runIn(browser, tab, `CANCEL ${name}${sure ? ' FORCE' : ''}`),
        );
      const toTrash = name === 'DELETE' && settings.deleteToTrash;
      const asks = !sure && (settings.confirmDeletes || name === 'PURGE' || entries.length > 1);
      if (asks && !(await confirmed(browser, entries, toTrash))) return info('Nothing was deleted');
      const done = (what: string): string => (toTrash ? `Moved ${what} to the trash` : `Deleted ${what}`);
      return eachEntry({ browser, entries }, done, (entry) => remove(browser, entry, toTrash));
    },
  };
}

const touch: FileCommand = {
  name: 'TOUCH',
  aliases: ['T'],
  block: 'TT',
  changesListing: true,
  run: ({ browser, entries }) =>
    eachEntry(
      { browser, entries },
      (what) => `Touched ${what}`,
      async (entry) => {
        if (isFileList(entry)) throw new Refusal('TOUCH does not work on a file list; ALL TOUCH touches its files');
        await browser.workspace.host.touchFile(entry.path);
      },
    ),
};

function setPermissions({ browser, entries, operand }: LineContext): Promise<Message | undefined> {
  const { host } = browser.workspace;
  const change = parsePermissions(operand);
  return eachEntry(
    { browser, entries },
    (what) => `Set the permissions of ${what}`,
    async (entry) => {
      // The listing may be behind.
      const [facts] = await host.describeFiles([entry.path]);
      await host.setPermissions(entry.path, change((facts ?? entry).mode));
    },
  );
}

const permissions: FileCommand = {
  name: 'CHMOD',
  aliases: ['PERM'],
  takesOperand: true,
  sharesOperand: true,
  alsoFor: ['folder'],
  changesListing: true,
  run(context) {
    const { browser, entries, operand } = context;
    if (operand !== '') return setPermissions(context);
    browser.prompts.push({
      label: `Permissions of ${describe(browser, entries)}`,
      text: formatPermissions(entries[0]?.mode ?? 0),
      accept: (text) => setPermissions({ ...context, operand: text }),
    });
    return undefined;
  },
};

export const CHANGING_COMMANDS = [
  deleting('DELETE', ['D', 'DEL'], 'DD'),
  deleting('PURGE', ['U', 'PUR'], 'UU'),
  touch,
  permissions,
];
