// The quick way for the commonest files, whose lines end in LF or CRLF: a block is split and joined as one string.

import { type Block, End, linesOf } from './block';
import type { Layout } from './layout';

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

/** The block's text with its line ends, or undefined if it needs a look at each line. */
export function joinWithLineFeeds(block: Block, { usual, crlf }: LineFeeds): string | undefined {
  const { text, starts, ends } = block;
  if (crlf && (ends?.some((end) => end !== End.usual) || text.includes('\r'))) return undefined;
  for (let line = 1; line < starts.length; line++) {
    if (text.indexOf('\n', starts[line - 1]) !== starts[line]! - 1) return undefined;
  }
  return usual === End.CRLF ? `${linesOf(block).join('\r\n')}\r\n` : text.slice(starts[0], starts.at(-1));
}
