// A run of whole lines of a file, kept as its bytes.

import { type Block, blockOf, End, linesOf, type StoredBlock } from './block';
import { ByteBuilder, skipAscii } from './bytes';
import { overprint } from './delimited';
import { bytesOf, type Encoding, unitSize } from './encoding';
import { type Layout, Span } from './layout';
import { encodeWhole, splitAtLineFeeds } from './line-feeds';
import { countCharacters, hasLoneSurrogates } from './unicode';

/** How a file was read. Its blocks share one. */
export interface Reading {
  readonly encoding: Encoding;
  readonly layout: Layout;
  readonly xtabs: number;
}

/** In UTF-16 units. A longer text stays a string, since decoding it for each look would be felt. */
const longestStored = 128 * 1024;

export class FileBlock implements StoredBlock {
  readonly reading: Reading;
  readonly bytes: Uint8Array;
  readonly count: number;
  /** The offset of the last line. */
  readonly lastStart: number;

  constructor(reading: Reading, bytes: Uint8Array, count: number, lastStart: number) {
    this.reading = reading;
    this.bytes = bytes;
    this.count = count;
    this.lastStart = lastStart;
  }

  decode(): Block {
    const { encoding, layout, xtabs } = this.reading;
    const block = layout.lineFeeds
      ? splitAtLineFeeds(encoding.decode(this.bytes), this.count, layout.lineFeeds)
      : this.decodeRecords();
    if (xtabs === 0 || !block.text.includes('\t')) return block;
    const lines = linesOf(block).map((line) => expandTabs(line, xtabs));
    return blockOf(lines, block.ends);
  }

  /** Invalid bytes that an edit has brought together might read back as a character, and a tab as blanks. */
  storeAlike(block: Block): FileBlock | undefined {
    const { encoding, layout, xtabs } = this.reading;
    const { text, ends } = block;
    if (ends || text.length > longestStored || hasLoneSurrogates(text) || (xtabs > 0 && text.includes('\t')))
      return undefined;
    const encoded = encodeWhole(block, layout, encoding);
    return encoded && new FileBlock(this.reading, encoded.bytes, encoded.count, encoded.lastStart);
  }

  asAscii({ text, ends }: Block): { bytes: Uint8Array; spare: number } | undefined {
    const { bytes, count } = this;
    const { encoding, layout, xtabs } = this.reading;
    if (encoding.family !== 'utf8' || !layout.lineFeeds || ends || (xtabs > 0 && bytes.includes(0x09)))
      return undefined;
    if (skipAscii(bytes, 0) < bytes.length) return undefined;
    const spare = layout.lineFeeds.usual === End.CRLF ? 1 : 0;
    return bytes.length === text.length + spare * count ? { bytes, spare } : undefined;
  }

  storeAscii(bytes: Uint8Array): FileBlock {
    return new FileBlock(this.reading, bytes, this.count, bytes.subarray(0, -1).lastIndexOf(0x0a) + 1);
  }

  /** Gathers the lines' data with an LF after each, to decode it all in one call. */
  private decodeRecords(): Block {
    const { encoding, layout } = this.reading;
    const lineFeed = bytesOf('\n', encoding);
    const gathered = new ByteBuilder(this.bytes.length + this.count * lineFeed.length);
    const offsets = new Uint32Array(this.count + 1);
    const span = new Span();
    let ends: Uint8Array | undefined;
    for (let line = 0; line < this.count; line++) {
      layout.read(this.bytes, span.next, span);
      gathered.add(this.bytes.subarray(span.from, span.to));
      gathered.add(lineFeed);
      offsets[line + 1] = gathered.length;
      if (span.end !== End.usual) (ends ??= new Uint8Array(this.count))[line] = span.end;
    }
    const block = decodeGathered(gathered.bytes, offsets, encoding);
    // The reader gives an irregular line a block of its own.
    return span.irregular ? blockOf([overprint(linesOf(block)[0]!).text], ends) : { ...block, ends };
  }
}

function decodeGathered(bytes: Uint8Array, offsets: Uint32Array, encoding: Encoding): Block {
  const unit = unitSize(encoding);
  if (offsets.every((offset) => offset % unit === 0)) {
    const text = encoding.decode(bytes);
    if (text.length * unit === bytes.length) return { text, starts: offsets.map((offset) => offset / unit) };
    const starts = new Uint32Array(offsets.length);
    for (let line = 1; line < starts.length; line++) starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
    if (starts.at(-1) === text.length) return { text, starts };
  }
  return blockOf(
    Array.from(offsets.subarray(1), (to, line) => encoding.decode(bytes.subarray(offsets[line], to - unit))),
  );
}

function expandTabs(line: string, width: number): string {
  // Each piece before a tab starts at a tab stop.
  const pieces = line.split('\t');
  const last = pieces.pop()!;
  return pieces.map((piece) => piece + ' '.repeat(width - (countCharacters(piece) % width))).join('') + last;
}
