// Where panels and members of messages are found.

import { fileIn, isMacroName, listedFolders, macroFileIn, macroFolders } from '../../macros/library';
import type { MacroRun } from '../../macros/macro';
import { readStream } from '../../macros/text-files';
import { memberOf, type Member } from './source';

/** The macro's own folder, then the panel folders. A program that is in no macro folder has that of the run. */
async function foldersFor(run: MacroRun, macro: string): Promise<string[]> {
  const { storage } = run;
  const settings = run.context?.workspace.settings;
  const macros = settings ? await macroFolders(storage, settings) : [];
  const listed = await listedFolders(storage, settings?.panelFolders ?? '');
  const files = await Promise.all(macros.map((folder) => macroFileIn(storage, folder, macro)));
  const own = macros.find((_, at) => files[at]) ?? (run.editing ? [] : run.folder);
  return [own, storage.paths.inHome('panels'), listed, macros].flat();
}

/** `macro` is the name of the one that asks. */
export async function findMember(
  run: MacroRun,
  macro: string,
  anyCase: string,
  extension: 'PNL' | 'MSGS',
): Promise<Member | undefined> {
  const name = anyCase.toUpperCase();
  if (!isMacroName(name)) return undefined;
  for (const folder of await foldersFor(run, macro)) {
    for (const spelling of [name, `${name}.${extension}`]) {
      const path = await fileIn(run.storage, folder, [spelling]);
      const text = path && (await readStream(run.storage, path));
      // A macro with no extension may have its panel's name.
      if (!path || text === undefined || (name === macro && spelling === name && !/^\)/m.test(text))) continue;
      return memberOf(name, run.storage.paths.name(path), text.replace(/^\ufeff/, '').split(/\r?\n/));
    }
  }
  const example = extension === 'PNL' ? (await import('../examples')).PANELS.get(name) : undefined;
  return example === undefined ? undefined : memberOf(name, `${name}.pnl`, example.split(/\r?\n/));
}
