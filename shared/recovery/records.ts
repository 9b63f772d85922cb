// The records of a journal: one JSON object a line. docs/files.md describes them.

import * as z from 'zod/mini';

export const JOURNAL_VERSION = 1;

const count = z.int().check(z.nonnegative());

const settings = z.object({
  source: z.string(),
  eol: z.string(),
  recfm: z.literal(['U', 'F', 'V', 'VBI', 'VLI']),
  lrecl: count,
  xtabs: count,
  preserve: z.literal(['ON', 'OFF', 'C']),
});

const framing = z.union([
  z.object({ kind: z.literal(['DETECT', 'AUTO', 'AUTONL']), eol: z.literal(['CRLF', 'LF', 'CR', 'NL', 'CRNL']) }),
  z.object({ kind: z.literal('named'), eol: z.string() }),
  z.object({ kind: z.literal('fixed'), eol: z.string(), lrecl: count }),
  z.object({ kind: z.literal('variable'), eol: z.literal('NONE'), recfm: z.literal(['V', 'VBI', 'VLI']) }),
]);

/** A run of the journal's blocks, or of the file's lines: from 0, and without the last. */
const piece = z.tuple([z.literal(['blocks', 'file']), count, count]);

const tabRecord = z.object({
  title: z.string(),
  mode: z.literal(['edit', 'view', 'browse']),
  profile: z.string(),
  /** It is one file of a multi-edit. */
  multiEdit: z.optional(z.boolean()),
  /** The number of the line at the top of the screen. */
  top: count,
  format: z.object({
    encoding: z.string(),
    bom: z.boolean(),
    framing,
    lastLineEnded: z.boolean(),
    trailer: z.array(count),
    settings,
  }),
  /** The file as the tab last read or wrote it. It has no stamp if it did not exist. */
  file: z.optional(
    z.object({
      path: z.string(),
      stamp: z.optional(z.string()),
      digest: z.optional(z.string()),
      lines: count,
      settings,
    }),
  ),
  pieces: z.array(piece),
});

const blockRecord = z.object({
  block: count,
  lines: z.array(z.string()),
  /** Each line's end code, and its kind; absent when all are 0. */
  ends: z.optional(z.array(count)),
  kinds: z.optional(z.array(count)),
});

export type Piece = z.infer<typeof piece>;
export type TabRecord = z.infer<typeof tabRecord>;
export type BlockRecord = z.infer<typeof blockRecord>;

const record = z.union([z.object({ version: count }), blockRecord, tabRecord]);

interface JournalContent {
  readonly version: number;
  readonly blocks: ReadonlyMap<number, BlockRecord>;
  /** The last one that was written whole, with all its blocks. */
  readonly tab: TabRecord | undefined;
}

function parseRecord(text: string): z.infer<typeof record> | undefined {
  try {
    return record.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function hasBlocks({ pieces }: TabRecord, blocks: ReadonlyMap<number, BlockRecord>): boolean {
  for (const [source, from, to] of pieces) {
    for (let id = from; source === 'blocks' && id < to; id++) if (!blocks.has(id)) return false;
  }
  return true;
}

/** A record that a crash tore, or a power loss left as zeros, is passed over. */
export function parseJournal(bytes: Uint8Array): JournalContent {
  const decoder = new TextDecoder();
  const blocks = new Map<number, BlockRecord>();
  const tabs: TabRecord[] = [];
  let version = JOURNAL_VERSION;
  for (let start = 0, end; (end = bytes.indexOf(0x0a, start)) >= 0; start = end + 1) {
    const parsed = parseRecord(decoder.decode(bytes.subarray(start, end)));
    if (!parsed) continue;
    if ('version' in parsed) version = parsed.version;
    else if ('block' in parsed) blocks.set(parsed.block, parsed);
    else tabs.push(parsed);
  }
  return { version, blocks, tab: tabs.findLast((tab) => hasBlocks(tab, blocks)) };
}
