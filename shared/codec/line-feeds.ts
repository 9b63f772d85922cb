// The quick way for the commonest files, whose lines end in LF or CRLF: a block is split and joined as one string.

import { type Block, End } from './block';
import { bytesOf, type Encoding, unitSize } from './encoding';
import type { Layout } from './layout';
import { hasLoneSurrogates } from './unicode';

type LineFeeds = NonNullable<Layout['lineFeeds']>;

export function splitAtLineFeeds(decoded: string, count: number, { usual, crlf }: LineFeeds): Block {
  const starts = new Uint32Array(count + 1);
  let ends: Uint8Array | undefined;
  let returns = 0;
  for (let line = 0, at = 0; line < count; line++) {
    const feed = decoded.indexOf('\n', at);
    at = (feed < 0 ? decoded.length : feed) + 1;
    const end = crlf && decoded.charCodeAt(at - 2) === 0x0d ? End.CRLF : feed < 0 ? usual : End.LF;
    if (end === End.CRLF && feed >= 0) returns++;
    if (end !== usual) (ends ??= new Uint8Array(count))[line] = end;
    starts[line + 1] = at - returns;
  }
  const text = returns > 0 ? decoded.replaceAll('\r\n', '\n') : decoded;
  return { text: decoded.endsWith('\n') ? text : `${text}\n`, starts, ends };
}

/** The bytes of some whole lines. */
export interface EncodedBlock {
  readonly bytes: Uint8Array;
  readonly count: number;
  /** The offset of the last line. */
  readonly lastStart: number;
}

/** Encodes a block in one call. Undefined if it needs a look at each line. */
export function encodeWhole(block: Block, { lineFeeds }: Layout, encoding: Encoding): EncodedBlock | undefined {
  const text = lineFeeds && joinWithLineFeeds(block, lineFeeds);
  const unit = unitSize(encoding);
  if (text === undefined || (unit > 1 && hasLoneSurrogates(text))) return undefined;
  const bytes = encoding.encode(text);
  if (!bytes) return undefined;
  const lastLine = text.slice(text.length > 1 ? text.lastIndexOf('\n', text.length - 2) + 1 : 0);
  return { bytes, count: block.starts.length - 1, lastStart: bytes.length - bytesOf(lastLine, encoding).length };
}

function joinWithLineFeeds({ text, starts, ends }: Block, { usual, crlf }: LineFeeds): string | undefined {
  if (crlf && (ends?.some((end) => end !== End.usual) || text.includes('\r'))) return undefined;
  for (let line = 1; line < starts.length; line++) {
    if (text.indexOf('\n', starts[line - 1]) !== starts[line]! - 1) return undefined;
  }
  const lines = text.slice(starts[0], starts.at(-1));
  return usual === End.CRLF ? lines.split('\n').join('\r\n') : lines;
}
