// Writes a file so that a failure leaves it as it was.

import { createReadStream, type Stats } from 'node:fs';
import {
  type FileHandle,
  lstat,
  open,
  readFile,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import type { FileParts } from '../../shared/host';
import { batchesOf, gatherParts, sizeOf } from '../../shared/session/file-parts';
import { checkIsFile, checkSize, isWritable } from './file-checks';
import { causeOf, hasCode, unlessMissing } from './file-errors';

type Parts = readonly Uint8Array[];

/** The most buffers that one system call takes (IOV_MAX). */
const partsPerCall = 1024;
/** A long write sends this much to the disk as it goes, so that little is left to wait for at its end. */
const flushedBytes = 16 * 2 ** 20;

/** An unwritable or sticky folder, an owner we may not give the file to, a mount point, a file held open on Windows. */
const renameCannotWork = ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV', 'EINVAL', 'ENOTSUP'];

export async function writeSafely(path: string, parts: FileParts): Promise<void> {
  const old = await unlessMissing(stat(path));
  if (!old) return replace(await followLinks(path), parts);
  checkIsFile(old);
  if (!(await isWritable(path, old))) throw new Error('it is read-only (no permission to write)');
  const target = await realpath(path);
  if (old.nlink > 1) return overwrite(target, parts);
  try {
    await replace(target, parts, old);
  } catch (error) {
    if (!hasCode(error, ...renameCannotWork)) throw error;
    await overwrite(target, parts);
  }
}

/** The copy has the original's mode, so that a private file's backup is private too. */
export async function copySafely(from: string, to: string): Promise<void> {
  const original = await stat(from);
  checkIsFile(original);
  const temporary = join(dirname(to), `.${spareName(to, 'tmp')}`);
  await create(temporary, original.mode & 0o777, (file) =>
    writeFile(file, createReadStream(from, { highWaterMark: 2 ** 20 })),
  );
  await putInPlace(temporary, to);
}

/** Where a file that does not exist yet belongs: a dangling link leads there. `stat` has ruled out a circle. */
async function followLinks(path: string): Promise<string> {
  const folder = await unlessMissing(realpath(dirname(path)));
  if (folder === undefined) throw new Error(`the folder ${dirname(path)} does not exist`);
  const place = join(folder, basename(path));
  if (!(await unlessMissing(lstat(place)))?.isSymbolicLink()) return place;
  const link = await readlink(place);
  // Not `join`, which would cancel a ".." against a name that is itself a link.
  return followLinks(isAbsolute(link) ? link : folder + sep + link);
}

/**
 * Short enough for any drive, however long the file's own name is. It need not be secret, since making such a file fails
 * if anything has the name, and loading Node's crypto would slow every start.
 */
export function spareName(target: string, ending: string): string {
  const chance = Math.floor(Math.random() * 2 ** 48).toString(16);
  return `${[...basename(target)].slice(0, 24).join('')}.greenbar-${chance.padStart(12, '0')}.${ending}`;
}

async function replace(target: string, parts: FileParts, old?: Stats): Promise<void> {
  const temporary = join(dirname(target), `.${spareName(target, 'tmp')}`);
  await create(temporary, old ? 0o600 : 0o666, async (file) => {
    await writeBatches(file, parts);
    if (old) await copyOwnerAndMode(file, old);
  });
  await putInPlace(temporary, target);
}

async function putInPlace(temporary: string, target: string): Promise<void> {
  try {
    await rename(temporary, target);
  } catch (error) {
    await discard(temporary);
    throw error;
  }
  await syncFolder(dirname(target));
}

async function copyOwnerAndMode(file: FileHandle, old: Stats): Promise<void> {
  const made = await file.stat();
  if (made.uid !== old.uid || made.gid !== old.gid) await file.chown(old.uid, old.gid);
  // After chown, which clears the set-user-ID bit.
  if (made.mode !== old.mode) await file.chmod(old.mode & 0o7777);
}

async function overwrite(target: string, content: FileParts): Promise<void> {
  const parts = await gatherParts(content);
  checkSize(sizeOf(parts));
  const before = await readFile(target);
  await closeAfter(await open(target, 'r+'), async (file) => {
    const copy = await makeSafetyCopy(target, before);
    try {
      await rewrite(file, parts);
    } catch (error) {
      await rewrite(file, [before]).catch(() => {
        throw new Error(`${causeOf(error)}. The file may be damaged; what it held is in ${copy}`);
      });
      await discard(copy);
      throw error;
    }
    await discard(copy);
  });
}

/** Truncates last, so that the old content's room on the disk stays ours in case it must be put back. */
async function rewrite(file: FileHandle, parts: Parts): Promise<void> {
  await file.truncate(await writeParts(file, parts));
  await file.sync();
}

async function makeSafetyCopy(target: string, content: Uint8Array): Promise<string> {
  const copyInto = async (folder: string): Promise<string> => {
    const copy = join(folder, spareName(target, 'bak'));
    await create(copy, 0o600, (file) => writeParts(file, [content]));
    await syncFolder(folder);
    return copy;
  };
  return copyInto(dirname(target))
    .catch(() => copyInto(tmpdir()))
    .catch((error: unknown) => {
      throw new Error(`no safety copy could be made in ${tmpdir()}: ${causeOf(error)}`);
    });
}

/** Afterwards the new file is whole and on the disk, or not there. */
async function create(path: string, mode: number, fill: (file: FileHandle) => Promise<unknown>): Promise<void> {
  const file = await open(path, 'wx', mode);
  try {
    await closeAfter(file, () => fill(file).then(() => file.sync()));
  } catch (error) {
    await discard(path);
    throw error;
  }
}

/** Each batch is made while the one before it is being written. */
async function writeBatches(file: FileHandle, parts: FileParts): Promise<void> {
  let writing = Promise.resolve(0);
  let [flushing, flushed] = [Promise.resolve(), 0];
  try {
    for await (const batch of batchesOf(parts)) {
      const position = await writing;
      checkSize(position + sizeOf(batch));
      writing = writeParts(file, batch, position);
      if (position - flushed >= flushedBytes) [flushing, flushed] = [flushing.then(() => file.datasync()), position];
      // A failure is reported where it is next awaited.
      void Promise.allSettled([writing, flushing]);
    }
  } finally {
    await Promise.allSettled([writing, flushing]);
  }
  await Promise.all([writing, flushing]);
}

/** Returns the position after the last byte. */
async function writeParts(file: FileHandle, parts: Parts, start = 0): Promise<number> {
  let position = start;
  for (let first = 0; first < parts.length; first += partsPerCall) {
    let batch = dropBytes(parts.slice(first, first + partsPerCall), 0);
    while (batch.length > 0) {
      const { bytesWritten } = await file.writev(batch, position);
      if (bytesWritten === 0) throw new Error('the drive takes no more data');
      position += bytesWritten;
      batch = dropBytes(batch, bytesWritten);
    }
  }
  return position;
}

function dropBytes(parts: Parts, count: number): Uint8Array[] {
  const rest: Uint8Array[] = [];
  for (const part of parts) {
    if (count < part.length) rest.push(part.subarray(count));
    count = Math.max(0, count - part.length);
  }
  return rest;
}

async function closeAfter(file: FileHandle, work: (file: FileHandle) => Promise<void>): Promise<void> {
  try {
    await work(file);
  } finally {
    await file.close();
  }
}

/** A failure to tidy up must not hide how the save itself went. */
async function discard(path: string): Promise<void> {
  await rm(path, { force: true }).catch(() => {});
}

/** Makes a change of names last through a power loss. Windows and some network drives can't, which is no failure. */
export async function syncFolder(folder: string): Promise<void> {
  await open(folder, 'r')
    .then((handle) => closeAfter(handle, () => handle.sync()))
    .catch(() => {});
}
