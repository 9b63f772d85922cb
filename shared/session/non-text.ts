import type { Workspace } from './workspace';

/** Tells the paths whose extension the options list as not text. */
export function nonTextTest({ paths, settings }: Workspace): (path: string) => boolean {
  const extensions = new Set(settings.nonTextTypes.toUpperCase().match(/[^ ,.]+/g));
  return (path) => extensions.has(paths.extension(path).toUpperCase());
}
