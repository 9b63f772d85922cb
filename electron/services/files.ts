// The engine's files, on the local disk.

import { isAscii } from 'node:buffer';
import { constants } from 'node:fs';
import { type FileHandle, lstat, mkdir, open, readdir, rename, stat, unlink, utimes, chmod } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { FileContent, FileHost, FileInfo, FileParts } from '../../shared/host';
import { checkIsFile, checkSize, isWritable, stampOf } from './file-checks';
import { explained, hasCode, unlessMissing } from './file-errors';
import { copySafely, syncFolder, writeSafely } from './safe-write';

const leadingTilde = process.platform === 'win32' ? /^~(?=$|[\\/])/ : /^~(?=$|\/)/;

async function describe(path: string): Promise<FileInfo | undefined> {
  const stats = await unlessMissing(stat(path));
  if (!stats) return undefined;
  const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
  const writable = await isWritable(path, stats);
  return { kind, size: stats.size, modified: stats.mtimeMs, stamp: stampOf(stats), writable };
}

/** In bytes. A larger file is read in pieces, of which `LANES` are under way at once. */
const LEAST_PIECE = 4 * 2 ** 20;
const PIECES = 10;
const LANES = 2;

/** Resolves as soon as the system is at work on the file. */
export async function startReading(
  path: string,
): Promise<{ stamp: string; content: Promise<FileContent> } | undefined> {
  const named = await unlessMissing(stat(path));
  if (!named) return undefined;
  // Merely opening a device can act on it. O_NONBLOCK is for a pipe that takes the file's place just now.
  checkIsFile(named);
  const file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = await file.stat();
    checkIsFile(stats);
    checkSize(stats.size);
    const reading = Promise.all([readBytes(file, stats.size), isWritable(path, stats)]).finally(() => file.close());
    return { stamp: stampOf(stats), content: reading.then(([found, writable]) => ({ ...found, writable })) };
  } catch (error) {
    await file.close();
    throw error;
  }
}

async function read(path: string): Promise<FileContent | undefined> {
  return (await startReading(path))?.content;
}

/** This thread looks through each piece while others read the next ones. */
async function readBytes(file: FileHandle, size: number): Promise<Omit<FileContent, 'writable'>> {
  // The files of /proc claim to be empty.
  if (size === 0) return { bytes: new Uint8Array(await file.readFile()) };
  const bytes = new Uint8Array(size);
  const piece = Math.max(LEAST_PIECE, Math.ceil(size / PIECES));
  let [next, end, ascii] = [0, size, true];
  const readPiece = async (): Promise<Uint8Array | undefined> => {
    const from = next;
    if (from >= end) return undefined;
    next += piece;
    for (let at = from; at < Math.min(from + piece, end);) {
      const { bytesRead } = await file.read(bytes, at, Math.min(from + piece, end) - at, at);
      // A file that has shrunk ends where it first ran dry.
      if (bytesRead === 0) end = Math.min(at, end);
      at += bytesRead;
    }
    return bytes.subarray(from, from + piece);
  };
  const lane = async (): Promise<void> => {
    for (let read = await readPiece(); read;) {
      const following = readPiece();
      ascii &&= isAscii(read);
      read = await following;
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));
  return { bytes: bytes.subarray(0, end), ascii };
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
