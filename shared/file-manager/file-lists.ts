// The file lists of the home folder.

import { decodeText } from '../codec/reader';
import { attached } from '../session/attached';
import { excerpt, messageOf, Refusal } from '../session/message';
import type { Workspace } from '../session/workspace';
import { formatList, parseList, type FileList, type Request } from './list-format';

export const EXTENSION = '.FLIST';

const STANDARD_LISTS = {
  recent: 'Recent Files',
  paths: 'Recent Paths',
  found: 'Found Files',
  favorites: 'Favorite Files',
} as const;

type StandardList = keyof typeof STANDARD_LISTS;

const RESERVED: readonly [RegExp, StandardList | 'opened'][] = [
  [/^recent( files)?$/i, 'recent'],
  [/^(recent )?paths$/i, 'paths'],
  [/^found( files)?$/i, 'found'],
  [/^(fav|favou?rites?|favorite files)$/i, 'favorites'],
  [/^(open|opened|open files)$/i, 'opened'],
];

export function reservedList(name: string): StandardList | 'opened' | undefined {
  return RESERVED.find(([spellings]) => spellings.test(name))?.[1];
}

type Edit = (requests: readonly Request[]) => readonly Request[];

class FileLists {
  /** Changes are made one at a time, since nobody waits for some of them. */
  private changes: Promise<unknown> = Promise.resolve();
  /** What FF found, while the home folder can't take it. */
  private unstoredFound: FileList | undefined;

  constructor(private readonly workspace: Workspace) {}

  get folder(): string {
    return this.workspace.paths.inHome('lists');
  }

  standard(list: StandardList): string {
    return this.workspace.paths.join(this.folder, STANDARD_LISTS[list] + EXTENSION);
  }

  standardAt(path: string): StandardList | undefined {
    return (Object.keys(STANDARD_LISTS) as StandardList[]).find((list) => this.standard(list) === path);
  }

  titleOf(path: string): string {
    return this.workspace.paths.name(path).slice(0, -EXTENSION.length);
  }

  async all(): Promise<string[]> {
    const { host, paths } = this.workspace;
    await this.settled();
    const names = await host.listNames(this.folder);
    return names.filter((name) => name.toUpperCase().endsWith(EXTENSION)).map((name) => paths.join(this.folder, name));
  }

  /** The path of a list that the user may add to, whether or not it exists. Its name keeps the case first typed. */
  async named(typed: string): Promise<string> {
    const name = typed.replace(/\.flist$/i, '');
    const reserved = reservedList(name);
    if (reserved === 'favorites') return this.standard(reserved);
    if (reserved) throw new Refusal(`${name} is the name of a list that Greenbar keeps itself`);
    if (!/^[^\p{Cc}\\/:*?"<>|]+$/u.test(name))
      throw new Refusal(
        `"${excerpt(name)}" can't be the name of a list: it needs some characters, and none of \\/:*?"<>|`,
      );
    const known = (await this.all()).find((path) => this.titleOf(path).toUpperCase() === name.toUpperCase());
    return known ?? this.workspace.paths.join(this.folder, name + EXTENSION);
  }

  /** Resolves once every change so far is on the disk. */
  async settled(): Promise<void> {
    await this.changes;
  }

  /** Undefined when there is no such list. */
  async read(path: string): Promise<FileList | undefined> {
    await this.settled();
    return this.load(path);
  }

  /** A list is written only if `edit` gives other requests than it was given. */
  change(path: string, edit: Edit): Promise<void> {
    return this.inTurn(async () => {
      const list = (await this.load(path)) ?? { requests: [] };
      const requests = edit(list.requests);
      if (requests !== list.requests) await this.store(path, { ...list, requests });
    });
  }

  /** Gives how many of the files were not in the list yet. */
  async add(path: string, files: readonly string[]): Promise<number> {
    const added = new Set(files);
    await this.change(path, (requests) => {
      for (const { path, forgotten } of requests) if (!forgotten) added.delete(path);
      return added.size === 0 ? requests : amended(requests, [...added], () => ({ forgotten: false }));
    });
    return added.size;
  }

  /** Puts a path first in Recent Files or Recent Paths. Nobody waits for it, and a failure is not worth a message. */
  remember(list: 'recent' | 'paths', path: string): void {
    void this.change(this.standard(list), (requests) => {
      if (requests[0]?.path === path && !requests[0].forgotten) return requests;
      const note = requests.find((request) => request.path === path)?.note;
      const others = requests.filter((request) => request.path !== path);
      return [{ path, note }, ...others].slice(0, this.workspace.settings.recentEntries);
    }).catch(() => undefined);
  }

  keepFound(list: FileList): Promise<void> {
    this.unstoredFound = undefined;
    const path = this.standard('found');
    // Loading refuses a list of a later version.
    return this.inTurn(() => this.load(path).then(() => this.store(path, list))).catch((error: unknown) => {
      this.unstoredFound = list;
      this.workspace.notices.push(messageOf(error).text);
    });
  }

  readonly followRename = ({ from, to }: { from: string; to: string }): Promise<void> =>
    this.follow(new Map([[from, to]]));

  /** Has every list follow files and folders that were renamed or moved. `moves` maps old paths to new ones. */
  async follow(moves: ReadonlyMap<string, string>): Promise<void> {
    const { paths } = this.workspace;
    const moved = (path: string): string | undefined => {
      for (let outer = path, inner = ''; outer !== inner; [outer, inner] = [paths.folder(outer), outer]) {
        if (moves.has(outer)) return moves.get(outer) + path.slice(outer.length);
      }
      return undefined;
    };
    for (const list of moves.size > 0 ? await this.all() : []) {
      await this.change(list, (requests) =>
        requests.some(({ path }) => moved(path))
          ? requests.map((request) => ({ ...request, path: moved(request.path) ?? request.path }))
          : requests,
      ).catch((error: unknown) => this.workspace.notices.push(messageOf(error).text));
    }
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.changes.then(change);
    this.changes = done.catch(() => undefined);
    return done;
  }

  private async load(path: string): Promise<FileList | undefined> {
    const { host, paths } = this.workspace;
    if (this.unstoredFound && path === this.standard('found')) return this.unstoredFound;
    const content = await host.readFile(path);
    if (!content) return undefined;
    const list = parseList(paths.name(path), decodeText(content.bytes), paths);
    const absolute = host.environment.platform === 'win32' ? /^([a-z]:|\\)\\/i : /^\//;
    const requests: Request[] = [];
    for (const request of list.requests) {
      if (absolute.test(request.path)) requests.push(request);
      else requests.push({ ...request, path: await host.resolvePath(paths.folder(path), request.path) });
    }
    return { ...list, requests };
  }

  private async store(path: string, list: FileList): Promise<void> {
    const { host, paths } = this.workspace;
    await host.makeFolder(paths.folder(path));
    await host.writeFile(path, [new TextEncoder().encode(formatList(list, paths))]);
    if (path === this.standard('found')) this.unstoredFound = undefined;
  }
}

export const fileListsOf = attached((workspace: Workspace) => new FileLists(workspace));

/** Changes the requests for these files. A file that has none, such as one that a pattern brings in, gets one. */
export function amended(
  requests: readonly Request[],
  files: readonly string[],
  changes: (path: string) => Partial<Request>,
): Request[] {
  const wanted = new Set(files);
  const listed = new Set(requests.map(({ path }) => path));
  return [...requests, ...files.filter((path) => !listed.has(path)).map((path) => ({ path }))].map((request) =>
    wanted.has(request.path) ? { ...request, ...changes(request.path) } : request,
  );
}
