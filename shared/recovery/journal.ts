// Writes one file's unsaved text. Chunks are immutable, so their identity tells which ones the disk has already.

import { linesOf } from '../codec/block';
import type { FileHost } from '../host';
import { attached } from '../session/attached';
import type { DiskCopy } from '../session/disk-copy';
import type { EditSession } from '../session/edit-session';
import { FileOrigin } from '../session/file-origin';
import type { Chunk } from '../text/chunk';
import { Flag, isSaved, kindOf } from '../text/line';
import type { Lines } from '../text/lines';
import { type BlockRecord, JOURNAL_VERSION, type Piece, type TabRecord } from './records';
import type { SafekeepingCalls } from './safekeeping';

/** In bytes. A file up to this size is journalled whole, so that its tab can be recovered without it. */
const SELF_CONTAINED = 4 * 2 ** 20;
/** In characters: how much is appended at a time, and how much that is out of date a journal may hold at least. */
const SLICE = 2 ** 18;
const SLACK = 16 * 2 ** 20;

/** Where in the file each body's first line is, from 0. */
const placesIn = attached((lines: Lines) => {
  const places = new Map<object, number>();
  let count = 0;
  for (const { chunk } of lines.chunks()) {
    if (isSaved(chunk.totals.anyFlags)) places.set(chunk.body, (count += chunk.totals.count) - chunk.totals.count);
    else count += chunk.flags?.filter(isSaved).length ?? 0;
  }
  return { places, count };
});

/** Excluding or labelling lines makes a new chunk around the same body, which is no reason to write it again. */
function identityOf(chunk: Chunk): object {
  return isSaved(chunk.totals.anyFlags) ? chunk.body : chunk;
}

function isText(flags: number): boolean {
  return !(flags & Flag.unused) && kindOf(flags) !== 'top' && kindOf(flags) !== 'bottom';
}

function blockRecord(block: number, chunk: Chunk): BlockRecord {
  const isKept = (_: unknown, i: number): boolean => isText(chunk.flagsAt(i));
  const { ends } = chunk.block;
  const kinds = chunk.totals.anyFlags & Flag.special ? chunk.flags?.map((flags) => flags & Flag.special) : undefined;
  return {
    block,
    lines: linesOf(chunk.block).filter(isKept),
    ends: ends && Array.from(ends).filter(isKept),
    kinds: kinds && Array.from(kinds).filter(isKept),
  };
}

function addPiece(pieces: Piece[], source: Piece[0], from: number, length: number): void {
  const last = pieces.at(-1);
  if (last?.[0] === source && last[2] === from) last[2] += length;
  else pieces.push([source, from, from + length]);
}

function diskOf({ origin }: EditSession): DiskCopy | undefined {
  return origin instanceof FileOrigin ? origin.disk : undefined;
}

function describeTab(edit: EditSession, holder: EditSession): Omit<TabRecord, 'pieces' | 'top'> {
  const { path, format } = edit.origin;
  const { bom, framing, lastLineEnded, settings } = format;
  const disk = diskOf(edit);
  const file = disk && {
    stamp: disk.stamp,
    digest: disk.digest,
    lines: disk.text ? placesIn(disk.text.lines).count : 0,
    settings: disk.text?.settings ?? settings,
  };
  return {
    title: edit.title,
    mode: edit.mode,
    profile: edit.profile.name,
    multiEdit: holder !== edit || undefined,
    format: { encoding: format.encoding.name, bom, framing, lastLineEnded, trailer: [...format.trailer], settings },
    file: file && path !== undefined ? { path, ...file } : undefined,
  };
}

/** What one journal file holds. */
class Written {
  readonly blocks = new WeakMap<object, { id: number; size: number }>();
  count = 0;
  /** In characters: all of it, and the blocks that the last record uses. */
  size = 0;
  used = 0;
  /** Stands for all that the last record says. */
  summary = '';
}

export class Journal {
  private written: Written | undefined;
  private onDisk = false;
  /** False from `remove` until the next `update`. */
  wanted = true;
  private work: Promise<void> | undefined;

  constructor(
    private readonly host: FileHost,
    private readonly calls: Pick<SafekeepingCalls, 'appendJournal'>,
    private readonly edit: EditSession,
    private readonly path: string,
  ) {}

  /** Resolves when the disk has the text as it is now. `holder` is the tab that has it: its own, or a multi-edit. */
  update(holder: EditSession): Promise<void> {
    this.wanted = true;
    return this.inTurn(() => this.write(holder));
  }

  /** Cuts a long write short. */
  remove(): Promise<void> {
    this.wanted = false;
    return this.inTurn(async () => {
      this.written = undefined;
      if (this.onDisk) await Promise.all([this.path, this.draft].map((path) => this.host.removeFile(path)));
      this.onDisk = false;
    });
  }

  private get draft(): string {
    return `${this.path}.draft`;
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    const work = (this.work?.then(task, task) ?? task()).finally(() => {
      if (this.work === work) this.work = undefined;
    });
    return (this.work = work);
  }

  /** A journal starts, or starts afresh, under another name: the one that is there stays good until this one is. */
  private async write(holder: EditSession): Promise<void> {
    const { edit, host } = this;
    const old = this.written;
    const summary = JSON.stringify([holder.textOf(edit).stamp, diskOf(edit)?.change, describeTab(edit, holder)]);
    if (old?.summary === summary) return;
    const appends = old && old.size - old.used < Math.max(SLACK, old.used / 2) && (await host.fileInfo(this.path));
    const written = appends ? old : new Written();
    // After a failure nobody knows what the file holds.
    [this.written, this.onDisk] = [undefined, true];
    if (!appends) await host.removeFile(this.draft);
    if (!(await this.append(appends ? this.path : this.draft, written, holder))) return;
    if (!appends) await host.renameFile(this.draft, this.path);
    written.summary = summary;
    this.written = written;
  }

  /** False if it was cut short. */
  private async append(path: string, written: Written, holder: EditSession): Promise<boolean> {
    let text = '';
    const flush = async (): Promise<void> => {
      await this.calls.appendJournal(path, text);
      written.size += text.length;
      text = '';
    };
    for (const record of this.records(written, holder)) {
      text += record;
      if (text.length >= SLICE) await flush();
      if (!this.wanted) return false;
    }
    await flush();
    return true;
  }

  /** Takes all that it needs of the tab at once, since editing goes on between records. */
  private *records(written: Written, holder: EditSession): Generator<string> {
    const { lines, top } = holder.textOf(this.edit);
    const disk = diskOf(this.edit);
    const base = disk?.text && !disk.change && disk.size > SELF_CONTAINED ? placesIn(disk.text.lines) : undefined;
    const tab: TabRecord = { ...describeTab(this.edit, holder), top, pieces: [] };
    if (written.size === 0) yield `${JSON.stringify({ version: JOURNAL_VERSION })}\n`;
    written.used = 0;
    for (const { chunk } of lines().chunks()) {
      const identity = identityOf(chunk);
      const place = base?.places.get(identity);
      if (place !== undefined) {
        addPiece(tab.pieces, 'file', place, chunk.totals.count);
        continue;
      }
      let block = written.blocks.get(identity);
      if (!block) {
        const text = `${JSON.stringify(blockRecord(written.count, chunk))}\n`;
        written.blocks.set(identity, (block = { id: written.count++, size: text.length }));
        yield text;
      }
      written.used += block.size;
      addPiece(tab.pieces, 'blocks', block.id, 1);
    }
    yield `${JSON.stringify(tab)}\n`;
  }
}
