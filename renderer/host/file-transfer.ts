import { FILE_SCHEME, type IncomingFile, SLICE_BYTES } from '../../shared/bridge';
import { skipAscii } from '../../shared/codec/bytes';
import type { FileContent, FileHost, FileParts } from '../../shared/host';
import { batchesOf, sizeOf } from '../../shared/session/file-parts';
import { pause } from './pause';
import { remote } from './remote';

/** Slices under way at once, so that both processes copy at the same time. They arrive in the order they are sent. */
const LANES = 4;

async function inLanes(work: () => Promise<void>): Promise<void> {
  await Promise.all(Array.from({ length: LANES }, work));
}

type OnStart = Parameters<FileHost['readFile']>[1];

/** Where streaming fails, the slices either come through or bring the cause. */
export async function readFile(path: string, onStart?: OnStart, mayStream = true): Promise<FileContent | undefined> {
  const file = await remote('beginRead')(path, mayStream);
  if (!file || 'bytes' in file) return file;
  try {
    return file.streamed ? await streamed(file, onStart) : { bytes: await slicedBytes(file), writable: file.writable };
  } catch (error) {
    if (!file.streamed) throw error;
    return await readFile(path, onStart, false);
  } finally {
    await remote('endTransfer')(file.transfer);
  }
}

/** Rejects if the file has not the size that it had a moment ago. */
async function streamed({ transfer, size, writable }: IncomingFile, onStart: OnStart): Promise<FileContent> {
  const reader = (await fetch(`${FILE_SCHEME}:${transfer}`)).body?.getReader();
  const bytes = new Uint8Array(size);
  let [filled, ascii] = [0, true];
  for (let piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
    bytes.set(piece.value, filled);
    if (filled === 0) await onStart?.(piece.value);
    ascii &&= skipAscii(piece.value, 0) === piece.value.length;
    filled += piece.value.length;
    // A piece that is waiting comes at once, with no chance to paint.
    await pause();
  }
  if (filled < size) throw new Error('The file ended early');
  return { bytes, writable, ascii };
}

async function slicedBytes({ transfer, size }: IncomingFile): Promise<Uint8Array> {
  const bytes = new Uint8Array(size);
  let next = 0;
  await inLanes(async () => {
    while (next < size) {
      const offset = next;
      next += SLICE_BYTES;
      bytes.set(await remote('readSlice')(transfer, offset), offset);
    }
  });
  return bytes;
}

export async function writeFile(path: string, parts: FileParts): Promise<void> {
  const transfer = await remote('beginWrite')();
  try {
    const slices = slicesOfAll(parts);
    await inLanes(async () => {
      for await (const slice of slices) {
        await remote('writeSlice')(transfer, slice);
        // Several replies may come in one task.
        await pause();
      }
    });
    await remote('commitWrite')(transfer, path);
  } finally {
    await remote('endTransfer')(transfer);
  }
}

async function* slicesOfAll(parts: FileParts): AsyncGenerator<Uint8Array> {
  for await (const batch of batchesOf(parts)) yield* slicesOf(batch);
}

/** Each slice has a buffer of its own, since sending a view would send the whole buffer behind it. */
function* slicesOf(parts: readonly Uint8Array[]): Generator<Uint8Array> {
  let left = sizeOf(parts);
  let slice = new Uint8Array(Math.min(left, SLICE_BYTES));
  let filled = 0;
  for (const part of parts) {
    for (let from = 0; from < part.length;) {
      const piece = part.subarray(from, from + slice.length - filled);
      slice.set(piece, filled);
      from += piece.length;
      filled += piece.length;
      if (filled < slice.length) continue;
      yield slice;
      left -= filled;
      slice = new Uint8Array(Math.min(left, SLICE_BYTES));
      filled = 0;
    }
  }
}
