// Data set names as paths. A folder stands for a library, and its files for the members.

import { excerpt, Refusal } from '../../session/message';
import type { Storage } from '../../session/stored';
import type { MacroRun } from '../macro';

export function memberName(file: string): string {
  return file.replace(/(?<=.)\.[^.]*$/, '');
}

const same = (a: string, b: string): boolean => a.toUpperCase() === b.toUpperCase();
const namesIn = ({ host }: Storage, folder: string): Promise<string[]> => host.listNames(folder).catch(() => []);

/** Programs put names in capitals, so a part of a path that does not exist is looked for in any case. */
async function inAnyCase(storage: Storage, path: string): Promise<string> {
  const { host, paths } = storage;
  if (paths.folder(path) === path || (await host.fileInfo(path).catch(() => undefined))) return path;
  const [folder, name] = [await inAnyCase(storage, paths.folder(path)), paths.name(path)];
  return paths.join(folder, (await namesIn(storage, folder)).find((it) => same(it, name)) ?? name);
}

/** Of several files that could be the member, the edited one is meant, and else one of its type. */
async function memberPath({ storage, editing }: MacroRun, folder: string, member: string): Promise<string> {
  const { paths } = storage;
  const edited = editing?.edit.title ?? '';
  const files = (await namesIn(storage, folder))
    .filter((it) => same(it, member) || same(memberName(it), member))
    .sort();
  const file =
    files.find((it) => it === edited) ??
    files.find((it) => it === member) ??
    files.find((it) => same(paths.extension(it), paths.extension(edited))) ??
    files[0];
  return paths.join(folder, file ?? member);
}

interface DataSet {
  /** Of the file, the folder or the member's file. It may not exist. */
  readonly path: string;
  /** The folder, when a member is named. */
  readonly library?: string;
}

/** With or without its quotes, a name that is no full path starts at the edited file's folder. */
export async function dataSetNamed(run: MacroRun, typed: string): Promise<DataSet> {
  const bare = typed.trim().replace(/^'(.*)'$/s, '$1');
  const [, name = bare, member] = /^(.*)\(([^()/\\]+)\)$/s.exec(bare) ?? [];
  if (bare === '') throw new Refusal(`${excerpt(typed) || 'Nothing'} is no name for a data set`);
  const path = await inAnyCase(run.storage, await run.storage.host.resolvePath(run.folder, name.trim() || '.'));
  return member === undefined ? { path } : { path: await memberPath(run, path, member.trim()), library: path };
}

/** For the editor's statements, to which a plain name is a member of the library being edited. */
export async function pathOfMember(run: MacroRun, typed: string): Promise<string> {
  return /[()/\\]/.test(typed) ? (await dataSetNamed(run, typed)).path : memberPath(run, run.folder, typed);
}
