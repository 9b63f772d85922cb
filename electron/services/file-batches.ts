// Reads many small files for one call. It blocks, for a few milliseconds at a time: through the thread pool the four
// system calls of each file take several times as long.

import { closeSync, constants, openSync, readSync, statSync } from 'node:fs';
import type { FileBatch } from '../../shared/file-manager/folder-host';
import { checkIsFile } from './file-checks';
import { causeOf } from './file-errors';

/** In bytes. A batch ends once it holds this much, and a larger file is left to be read by itself. */
const BATCH_BYTES = 1024 * 1024;
const BATCH_MILLISECONDS = 16;

/** Null for a file that is too large. */
function readInto(room: Uint8Array, path: string, offset: number): number | null {
  // Merely opening a device can act on it. O_NONBLOCK is for a pipe that takes the file's place just now.
  const stats = statSync(path);
  checkIsFile(stats);
  if (stats.size > BATCH_BYTES) return null;
  const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    let length = 0;
    do {
      const read = readSync(file, room, offset + length, BATCH_BYTES + 1 - length, length);
      if (read === 0) break;
      length += read;
    } while (length !== stats.size && length <= BATCH_BYTES);
    return length > BATCH_BYTES ? null : length;
  } finally {
    closeSync(file);
  }
}

let buffer: Uint8Array | undefined;

export function readBatch(paths: readonly string[]): FileBatch {
  const room = (buffer ??= new Uint8Array(2 * BATCH_BYTES + 1));
  const deadline = performance.now() + BATCH_MILLISECONDS;
  const files: FileBatch['files'] = [];
  let filled = 0;
  for (const path of paths) {
    try {
      const length = readInto(room, path, filled);
      files.push(length);
      filled += length ?? 0;
    } catch (error) {
      files.push(`Can't read ${path}: ${causeOf(error)}`);
    }
    if (filled >= BATCH_BYTES || performance.now() > deadline) break;
  }
  return { bytes: room.slice(0, filled), files };
}
