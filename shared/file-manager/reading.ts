// Reads the entries of a source from the disk.

import { EditSession } from '../session/edit-session';
import { Refusal } from '../session/message';
import { variablesOf } from '../session/variables';
import type { Workspace } from '../session/workspace';
import type { Pace } from '../text/buffer';
import { entryOf, NO_FACTS, PARENT, type Entry, type Source } from './entry';
import { fileListsOf } from './file-lists';
import type { FileFacts } from './folder-host';
import type { Request } from './list-format';
import { patternTest } from './patterns';

export interface Contents {
  readonly entries: readonly Entry[];
  /** Those in which a change may change the entries. */
  readonly folders: readonly string[];
  readonly forgotten?: number;
  readonly remark?: string;
}

/** How many files one call looks at. */
const BATCH = 1000;

/** Asks for the next batch before it takes in the last, so that the two processes work side by side. */
export async function describeAll(
  { host }: Workspace,
  paths: readonly string[],
  pace: Pace,
): Promise<(FileFacts | null)[]> {
  const facts: (FileFacts | null)[] = [];
  let asked = host.describeFiles(paths.slice(0, BATCH));
  for (let start = 0; start < paths.length; start += BATCH) {
    const next = host.describeFiles(paths.slice(start + BATCH, start + 2 * BATCH));
    facts.push(...(await asked));
    asked = next;
    await pace(start / paths.length);
  }
  return facts;
}

async function readFolder(workspace: Workspace, folder: string, patterns: string, pace: Pace): Promise<Contents> {
  const { host, paths } = workspace;
  const fits = patternTest(patterns, variablesOf(workspace));
  const { folders, others } = await host.listFolder(folder);
  const names = folders.concat(others);
  const files: string[] = [];
  for (const name of names) if (files.push(paths.join(folder, name)) % BATCH === 0) await pace(0);
  const facts = await describeAll(workspace, files, pace);
  const parent = paths.folder(folder);
  const entries = parent === folder ? [] : [entryOf(parent, PARENT, { ...NO_FACTS, kind: 'folder' })];
  for (const [i, name] of names.entries()) {
    const known = facts[i] ?? NO_FACTS;
    const entry = entryOf(files[i] ?? '', name, known);
    if (known.kind === 'folder') entries.push({ ...entry, link: i >= folders.length });
    else if (fits(name)) entries.push(entry);
    if (i % BATCH === 0) await pace(1);
  }
  return { entries, folders: [folder] };
}

/** The files that a request with patterns stands for. A folder that is gone has none. */
export async function filesFitting(workspace: Workspace, { path, patterns = '*' }: Request): Promise<string[]> {
  const fits = patternTest(patterns, variablesOf(workspace));
  const names = await workspace.host.listFolder(path).catch(() => undefined);
  return (names?.others ?? []).filter(fits).map((name) => workspace.paths.join(path, name));
}

async function readList(workspace: Workspace, list: string, pace: Pace): Promise<Contents> {
  const { paths } = workspace;
  const lists = fileListsOf(workspace);
  const read = await lists.read(list);
  if (!read && !lists.standardAt(list)) throw new Refusal(`There is no list ${lists.titleOf(list)}`);
  const requests = new Map<string, Request | undefined>();
  const folders = new Set([paths.folder(list)]);
  for (const request of read?.requests ?? []) {
    folders.add(request.patterns === undefined ? paths.folder(request.path) : request.path);
    if (request.patterns === undefined) requests.set(request.path, request);
    else for (const path of await filesFitting(workspace, request)) requests.set(path, requests.get(path));
  }
  const files = [...requests.keys()];
  const facts = await describeAll(workspace, files, pace);
  const entries: Entry[] = [];
  let forgotten = 0;
  for (const [i, path] of files.entries()) {
    const [known, request] = [facts[i], requests.get(path)];
    if (known && request?.forgotten) forgotten++;
    else if (known) entries.push(Object.assign(entryOf(path, path, known), { note: request?.note }));
    if (i % BATCH === 0) await pace(1);
  }
  return { entries, folders: [...folders], forgotten, remark: read?.remark };
}

async function readOpened({ closable, host }: Workspace): Promise<Contents> {
  const entries = closable.map(async (tab) => {
    const path = tab instanceof EditSession ? tab.origin.path : undefined;
    const [facts] = path === undefined ? [] : await host.describeFiles([path]);
    return { ...entryOf(path ?? '', path ?? tab.title, facts ?? NO_FACTS), tab };
  });
  return { entries: await Promise.all(entries), folders: [] };
}

async function readNamed(
  { host }: Workspace,
  folder: string,
  files: string[],
  nameOf: (path: string) => string,
): Promise<Contents> {
  const facts = await host.describeFiles(files);
  return { entries: files.map((path, i) => entryOf(path, nameOf(path), facts[i] ?? NO_FACTS)), folders: [folder] };
}

async function readProfiles(workspace: Workspace): Promise<Contents> {
  const { host, paths } = workspace;
  const folder = paths.inHome('profiles');
  const names = (await host.listNames(folder)).filter((name) => name.endsWith('.json'));
  const files = names.map((name) => paths.join(folder, name));
  return readNamed(workspace, folder, files, (path) =>
    paths
      .name(path)
      .slice(0, -'.json'.length)
      .replace(/%([\da-f]{1,5})%/g, (_, code: string) => String.fromCodePoint(parseInt(code, 16))),
  );
}

export async function readSource(workspace: Workspace, source: Source, pace: Pace): Promise<Contents> {
  const lists = fileListsOf(workspace);
  switch (source.kind) {
    case 'folder':
      return readFolder(workspace, source.path, source.patterns, pace);
    case 'list':
      return readList(workspace, source.path, pace);
    case 'opened':
      return readOpened(workspace);
    case 'lists':
      return readNamed(workspace, lists.folder, await lists.all(), (path) => workspace.paths.name(path));
    case 'profiles':
      return readProfiles(workspace);
  }
}
