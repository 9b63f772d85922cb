// Bytes to lines. Opening a file only counts its lines; a block is decoded when it is needed.

import { linesOf, type StoredBlock } from './block';
import { countByte } from './bytes';
import { overprint } from './delimited';
import { detectFormat } from './detect-format';
import { bytesOf, type SourceTables, unitSize } from './encoding';
import { CodecError } from './errors';
import { FileBlock, type Reading } from './file-block';
import { factoryFormatSettings, type FileFormat, type FormatSettings, layoutOf, type Platform } from './format';
import { Span } from './layout';

export { type Block, startsPage, type StoredBlock } from './block';

export interface ReadText {
  readonly format: FileFormat;
  /** Can be walked once. Throws a CodecError at a line past the limit. */
  readonly blocks: Iterable<StoredBlock>;
  /** Complete when `blocks` has ended. */
  readonly notices: string[];
}

const blockSize = 32 * 1024;
/** In bytes: half of the longest string that JavaScript has, which leaves room to edit it. */
const longestLine = 2 ** 28;

export function readText(
  bytes: Uint8Array,
  settings: FormatSettings,
  platform: Platform,
  tables?: SourceTables,
  knownAscii = false,
): ReadText {
  // Node's Buffer is a slower subclass, and one kind of array keeps the loops below compiled for it.
  const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  const { format, body, notices } = detectFormat(plain, settings, platform, tables, knownAscii);
  const reading = { encoding: format.encoding, layout: layoutOf(format), xtabs: settings.xtabs };
  const quick = reading.layout.lineFeeds && unitSize(format.encoding) === 1;
  return { format, blocks: quick ? cutAtLineFeeds(body, reading) : cutByLayout(body, reading, notices), notices };
}

/** The lines of a small text, such as a DO file, in any encoding that is found unaided and with any line ends. */
export function decodeText(bytes: Uint8Array): string[] {
  const { blocks } = readText(bytes, factoryFormatSettings, 'linux');
  return [...blocks].flatMap((block) => linesOf(block.decode())).flatMap((line) => line.replace(/\r$/, '').split('\r'));
}

function cut(reading: Reading, bytes: Uint8Array, count: number, lastStart: number): FileBlock {
  const length = bytes.length - lastStart;
  if (length > longestLine) {
    throw new CodecError(`A line has ${length} bytes; the limit is ${longestLine}. Check EOL, RECFM and LRECL`);
  }
  return new FileBlock(reading, bytes, count, lastStart);
}

function* cutAtLineFeeds(body: Uint8Array, reading: Reading): Generator<StoredBlock> {
  const lineFeed = bytesOf('\n', reading.encoding)[0]!;
  for (let start = 0; start < body.length;) {
    const bytes = body.subarray(start, body.indexOf(lineFeed, start + blockSize) + 1 || body.length);
    const allButEnd = bytes.subarray(0, -1);
    yield cut(reading, bytes, countByte(allButEnd, lineFeed) + 1, allButEnd.lastIndexOf(lineFeed) + 1);
    start += bytes.length;
  }
}

function* cutByLayout(body: Uint8Array, reading: Reading, notices: string[]): Generator<StoredBlock> {
  const span = new Span();
  let [lines, clashes, firstClash] = [0, 0, 0];
  for (let start = 0; start < body.length;) {
    const block = nextBlock(body.subarray(start), reading, span);
    lines += block.count;
    start += block.bytes.length;
    if (span.irregular && overprint(reading.encoding.decode(block.bytes.subarray(span.from, span.to))).clash) {
      clashes++;
      firstClash ||= lines;
    }
    yield block;
  }
  if (clashes === 0) return;
  const others = clashes > 1 ? ` and ${clashes - 1} more` : '';
  notices.push(`Overprint clash in line ${firstClash}${others}: if a lone CR ends a line here, use EOL AUTONL`);
}

/** Leaves `span` at the block's last line. An irregular line stands alone, so editing others can't change its bytes. */
function nextBlock(rest: Uint8Array, reading: Reading, span: Span): FileBlock {
  const { layout } = reading;
  let [count, lastStart] = [1, 0];
  layout.read(rest, 0, span);
  while (!span.irregular && span.next < Math.min(blockSize, rest.length)) {
    const at = span.next;
    layout.read(rest, at, span);
    if (span.irregular) {
      layout.read(rest, lastStart, span);
      break;
    }
    lastStart = at;
    count++;
  }
  return cut(reading, rest.subarray(0, span.next), count, lastStart);
}
