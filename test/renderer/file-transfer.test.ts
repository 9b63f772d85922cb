import { Buffer } from 'node:buffer';
import { randomBytes } from 'node:crypto';
import { afterEach, expect, test, vi } from 'vitest';
import { Transfers } from '../../electron/transfers';
import { readFile, writeFile } from '../../renderer/host/file-transfer';
import { SLICE_BYTES } from '../../shared/bridge';

/** Joins the page's side to the main process's, over a disk of one file. Returns the size of each buffer that crossed. */
function connect() {
  let disk: Buffer | undefined;
  const crossed: number[] = [];
  const transfers: Record<string, Function> = new Transfers({
    fileInfo: async () => disk && { kind: 'file', size: disk.length, modified: 0, stamp: '', writable: true },
    readFile: async () => disk && { bytes: disk, writable: true },
    writeFile: async (_path, parts) => void (disk = Buffer.concat(parts)),
  }) as never;
  vi.stubGlobal('greenbar', {
    async call(name: string, args: unknown[]) {
      const value = await transfers[name === 'endTransfer' ? 'end' : name]!(...args);
      for (const sent of [...args, value]) if (sent instanceof Uint8Array) crossed.push(sent.buffer.byteLength);
      return { value };
    },
  });
  // Streaming fails here, so that a large file comes in slices after all.
  vi.stubGlobal('fetch', () => Promise.reject(new TypeError('Failed to fetch')));
  return crossed;
}

afterEach(() => vi.unstubAllGlobals());

test.each([[[]], [[0, 1, 0]], [[SLICE_BYTES]], [[SLICE_BYTES - 1, 1, 1]], [[7, 4 * SLICE_BYTES + 3, 0, 900]]])(
  'parts of %j bytes cross in slices and come back the same',
  async (sizes) => {
    const crossed = connect();
    const parts = sizes.map((size) => randomBytes(size));
    await writeFile('/file', parts);
    const { bytes } = (await readFile('/file'))!;
    expect(Buffer.concat(parts).equals(bytes)).toBe(true);
    expect(Math.max(0, ...crossed)).toBeLessThanOrEqual(SLICE_BYTES);
  },
);

test('the path of a streamed file is given once, and no other transfer has one', async () => {
  const transfers = new Transfers({
    fileInfo: async () => ({ kind: 'file', size: 9 * SLICE_BYTES, modified: 0, stamp: '', writable: true }),
  } as never);
  const { transfer } = (await transfers.beginRead('/large', true)) as { transfer: number };
  expect(transfers.takeStreamed(transfers.beginWrite())).toBeUndefined();
  expect([transfers.takeStreamed(transfer), transfers.takeStreamed(transfer)]).toEqual(['/large', undefined]);
});

test.each([
  [0x41, true],
  [0xe9, false],
])('a streamed file that ends in byte %i is said to be ASCII: %s', async (last, ascii) => {
  connect();
  const pieces = [new Uint8Array(5 * SLICE_BYTES), Uint8Array.of(0x41, last)];
  await writeFile('/file', pieces);
  vi.stubGlobal('fetch', async () => ({ body: ReadableStream.from(pieces) }));
  expect((await readFile('/file'))?.ascii).toBe(ascii);
});
