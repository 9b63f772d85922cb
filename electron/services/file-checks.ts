// Which files may be read and written.

import { constants, type Stats } from 'node:fs';
import { access } from 'node:fs/promises';

/** In bytes: 2 GiB less 2 MiB, the largest buffer that Chromium allocates. */
export const sizeLimit = 2 ** 31 - 2 ** 21;

export function checkSize(size: number): void {
  if (size <= sizeLimit) return;
  throw new Error(`it has ${size.toLocaleString('en-US')} bytes; the limit is ${sizeLimit.toLocaleString('en-US')}`);
}

export function checkIsFile(stats: Stats): void {
  if (stats.isFile()) return;
  const kind = stats.isDirectory() ? 'folder' : stats.isFIFO() ? 'pipe' : stats.isSocket() ? 'socket' : 'device';
  throw new Error(`it is a ${kind}, not a file`);
}

export function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

/** A file with no write bit is read-only even to root, whom the system would let through. */
export async function isWritable(path: string, stats: Stats): Promise<boolean> {
  if ((stats.mode & 0o222) === 0) return false;
  return access(path, constants.W_OK).then(
    () => true,
    () => false,
  );
}
