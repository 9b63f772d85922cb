// The bytes of a file on their way to the disk. A large file's are never all in memory.

import type { FileHost, FileParts } from '../host';

type Parts = readonly Uint8Array[];

export function sizeOf(parts: Parts): number {
  return parts.reduce((size, part) => size + part.length, 0);
}

export function batchesOf(parts: FileParts): AsyncIterable<Parts> | Iterable<Parts> {
  return typeof parts === 'function' ? parts() : [parts];
}

export async function gatherParts(parts: FileParts): Promise<Uint8Array[]> {
  const batches: Parts[] = [];
  for await (const batch of batchesOf(parts)) batches.push(batch);
  return batches.flat();
}

/**
 * Writes parts as they are made, and gives their size. `lastLook` runs when all are made, before the file changes. If it
 * throws, or making the parts does, the file stays as it was and the error comes through as it is.
 */
export async function writeAsMade(
  host: FileHost,
  path: string,
  parts: FileParts,
  lastLook: () => Promise<void>,
): Promise<number> {
  let size = 0;
  let refusal: unknown;
  async function* watched(): AsyncGenerator<Parts> {
    try {
      size = 0;
      for await (const batch of batchesOf(parts)) {
        size += sizeOf(batch);
        yield batch;
      }
      await lastLook();
    } catch (error) {
      throw (refusal = error);
    }
  }
  await host.writeFile(path, watched).catch((error: unknown) => {
    throw refusal ?? error;
  });
  return size;
}
