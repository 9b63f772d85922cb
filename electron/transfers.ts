import { type IncomingFile, SLICE_BYTES, type Transfer } from '../shared/bridge';
import type { FileContent, FileHost } from '../shared/host';
import { sizeLimit } from './services/file-checks';

/** In bytes. */
const LEAST_STREAMED = 4 * SLICE_BYTES;

/** Holds the bytes of files while they cross to or from the page in slices. */
export class Transfers {
  private readonly reads = new Map<Transfer, Uint8Array>();
  private readonly writes = new Map<Transfer, Uint8Array[]>();
  private readonly streamed = new Map<Transfer, string>();
  private last: Transfer = 0;

  constructor(private readonly files: Pick<FileHost, 'fileInfo' | 'readFile' | 'writeFile'>) {}

  /** Only an ordinary file of a size that may be read is streamed. Reading any other says what is wrong with it. */
  async beginRead(path: string, mayStream = false): Promise<FileContent | IncomingFile | undefined> {
    const info = mayStream ? await this.files.fileInfo(path).catch(() => undefined) : undefined;
    if (info?.kind === 'file' && info.size > LEAST_STREAMED && info.size <= sizeLimit) {
      this.streamed.set(++this.last, path);
      return { transfer: this.last, size: info.size, writable: info.writable, streamed: true };
    }
    const content = await this.files.readFile(path);
    if (!content || content.bytes.length <= SLICE_BYTES) return content;
    this.reads.set(++this.last, content.bytes);
    return { transfer: this.last, size: content.bytes.length, writable: content.writable, streamed: false };
  }

  /** The path of a streamed transfer, which is given only once. */
  takeStreamed(transfer: Transfer): string | undefined {
    const path = this.streamed.get(transfer);
    this.streamed.delete(transfer);
    return path;
  }

  readSlice(transfer: Transfer, offset: number): Uint8Array {
    // A copy, since sending a view would send the whole buffer behind it.
    return new Uint8Array(held(this.reads, transfer).subarray(offset, offset + SLICE_BYTES));
  }

  beginWrite(): Transfer {
    this.writes.set(++this.last, []);
    return this.last;
  }

  writeSlice(transfer: Transfer, bytes: Uint8Array): void {
    held(this.writes, transfer).push(bytes);
  }

  commitWrite(transfer: Transfer, path: string): Promise<void> {
    return this.files.writeFile(path, held(this.writes, transfer));
  }

  end(transfer: Transfer): void {
    this.reads.delete(transfer);
    this.writes.delete(transfer);
    this.streamed.delete(transfer);
  }
}

function held<T>(transfers: Map<Transfer, T>, transfer: Transfer): T {
  const bytes = transfers.get(transfer);
  if (!bytes) throw new Error(`File transfer ${transfer} has ended`);
  return bytes;
}
