// The line commands that change what is listed.

import { info, Refusal, type Message } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { isFileList } from '../entry';
import { amended, fileListsOf } from '../file-lists';
import { describeAll, filesFitting } from '../reading';
import { describe, eachEntry, nameOf, unquoted, type FileCommand } from './command';

/** `what` names the files in the message. */
export async function addToList(
  workspace: Workspace,
  name: string,
  files: readonly string[],
  what: string,
): Promise<Message> {
  const lists = fileListsOf(workspace);
  const list = await lists.named(name || 'FAVORITE');
  if ((await lists.add(list, files)) > 0) return info(`Added ${what} to ${lists.titleOf(list)}`);
  return info(`${lists.titleOf(list)} has ${what} already`);
}

const add: FileCommand = {
  name: 'ADD',
  aliases: ['A'],
  block: 'AA',
  takesOperand: true,
  run({ browser, entries, operand }) {
    const files = entries.filter((entry) => !isFileList(entry));
    if (files.length === 0) throw new Refusal("A file list can't be added to a file list");
    const paths = files.map(({ path }) => path);
    return addToList(browser.workspace, unquoted(operand), paths, describe(browser, files));
  },
};

const forget: FileCommand = {
  name: 'FORGET',
  aliases: ['F'],
  block: 'FF',
  alsoFor: ['folder'],
  changesListing: true,
  async run({ browser, entries }) {
    const { source, workspace } = browser;
    if (source.kind !== 'list') throw new Refusal('FORGET works only in a file list; X hides an entry here');
    const files = entries.map(({ path }) => path);
    await fileListsOf(workspace).change(source.path, (requests) =>
      amended(requests, files, () => ({ forgotten: true })),
    );
    return info(`Forgot ${describe(browser, entries)}`);
  },
};

const exclude: FileCommand = {
  name: 'EXCLUDE',
  aliases: ['X'],
  block: 'XX',
  alsoFor: ['folder', 'hit', 'tab', 'profile'],
  run: ({ browser, entries }) => browser.exclude(entries),
};

/** Drops what is gone, and what is forgotten unless a pattern would then bring it back. */
async function normalise(workspace: Workspace, list: string): Promise<void> {
  const lists = fileListsOf(workspace);
  const { requests = [] } = (await lists.read(list)) ?? {};
  const facts = await describeAll(
    workspace,
    requests.map(({ path }) => path),
    workspace.work.pace,
  );
  const gone = new Set(requests.filter((_, i) => !facts[i]).map(({ path }) => path));
  const generic = requests.filter(({ patterns }) => patterns !== undefined);
  const brought = new Set((await Promise.all(generic.map((request) => filesFitting(workspace, request)))).flat());
  await lists.change(list, (latest) =>
    latest.filter(({ path, forgotten }) => !gone.has(path) && (!forgotten || brought.has(path))),
  );
}

export const norm: FileCommand = {
  name: 'NORM',
  aliases: ['N'],
  block: 'NN',
  changesListing: true,
  run: ({ browser, entries }) =>
    eachEntry(
      { browser, entries },
      (what) => `Cleaned up ${what}`,
      async (entry) => {
        if (!isFileList(entry)) throw new Refusal(`${nameOf(browser, entry)} is not a file list`);
        await normalise(browser.workspace, entry.path);
      },
    ),
};

export const LISTING_COMMANDS = [add, forget, exclude, norm];
