import type { Pace } from '../../../text/buffer';
import type { Chunk } from '../../../text/chunk';
import type { Extent } from '../../../text/line';
import type { Lines } from '../../../text/lines';

/** The text of some lines, to be read in any order without a string for each. They are numbered from 0 as "items". */
export interface LineTexts {
  readonly count: number;
  /** The text of each chunk that the lines came from. */
  readonly texts: readonly string[];
  /** Three numbers an item, side by side for the cache's sake: its place in `texts`, and its start and end there. */
  readonly spans: Uint32Array;
  /** The line ends of each chunk that has unusual ones. */
  readonly ends: ReadonlyMap<Chunk, Uint8Array>;
}

/** Reads the lines of the extent that have a flag. */
export async function readTexts(lines: Lines, extent: Extent, flag: number, pace: Pace): Promise<LineTexts> {
  const texts: string[] = [];
  const spans = new Uint32Array((extent.to - extent.from) * 3);
  const ends = new Map<Chunk, Uint8Array>();
  let at = 0;
  for (const { chunk, start } of lines.chunks(extent)) {
    const { text, starts, ends: codes } = chunk.block;
    if (codes) ends.set(chunk, codes);
    const end = Math.min(extent.to - start, chunk.totals.count);
    for (let i = Math.max(extent.from - start, 0); i < end; i++) {
      if (!(chunk.flagsAt(i) & flag)) continue;
      spans[at++] = texts.length;
      spans[at++] = starts[i]!;
      spans[at++] = starts[i + 1]! - 1;
    }
    texts.push(text);
    await pace(0);
  }
  return { count: at / 3, texts, spans, ends };
}
