// Where macros are found: the user's folders in order, and then the examples that come with the editor.

import type { Source } from '../rexx/system';
import { excerpt, Refusal } from '../session/message';
import type { Settings } from '../session/settings';
import type { Storage } from '../session/stored';
import type { Workspace } from '../session/workspace';
import { readLines } from './text-files';

const EXTENSIONS = ['.REXX', '.REX', ''];

/** Nothing in it can lead out of a folder. */
export function isMacroName(name: string): boolean {
  return /^[\p{L}\p{N}_@#$!?-]+$/u.test(name);
}

/** A listed folder that is relative starts at the home folder, never at the edited file's. */
export function listedFolders({ host }: Storage, list: string): Promise<string[]> {
  const names = list.split(';').flatMap((name) => name.trim() || []);
  return Promise.all(names.map((name) => host.resolvePath(host.environment.home, name)));
}

export async function macroFolders(storage: Storage, settings: Settings): Promise<string[]> {
  return [storage.paths.inHome('macros'), ...(await listedFolders(storage, settings.macroFolders))];
}

export function sourceOf(name: string, lines: readonly string[]): Source {
  return { name, text: lines.join('\n'), origin: `SYSEXEC ? ${name} TSO ISPF ?` };
}

/** The path of the file that has the first of these spellings, which are in capitals, in any case. */
export async function fileIn(
  { host, paths }: Storage,
  folder: string,
  spellings: readonly string[],
): Promise<string | undefined> {
  // A folder that can't be listed must not turn every mistyped command into an error about it.
  const names = await host.listNames(folder).catch(() => []);
  for (const file of spellings.flatMap((spelling) => names.filter((it) => it.toUpperCase() === spelling))) {
    const path = paths.join(folder, file);
    if ((await host.fileInfo(path))?.kind === 'file') return path;
  }
  return undefined;
}

export function macroFileIn(storage: Storage, folder: string, name: string): Promise<string | undefined> {
  return fileIn(
    storage,
    folder,
    EXTENSIONS.map((extension) => name + extension),
  );
}

export async function findMacro(
  storage: Storage,
  folders: readonly string[],
  anyCase: string,
): Promise<Source | undefined> {
  if (!isMacroName(anyCase)) return undefined;
  const name = anyCase.toUpperCase();
  for (const folder of folders) {
    const path = await macroFileIn(storage, folder, name);
    const lines = path === undefined ? undefined : await readLines(storage, path);
    if (lines) return sourceOf(name, lines);
  }
  const example = (await import('./examples')).EXAMPLES.get(name);
  return example === undefined ? undefined : sourceOf(name, example.split(/\r?\n/));
}

export async function macroNamed({ storage, settings }: Workspace, typed: string): Promise<Source | undefined> {
  return findMacro(storage, await macroFolders(storage, settings), typed);
}

export function noSuchMacro({ paths }: Workspace, typed: string): Refusal {
  return new Refusal(`There is no macro ${excerpt(typed)} in ${paths.inHome('macros')} or another macro folder`);
}
