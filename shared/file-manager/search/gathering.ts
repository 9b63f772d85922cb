// Which files FF and TREE look at.

import { messageOf } from '../../session/message';
import { variablesOf } from '../../session/variables';
import type { Browser } from '../browser';
import { PARENT } from '../entry';
import { patternTest, type NameTest } from '../patterns';
import { describeAll } from '../reading';

interface Reach {
  readonly subfolders: boolean;
  /** Patterns of the folders to stay out of. */
  readonly skip?: string;
  /** Only files that were changed within so many days. */
  readonly days?: number;
}

interface Gathered {
  readonly files: string[];
  /** Why some folders could not be read. */
  readonly troubles: string[];
}

const FOLDERS_AT_ONCE = 32;
const DAY = 24 * 60 * 60 * 1000;

async function walk(
  { workspace }: Browser,
  roots: string[],
  fits: NameTest,
  skips: NameTest,
  into: Gathered,
): Promise<void> {
  const { host, paths, work } = workspace;
  const waiting = roots.filter((root) => !skips(paths.name(root)));
  const visit = async (folder: string): Promise<void> => {
    const { folders, others } = await host.listFolder(folder);
    for (const name of folders) if (!skips(name)) waiting.push(paths.join(folder, name));
    for (const name of others) if (fits(name)) into.files.push(paths.join(folder, name));
  };
  while (waiting.length > 0) {
    const visits = waiting.splice(-FOLDERS_AT_ONCE).map(visit);
    await Promise.all(visits.map((done) => done.catch((error: unknown) => into.troubles.push(messageOf(error).text))));
    await work.pace(0);
  }
}

/** The listed files and, if asked, those that fit the same patterns in the listed folders and all below them. */
export async function gatherFiles(browser: Browser, { subfolders, skip, days }: Reach): Promise<Gathered> {
  const { workspace, rows, source } = browser;
  const variables = variablesOf(workspace);
  const files = rows.filter(({ kind, hit }) => kind === 'file' && !hit).map(({ path }) => path);
  const gathered: Gathered = { files, troubles: [] };
  if (subfolders) {
    const roots = rows
      .filter(({ kind, name, link }) => kind === 'folder' && name !== PARENT && !link)
      .map(({ path }) => path);
    const fits = patternTest(source.kind === 'folder' ? source.patterns : '*', variables);
    await walk(browser, roots, fits, skip ? patternTest(skip, variables) : () => false, gathered);
  }
  // In a list, one folder may be inside another.
  const distinct = source.kind === 'folder' ? files : [...new Set(files)];
  if (days === undefined) return { ...gathered, files: distinct };
  const facts = await describeAll(workspace, distinct, workspace.work.pace);
  const since = Date.now() - days * DAY;
  return { ...gathered, files: distinct.filter((_, i) => (facts[i]?.modified ?? 0) >= since) };
}
