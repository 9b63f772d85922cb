import { hasBytesAt } from '../codec/bytes';
import type { FormatSettings } from '../codec/format';
import type { FileHost, FileInfo, FileParts } from '../host';
import type { SafekeepingCalls } from '../recovery/safekeeping';
import type { Lines } from '../text/lines';
import { batchesOf } from './file-parts';

export type OutsideChange = 'changed' | 'deleted' | 'created';

/** In bytes. A file this small is compared even if its stamp is the same, since a drive's clock can be coarse. */
const ALWAYS_COMPARED = 1024 * 1024;

/** A file as a tab last read or wrote it. */
export interface DiskContent {
  readonly info: FileInfo;
  readonly parts: FileParts;
  /** Of the parts, in bytes. */
  readonly size: number;
  readonly lines: Lines;
  /** Reading the file under these gives `lines`. */
  readonly settings: FormatSettings;
}

/** What a tab believes that its file holds. It tells another program's change from our own save or a mere touch. */
export class DiskCopy {
  readonly size: number;
  readonly text: Pick<DiskContent, 'lines' | 'settings'> | undefined;
  /** Undefined for a file that does not exist yet. */
  stamp: string | undefined;
  digest: string | undefined;
  /** What the last look found. */
  change: OutsideChange | undefined;
  private parts: FileParts;
  private digests: Pick<SafekeepingCalls, 'digestFile'> | undefined;

  constructor(
    private readonly host: FileHost,
    content?: DiskContent,
  ) {
    this.parts = content?.parts ?? [];
    this.size = content?.size ?? 0;
    this.stamp = content?.info.stamp;
    this.text = content && { lines: content.lines, settings: content.settings };
  }

  /** Trades the bytes for their hash, so that comparing takes neither memory nor time of the engine's thread. */
  async learnDigest(path: string, digests: Pick<SafekeepingCalls, 'digestFile'>): Promise<void> {
    if (this.digests || this.stamp === undefined) return;
    this.digests = digests;
    const found = await digests.digestFile(path);
    if (found?.stamp !== this.stamp || (this.size <= ALWAYS_COMPARED && !(await this.matches(path)))) return;
    [this.digest, this.parts] = [found.digest, []];
  }

  async look(path: string): Promise<OutsideChange | undefined> {
    return (this.change = await this.compare(path));
  }

  private async compare(path: string): Promise<OutsideChange | undefined> {
    const info = await this.host.fileInfo(path);
    if (this.stamp === undefined) return info && 'created';
    if (info?.kind !== 'file') return 'deleted';
    if (info.stamp === this.stamp && this.size > ALWAYS_COMPARED) return undefined;
    if (info.size !== this.size || !(await this.matches(path))) return 'changed';
    this.stamp = info.stamp;
    return undefined;
  }

  private async matches(path: string): Promise<boolean> {
    const { parts, digest } = this;
    if (digest !== undefined) return (await this.digests?.digestFile(path))?.digest === digest;
    const bytes = (await this.host.readFile(path))?.bytes;
    if (bytes?.length !== this.size) return false;
    let at = 0;
    for await (const batch of batchesOf(parts))
      if (!batch.every((part) => hasBytesAt(bytes, (at += part.length) - part.length, part))) return false;
    return true;
  }
}
