// Copies and moves files and folders. The target appears whole or not at all.

import { constants, type Stats } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { checkIsFile } from './file-checks';
import { hasCode, unlessMissing } from './file-errors';
import { spareName, syncFolder } from './safe-write';

async function checkTarget(from: string, to: string, replace: boolean): Promise<void> {
  const [source, target] = await Promise.all([fs.lstat(from), unlessMissing(fs.lstat(to))]);
  if (source.isDirectory()) {
    const [outer, inner] = await Promise.all([fs.realpath(from), fs.realpath(dirname(to))]);
    if (`${inner}${sep}`.startsWith(`${outer}${sep}`)) throw new Error("a folder can't go inside itself");
  }
  if (!target) return;
  if (await isSameFile(from, to)) throw new Error('they are the same file');
  if (target.isDirectory()) throw new Error('a folder of that name is in the way');
  if (!replace || source.isDirectory()) throw new Error('a file of that name is in the way');
}

async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((path) => unlessMissing(fs.stat(path, { bigint: true }))));
  return first !== undefined && first.ino !== 0n && first.ino === second?.ino && first.dev === second.dev;
}

async function copyFile(from: string, to: string, stats: Stats): Promise<void> {
  checkIsFile(stats);
  await fs.copyFile(from, to, constants.COPYFILE_EXCL);
  // Windows flushes only a file that is open for writing, which a read-only one can't be.
  const file = await fs.open(to, 'r+').catch(() => fs.open(to, 'r'));
  await file
    .sync()
    .catch((error: unknown) => (hasCode(error, 'EPERM', 'EINVAL') ? undefined : Promise.reject(error)))
    .finally(() => file.close());
}

async function copyTree(from: string, to: string, stats: Stats): Promise<void> {
  if (stats.isSymbolicLink()) return fs.symlink(await fs.readlink(from), to);
  if (stats.isDirectory()) {
    await fs.mkdir(to, 0o700);
    for (const name of await fs.readdir(from)) {
      await copyTree(join(from, name), join(to, name), await fs.lstat(join(from, name)));
    }
  } else await copyFile(from, to, stats);
  // Some drives keep neither modes nor times.
  await Promise.allSettled([fs.chmod(to, stats.mode & 0o777), fs.utimes(to, stats.atime, stats.mtime)]);
}

async function copyThroughDraft(from: string, to: string, replace: boolean, stats: Stats): Promise<void> {
  const draft = join(dirname(to), `.${spareName(to, 'tmp')}`);
  try {
    await copyTree(from, draft, stats);
    // Again, since the copying may have taken long.
    await checkTarget(from, to, replace);
    await fs.rename(draft, to);
  } finally {
    await fs.rm(draft, { recursive: true, force: true });
  }
  await syncFolder(dirname(to));
}

/** Of a link that is named, what it leads to is copied. Links inside a folder stay links. */
export async function copyEntry(from: string, to: string, replace: boolean): Promise<void> {
  const source = await fs.realpath(from);
  await checkTarget(source, to, replace);
  await copyThroughDraft(source, to, replace, await fs.stat(source));
}

/** On a drive that ignores letter case, the new name seems taken by the file itself. */
async function changesOnlyCase(from: string, to: string): Promise<boolean> {
  if (from === to || from.toLowerCase() !== to.toLowerCase() || dirname(from) !== dirname(to)) return false;
  return !(await fs.readdir(dirname(to))).some((name) => join(dirname(to), name) === to);
}

export async function moveEntry(from: string, to: string, replace: boolean): Promise<void> {
  if (!(await changesOnlyCase(from, to))) await checkTarget(from, to, replace);
  try {
    await fs.rename(from, to);
  } catch (error) {
    if (!hasCode(error, 'EXDEV')) throw error;
    await copyThroughDraft(from, to, replace, await fs.lstat(from));
    await fs.rm(from, { recursive: true });
  }
}
