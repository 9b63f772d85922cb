// RENAME, COPY and MOVE.

import { excerpt, Refusal, type Message } from '../../session/message';
import { Stopped } from '../../session/work';
import { runHook, type Workspace } from '../../session/workspace';
import type { Browser } from '../browser';
import { isFileList, isReadOnly, type Entry } from '../entry';
import { EXTENSION, fileListsOf } from '../file-lists';
import { requireClosed, requireRemovable } from './changing';
import {
  describe,
  eachEntry,
  endingIn,
  nameOf,
  Skipped,
  unquoted,
  type FileCommand,
  type LineContext,
} from './command';

const DONE = { RENAME: 'Renamed', COPY: 'Copied', MOVE: 'Moved' };
type Verb = keyof typeof DONE;

/** One command's copying or moving. It remembers an answer that holds for all its files. */
class Transfer {
  readonly moves = new Map<string, string>();
  private readonly written = new Set<string>();

  constructor(
    private readonly browser: Browser,
    private readonly verb: Verb,
    private readonly several: boolean,
    private standingAnswer: string | undefined,
  ) {}

  async carry(entry: Entry, to: string): Promise<void> {
    const { host, paths } = this.browser.workspace;
    if (to === entry.path) throw new Refusal(`${nameOf(this.browser, entry)} is there already`);
    if (this.verb !== 'COPY') requireRemovable(this.browser, entry);
    const replace = await this.mustReplace(entry, to);
    await (this.verb === 'COPY' ? host.copyEntry(entry.path, to, replace) : host.moveEntry(entry.path, to, replace));
    this.written.add(paths.key(to));
    if (this.verb !== 'COPY') this.moves.set(entry.path, to);
  }

  private async mustReplace(entry: Entry, to: string): Promise<boolean> {
    const { host, paths } = this.browser.workspace;
    const [there] = await host.describeFiles([to]);
    if (!there || there.kind === 'folder' || entry.kind === 'folder' || paths.same(entry.path, to)) return false;
    const name = excerpt(paths.name(to));
    if (this.written.has(paths.key(to))) throw new Refusal(`${entry.path} has the same name as another of the files`);
    if (isReadOnly(there)) throw new Refusal(`${name} exists, and is read-only`);
    requireClosed(this.browser, to);
    const choices = this.several ? ['Skip', 'Skip all', 'Replace', 'Replace all', 'Stop'] : ['Replace', 'Skip'];
    const answer =
      this.standingAnswer ??
      (await host.ask({
        text: `${name} exists. Replace it?`,
        detail: to,
        choices,
        inScript: 'add the operand REPLACE',
      }));
    if (answer.endsWith(' all')) this.standingAnswer = answer;
    if (answer.startsWith('Replace')) return true;
    throw answer === 'Stop' ? new Stopped() : new Skipped();
  }
}

/** Gives each entry its new path. A relative name starts in the folder of the entry, and a file list stays one. */
async function targetOf(
  browser: Browser,
  verb: Verb,
  entries: readonly Entry[],
  name: string,
): Promise<(entry: Entry) => string> {
  const { host, paths } = browser.workspace;
  const start =
    browser.source.kind === 'folder' || entries.length === 1
      ? paths.folder(entries[0]?.path ?? '')
      : browser.place.path;
  const target = await host.resolvePath(start, name);
  if (verb === 'RENAME')
    return (entry) => (isFileList(entry) && !paths.name(name).includes('.') ? target + EXTENSION : target);
  if ((await host.fileInfo(target))?.kind !== 'folder') {
    if (paths.name(name) === '' || name.endsWith('/')) await host.makeFolder(target);
    else if (entries.length === 1) return () => target;
    else throw new Refusal(`${target} is not a folder; end its name with ${paths.join('', '')} to have it made`);
  }
  return ({ path }) => paths.join(target, paths.name(path));
}

/** The lists take all the moves at once, and whatever else follows a file, such as its STATE, takes them one by one. */
async function announce(workspace: Workspace, moves: ReadonlyMap<string, string>): Promise<void> {
  const lists = fileListsOf(workspace);
  await lists.follow(moves);
  const others = workspace.hooks.renamed.filter((listener) => listener !== lists.followRename);
  for (const [from, to] of moves) await runHook(others, { from, to });
}

async function transfer(
  context: Omit<LineContext, 'operand'>,
  verb: Verb,
  name: string,
  replace = false,
): Promise<Message | undefined> {
  const { browser, entries } = context;
  const target = await targetOf(browser, verb, entries, name);
  const work = new Transfer(browser, verb, entries.length > 1, replace ? 'Replace all' : undefined);
  const done = (what: string): string => `${DONE[verb]} ${what} to ${name}`;
  const message = await eachEntry(context, done, (entry) => work.carry(entry, target(entry)));
  await announce(browser.workspace, work.moves);
  return message;
}

function askForTarget(browser: Browser, verb: Verb, entries: readonly Entry[]): void {
  const label = `${verb[0]}${verb.slice(1).toLowerCase()} ${describe(browser, entries)} to`;
  const text = verb === 'RENAME' ? browser.workspace.paths.name(entries[0]?.path ?? '') : '';
  const accept = async (name: string): Promise<Message | undefined> =>
    name === text.trim() ? undefined : transfer({ browser, entries }, verb, name);
  browser.prompts.push({ label, text, accept });
}

function transferring(verb: Verb, aliases: string[], block: string): FileCommand {
  return {
    name: verb,
    aliases,
    block,
    takesOperand: true,
    sharesOperand: verb !== 'RENAME',
    alsoFor: ['folder'],
    changesListing: true,
    run({ browser, entries, operand }) {
      const [name, replace] = operand.includes(' ') ? endingIn(operand, 'REPLACE') : [operand, false];
      if (name === '') {
        for (const group of verb === 'RENAME' ? entries.map((entry) => [entry]) : [entries])
          askForTarget(browser, verb, group);
        return undefined;
      }
      if (verb === 'RENAME' && entries.length > 1)
        throw new Refusal(`${describe(browser, entries)} can't all have one name`);
      return transfer({ browser, entries }, verb, unquoted(name), replace);
    },
  };
}

export const TRANSFER_COMMANDS = [
  transferring('RENAME', ['R', 'REN'], 'RR'),
  transferring('COPY', ['CP'], 'CPP'),
  transferring('MOVE', ['MV'], 'MVV'),
];
