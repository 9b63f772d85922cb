import type { AsciiBytes, Block, StoredBlock } from './chunk';
import { CHUNK_UNITS } from './chunk-builder';

/** New texts by line, with holes for the lines that keep theirs. */
type NewTexts = readonly (string | undefined)[];

/** Beyond this share of a block's size, a whole copy as bytes is the better store. */
const LARGEST_SHARE = 1 / 3;
/** The numbers of a patch: its line, the start and end of what goes in the old text, and its end in the new pieces. */
const FIELDS = 4;
/** What may go straight into a file's bytes. A control character might end a line, or read back as blanks. */
const PRINTABLE_ASCII = /^[ -~]*\n$/;

/**
 * A stored block, some of whose lines have other text. A change to a large file then takes memory for what is new, and
 * not for a second copy.
 */
class PatchedBlock implements StoredBlock {
  readonly count: number;

  constructor(
    readonly base: StoredBlock,
    private readonly patches: Uint16Array,
    /** What comes in, with nothing between one patch's and the next. */
    private readonly pieces: string,
    /** The base's bytes, if the patches can be made in them. */
    private readonly ascii: AsciiBytes | undefined,
  ) {
    this.count = base.count;
  }

  decode(): Block {
    const { patches, pieces, count } = this;
    const { text: old, starts: oldStarts, ends } = this.base.decode();
    const starts = new Uint32Array(count + 1);
    const parts: string[] = [];
    let [line, copied, taken, growth] = [0, 0, 0, 0];
    for (let at = 0; at < patches.length; at += FIELDS) {
      const from = patches[at + 1]!;
      const end = patches[at + 3]!;
      for (; line <= patches[at]!; line++) starts[line] = oldStarts[line]! + growth;
      parts.push(old.slice(copied, from), pieces.slice(taken, end));
      copied = patches[at + 2]!;
      growth += end - taken - (copied - from);
      taken = end;
    }
    for (; line <= count; line++) starts[line] = oldStarts[line]! + growth;
    parts.push(old.slice(copied));
    return { text: parts.join(''), starts, ends };
  }

  forSaving(): StoredBlock | undefined {
    const { patches, pieces, ascii } = this;
    if (!ascii) return undefined;
    const { bytes: old, spare } = ascii;
    let size = old.length + pieces.length - 1;
    for (let at = 0; at < patches.length; at += FIELDS) size -= patches[at + 2]! - patches[at + 1]!;
    const bytes = new Uint8Array(size);
    let [copied, taken, filled] = [0, 0, 0];
    for (let at = 0; at < patches.length; at += FIELDS) {
      const shift = patches[at]! * spare;
      const kept = old.subarray(copied, patches[at + 1]! + shift);
      bytes.set(kept, filled);
      filled += kept.length;
      while (taken < patches[at + 3]!) bytes[filled++] = pieces.charCodeAt(taken++);
      copied = patches[at + 2]! + shift;
    }
    bytes.set(old.subarray(copied), filled);
    return this.base.storeAscii?.(bytes);
  }

  storeAlike(block: Block): StoredBlock | undefined {
    return this.base.storeAlike?.(block);
  }

  /** `texts`, and where it has none, the lines that are patched already. `block` is what `decode` gives. */
  beneath(texts: NewTexts, { text, starts }: Block): NewTexts {
    const all = texts.slice();
    for (let at = 0; at < this.patches.length; at += FIELDS) {
      const line = this.patches[at]!;
      all[line] ??= text.slice(starts[line], starts[line + 1]! - 1);
    }
    return all;
  }
}

/** Patches are gathered here. They can't outgrow their share of a block, and its offsets fit in 16 bits. */
const gathered = new Uint16Array(CHUNK_UNITS);

function patchBase(base: StoredBlock, block: Block, texts: NewTexts): StoredBlock | undefined {
  const { text: old, starts } = block;
  const pieces: string[] = [];
  let [length, at, head, tail] = [0, 0, 0, 0];
  for (let line = 0; line < texts.length; line++) {
    const text = texts[line];
    if (text === undefined) continue;
    const from = starts[line]!;
    const to = starts[line + 1]! - 1;
    const most = Math.min(to - from, text.length);
    // A change is often in the same columns as the last, and testing that is quicker than comparing characters.
    if (head > most || text.slice(0, head) !== old.slice(from, from + head)) head = 0;
    while (head < most && old.charCodeAt(from + head) === text.charCodeAt(head)) head++;
    if (head + tail > most || text.slice(text.length - tail) !== old.slice(to - tail, to)) tail = 0;
    while (head + tail < most && old.charCodeAt(to - tail - 1) === text.charCodeAt(text.length - tail - 1)) tail++;
    length += text.length - head - tail;
    if (length + at * gathered.BYTES_PER_ELEMENT > old.length * LARGEST_SHARE) return undefined;
    gathered[at++] = line;
    gathered[at++] = from + head;
    gathered[at++] = to - tail;
    gathered[at++] = length;
    pieces.push(text.slice(head, text.length - tail));
  }
  // Joining makes a new string, where a slice would keep a longer one alive. One piece alone would not be joined.
  pieces.push('\n');
  const joined = pieces.join('');
  // A patch could bring a CR up to the line's end, where it would be part of that end.
  const ascii = PRINTABLE_ASCII.test(joined) && !old.includes('\r') ? base.asAscii?.(block) : undefined;
  return new PatchedBlock(base, gathered.slice(0, at), joined, ascii);
}

/** `block` is what `stored` decodes as. Undefined if so much is new that patching would save little. */
export function patch(stored: StoredBlock, block: Block, texts: NewTexts): StoredBlock | undefined {
  if (block.text.length > CHUNK_UNITS) return undefined;
  if (!(stored instanceof PatchedBlock)) return patchBase(stored, block, texts);
  return patchBase(stored.base, stored.base.decode(), stored.beneath(texts, block));
}
