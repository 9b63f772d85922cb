// Where panels and members of messages are found.

import { isMacroName, macroFolders } from '../../macros/library';
import type { MacroRun } from '../../macros/macro';
import { readStream } from '../../macros/text-files';
import { memberOf, type Member } from './source';

async function fileIn(
  { storage }: MacroRun,
  folder: string,
  spellings: readonly string[],
): Promise<string | undefined> {
  const { host, paths } = storage;
  const names = await host.listNames(folder).catch(() => []);
  for (const name of spellings.flatMap((spelling) => names.filter((it) => it.toUpperCase() === spelling))) {
    if ((await host.fileInfo(paths.join(folder, name)))?.kind === 'file') return name;
  }
  return undefined;
}

/** The macro's own folder, then the panel folders. A program that is in no macro folder has that of the run. */
async function foldersFor(run: MacroRun, macro: string | undefined): Promise<string[]> {
  const { host, paths } = run.storage;
  const settings = run.context?.workspace.settings;
  const macros = settings ? await macroFolders(run.storage, settings) : [];
  const listed = settings?.panelFolders.split(';').flatMap((name) => name.trim() || []) ?? [];
  const configured = await Promise.all(listed.map((name) => host.resolvePath(host.environment.home, name)));
  const spellings = macro === undefined ? [] : ['.REXX', '.REX', ''].map((extension) => macro + extension);
  const files = await Promise.all(macros.map((folder) => fileIn(run, folder, spellings)));
  const own = macros.find((_, at) => files[at]) ?? (run.editing ? [] : run.folder);
  return [own, paths.inHome('panels'), configured, macros].flat();
}

/** `macro` is the name of the one that asks. */
export async function findMember(
  run: MacroRun,
  macro: string | undefined,
  anyCase: string,
  extension: 'PNL' | 'MSGS',
): Promise<Member | undefined> {
  const name = anyCase.toUpperCase();
  if (!isMacroName(name)) return undefined;
  for (const folder of await foldersFor(run, macro)) {
    for (const spelling of [name, `${name}.${extension}`]) {
      const file = await fileIn(run, folder, [spelling]);
      const text = file && (await readStream(run.storage, run.storage.paths.join(folder, file)));
      // A macro with no extension may have its panel's name.
      if (!file || text === undefined || (name === macro && spelling === name && !/^\)/m.test(text))) continue;
      return memberOf(name, file, text.replace(/^\ufeff/, '').split(/\r?\n/));
    }
  }
  const example = extension === 'PNL' ? (await import('../examples')).PANELS.get(name) : undefined;
  return example === undefined ? undefined : memberOf(name, `${name}.pnl`, example.split(/\r?\n/));
}
