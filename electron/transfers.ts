import { type IncomingFile, SLICE_BYTES, type Transfer } from '../shared/bridge';
import type { FileHost } from '../shared/host';

/** Holds the bytes of files while they cross to or from the page in slices. */
export class Transfers {
  private readonly reads = new Map<Transfer, Uint8Array>();
  private readonly writes = new Map<Transfer, Uint8Array[]>();
  private last: Transfer = 0;

  constructor(private readonly files: Pick<FileHost, 'readFile' | 'writeFile'>) {}

  async beginRead(path: string): Promise<IncomingFile | undefined> {
    const content = await this.files.readFile(path);
    if (!content) return undefined;
    this.reads.set(++this.last, content.bytes);
    return { transfer: this.last, size: content.bytes.length, writable: content.writable };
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
  }
}

function held<T>(transfers: Map<Transfer, T>, transfer: Transfer): T {
  const bytes = transfers.get(transfer);
  if (!bytes) throw new Error(`File transfer ${transfer} has ended`);
  return bytes;
}
