// Where macros are found: the user's folders in order, and then the examples that come with the editor.

import { decodeText } from '../codec/reader';
import type { Source } from '../rexx/system';
import { excerpt, Refusal } from '../session/message';
import type { Settings } from '../session/settings';
import type { Storage } from '../session/stored';
import type { Workspace } from '../session/workspace';

const EXTENSIONS = ['.REXX', '.REX', ''];

/** Nothing in it can lead out of a folder. */
export function isMacroName(name: string): boolean {
  return /^[\p{L}\p{N}_@#$!?-]+$/u.test(name);
}

/** A listed folder that is relative starts at the home folder, never at the edited file's. */
export async function macroFolders({ host, paths }: Storage, settings: Settings): Promise<string[]> {
  const listed = settings.macroFolders.split(';').flatMap((name) => name.trim() || []);
  const resolved = await Promise.all(listed.map((name) => host.resolvePath(host.environment.home, name)));
  return [paths.inHome('macros'), ...resolved];
}

/** As TSO/E does, this drops columns 73 to 80 when the first line has a sequence number there. */
export function sourceOf(name: string, lines: readonly string[]): Source {
  const numbered = /^.{72}\d{8}$/u.test(lines[0] ?? '');
  const text = (numbered ? lines.map((line) => Array.from(line).slice(0, 72).join('')) : lines).join('\n');
  return { name, text, origin: `SYSEXEC ? ${name} TSO ISPF ?` };
}

async function findInFolder({ host, paths }: Storage, folder: string, name: string): Promise<Source | undefined> {
  // A folder that can't be listed must not turn every mistyped command into an error about it.
  const names = await host.listNames(folder).catch(() => []);
  for (const file of EXTENSIONS.flatMap((extension) => names.filter((it) => it.toUpperCase() === name + extension))) {
    const path = paths.join(folder, file);
    const content = (await host.fileInfo(path))?.kind === 'file' ? await host.readFile(path) : undefined;
    if (content) return sourceOf(name, decodeText(content.bytes));
  }
  return undefined;
}

export async function findMacro(
  storage: Storage,
  folders: readonly string[],
  anyCase: string,
): Promise<Source | undefined> {
  if (!isMacroName(anyCase)) return undefined;
  const name = anyCase.toUpperCase();
  for (const folder of folders) {
    const source = await findInFolder(storage, folder, name);
    if (source) return source;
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
