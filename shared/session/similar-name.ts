import type { Workspace } from './workspace';

/**
 * The end of a message about a missing file. ISPF's users name a member in any case and without an extension, so it
 * suggests a file of that folder whose name differs only so.
 */
export async function similarName({ host, paths }: Workspace, path: string): Promise<string> {
  const wanted = paths.name(path).toUpperCase();
  const names = await host.listNames(paths.folder(path)).catch(() => []);
  const similar =
    names.find((name) => name !== paths.name(path) && name.toUpperCase() === wanted) ??
    names.find((name) => name.includes('.') && name.slice(0, name.lastIndexOf('.')).toUpperCase() === wanted);
  return similar === undefined ? '' : `; did you mean ${similar}?`;
}
