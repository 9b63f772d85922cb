// The engine's files, on the local disk.

import { lstat, mkdir, readdir, rename, stat, unlink, utimes, chmod } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { FileContent, FileHost, FileInfo, FileParts } from '../../shared/host';
import { isWritable, stampOf } from './file-checks';
import { explained, hasCode, unlessMissing } from './file-errors';
import { startReading } from './reading';
import { copySafely, syncFolder, writeSafely } from './safe-write';

const leadingTilde = process.platform === 'win32' ? /^~(?=$|[\\/])/ : /^~(?=$|\/)/;

async function describe(path: string): Promise<FileInfo | undefined> {
  const stats = await unlessMissing(stat(path));
  if (!stats) return undefined;
  const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
  const writable = await isWritable(path, stats);
  return { kind, size: stats.size, modified: stats.mtimeMs, stamp: stampOf(stats), writable };
}

async function read(path: string): Promise<FileContent | undefined> {
  return (await startReading(path))?.content;
}

const lastWrites = new Map<string, Promise<void>>();

/** Writes to one path happen in the order they were asked for, so the last one asked for stays. */
async function writeInTurn(path: string, parts: FileParts): Promise<void> {
  const start = (): Promise<void> => writeSafely(path, parts);
  const write = lastWrites.get(path)?.then(start, start) ?? start();
  lastWrites.set(path, write);
  try {
    await write;
  } finally {
    if (lastWrites.get(path) === write) lastWrites.delete(path);
  }
}

async function move(from: string, to: string): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if (!hasCode(error, 'EXDEV') || !(await lstat(from)).isFile()) throw error;
    await moveAcrossDrives(from, to);
  }
  await syncFolder(dirname(to));
}

async function moveAcrossDrives(from: string, to: string): Promise<void> {
  const [stats, content] = await Promise.all([stat(from), read(from)]);
  if (!content) throw new Error('it no longer exists');
  await writeSafely(to, [content.bytes]);
  // Some drives keep neither modes nor times.
  await Promise.allSettled([chmod(to, stats.mode & 0o777), utimes(to, stats.atime, stats.mtime)]);
  await unlink(from);
}

export const files: FileHost = {
  resolvePath: async (folder, name) => resolve(folder, leadingTilde.test(name) ? join(homedir(), name.slice(1)) : name),
  fileInfo: (path) => explained(`look at ${path}`, () => describe(path)),
  readFile: (path) => explained(`read ${path}`, () => read(path)),
  writeFile: (path, parts) => explained(`write ${path}`, () => writeInTurn(path, parts)),
  makeFolder: (path) =>
    explained(`make the folder ${path}`, async () => {
      await mkdir(path, { recursive: true });
    }),
  listNames: (folder) => explained(`list ${folder}`, async () => (await unlessMissing(readdir(folder))) ?? []),
  renameFile: (from, to) => explained(`rename ${from} to ${to}`, () => move(from, to)),
  copyFile: (from, to) => explained(`copy ${from} to ${to}`, () => copySafely(from, to)),
  removeFile: (path) => explained(`delete ${path}`, () => unlessMissing(unlink(path))),
};
