import { blockOf } from '../../../codec/block';
import { decodeUtf8, encodeUtf8 } from '../../../codec/unicode';
import type { Pace } from '../../../text/buffer';
import type { AsciiBytes, Block, Chunk, StoredBlock } from '../../../text/chunk';
import type { Extent } from '../../../text/line';
import type { Lines } from '../../../text/lines';

const LINE_FEED = 0x0a;

export type Text = string | DataView;

/** The text of some lines, to be read in any order without a string for each. They are numbered from 0 as "items". */
export interface LineTexts {
  readonly count: number;
  /** The text of each chunk that the lines came from: its own bytes where they are ASCII, so that nothing is copied. */
  readonly texts: readonly Text[];
  /** Three numbers an item, side by side for the cache's sake: its place in `texts`, and its start and end there. */
  readonly spans: Uint32Array;
  /** The line ends of each chunk that has unusual ones. */
  readonly ends: ReadonlyMap<Chunk, Uint8Array>;
}

/** Bytes cost the collector nothing, and there is more room for them than for strings. */
function copiedAsAscii({ text }: Block): AsciiBytes | undefined {
  const bytes = /[^\0-\x7f]/.test(text) ? undefined : encodeUtf8(text);
  return bytes && { bytes, spare: 0 };
}

/** Reads the lines of the extent that have a flag. */
export async function readTexts(lines: Lines, extent: Extent, flag: number, pace: Pace): Promise<LineTexts> {
  const texts: Text[] = [];
  const spans = new Uint32Array((extent.to - extent.from) * 3);
  const ends = new Map<Chunk, Uint8Array>();
  let at = 0;
  for (const { chunk, start } of lines.chunks(extent)) {
    const { body, block } = chunk;
    const { starts, ends: codes } = block;
    const ascii = 'decode' in body ? (body.asAscii?.(block) ?? copiedAsAscii(block)) : undefined;
    const spare = ascii?.spare ?? 0;
    if (codes) ends.set(chunk, codes);
    const end = Math.min(extent.to - start, chunk.totals.count);
    for (let i = Math.max(extent.from - start, 0); i < end; i++) {
      if (!(chunk.flagsAt(i) & flag)) continue;
      spans[at++] = texts.length;
      spans[at++] = starts[i]! + i * spare;
      spans[at++] = starts[i + 1]! + i * spare - 1;
    }
    texts.push(ascii ? new DataView(ascii.bytes.buffer, ascii.bytes.byteOffset, ascii.bytes.length) : block.text);
    await pace(0);
  }
  return { count: at / 3, texts, spans, ends };
}

export function unitAt(text: Text, offset: number): number {
  return typeof text === 'string' ? text.charCodeAt(offset) : text.getUint8(offset);
}

export function textOf({ texts, spans }: LineTexts, item: number): string {
  const text = texts[spans[item * 3]!]!;
  const start = spans[item * 3 + 1]!;
  const end = spans[item * 3 + 2]!;
  if (typeof text === 'string') return text.slice(start, end);
  return decodeUtf8(new Uint8Array(text.buffer, text.byteOffset + start, end - start));
}

/** Lines are gathered here, to be decoded in one call. */
const gathered = new DataView(new ArrayBuffer(128 * 1024));

/** For a line's few bytes this is faster than making a view of them for `set`. */
function copyLine(text: DataView, start: number, end: number, to: number): void {
  const target = gathered;
  const shift = to - start;
  let at = start;
  for (; at + 4 <= end; at += 4) target.setInt32(at + shift, text.getInt32(at, true), true);
  for (; at < end; at++) target.setUint8(at + shift, text.getUint8(at));
  target.setUint8(end + shift, LINE_FEED);
}

/** Undefined unless all of the items are bytes, and fit. */
function gather({ texts, spans }: LineTexts, items: Uint32Array): Omit<Block, 'ends'> | undefined {
  const starts = new Uint32Array(items.length + 1);
  for (let i = 0; i < items.length; i++) {
    const at = items[i]! * 3;
    if (typeof texts[spans[at]!] === 'string') return undefined;
    starts[i + 1] = starts[i]! + spans[at + 2]! - spans[at + 1]! + 1;
  }
  const length = starts[items.length]!;
  if (length > gathered.byteLength) return undefined;
  // The lines lie far apart. A loop this short has the processor fetch many at once, so the next finds them in its cache.
  for (let i = 0; i < items.length; i++) {
    const at = items[i]! * 3;
    const text = texts[spans[at]!] as DataView;
    gathered.setUint8(starts[i]!, text.getUint8(spans[at + 1]!) | text.getUint8(Math.max(spans[at + 2]! - 1, 0)));
  }
  for (let i = 0; i < items.length; i++) {
    const at = items[i]! * 3;
    copyLine(texts[spans[at]!] as DataView, spans[at + 1]!, spans[at + 2]!, starts[i]!);
  }
  return { text: decodeUtf8(new Uint8Array(gathered.buffer, 0, length)), starts };
}

/** Sorted text is put together when it is read, as a file's bytes are decoded, and so is never held twice. */
export function storedBlock(texts: LineTexts, items: Uint32Array, ends: Uint8Array | undefined): StoredBlock {
  const decode = (): Block => {
    const block = gather(texts, items);
    return block
      ? { ...block, ends }
      : blockOf(
          Array.from(items, (item) => textOf(texts, item)),
          ends,
        );
  };
  return { count: items.length, decode };
}
