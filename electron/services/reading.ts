// Reads a whole file.

import { isAscii } from 'node:buffer';
import { constants } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import type { FileContent } from '../../shared/host';
import { checkIsFile, checkSize, isWritable, stampOf } from './file-checks';
import { unlessMissing } from './file-errors';

/** In bytes. */
const LEAST_PIECE = 4 * 2 ** 20;

export interface Reading {
  /** Of the file as it was when the reading began. */
  readonly stamp: string;
  readonly content: Promise<FileContent>;
}

/** Resolves as soon as the system is at work on the file. */
export async function startReading(path: string): Promise<Reading | undefined> {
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

/**
 * This thread looks through each piece while another reads the next. A piece is half of what is left, so the first needs
 * nothing of this thread for a long while, and the last leaves it little to do.
 */
async function readBytes(file: FileHandle, size: number): Promise<Omit<FileContent, 'writable'>> {
  // The files of /proc claim to be empty.
  if (size === 0) return { bytes: new Uint8Array(await file.readFile()) };
  const bytes = new Uint8Array(size);
  const readFrom = async (at: number): Promise<number> => {
    const left = size - at;
    const length = Math.min(left, Math.max(LEAST_PIECE, Math.ceil(left / 2)));
    return left > 0 ? (await file.read(bytes, at, length, at)).bytesRead : 0;
  };
  let [filled, ascii] = [0, true];
  // A file that has shrunk ends where it runs dry.
  for (let length = await readFrom(0); length > 0;) {
    const next = readFrom((filled += length));
    ascii &&= isAscii(bytes.subarray(filled - length, filled));
    length = await next;
  }
  return { bytes: bytes.subarray(0, filled), ascii };
}
