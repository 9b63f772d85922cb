import type { Block, StoredBlock } from './chunk';
import { CHUNK_UNITS } from './chunk-builder';

/** New texts by line, with holes for the lines that keep theirs. */
type NewTexts = readonly (string | undefined)[];

/** Beyond this share of a block's text, a whole copy as bytes is the better store. */
const LARGEST_SHARE = 1 / 3;

/**
 * A stored block, some of whose lines have other text. A change to scattered lines of a large file then takes memory for
 * those lines alone.
 */
class PatchedBlock implements StoredBlock {
  readonly count: number;

  constructor(
    readonly base: StoredBlock,
    /** Two numbers a patch, from the top down: its line, and where it ends in `text`. */
    private readonly patches: readonly number[],
    /** The new lines, with nothing between them. */
    private readonly text: string,
  ) {
    this.count = base.count;
  }

  decode(): Block {
    const { patches, count } = this;
    const { text: old, starts: oldStarts, ends } = this.base.decode();
    const starts = new Uint32Array(count + 1);
    const parts: string[] = [];
    let [line, copied, taken, growth] = [0, 0, 0, 0];
    for (let at = 0; at < patches.length; at += 2) {
      const patched = patches[at]!;
      const end = patches[at + 1]!;
      for (; line <= patched; line++) starts[line] = oldStarts[line]! + growth;
      parts.push(old.slice(copied, oldStarts[patched]), this.text.slice(taken, end));
      copied = oldStarts[line]! - 1;
      growth += end - taken - (copied - oldStarts[patched]!);
      taken = end;
    }
    for (; line <= count; line++) starts[line] = oldStarts[line]! + growth;
    parts.push(old.slice(copied));
    return { text: parts.join(''), starts, ends };
  }

  storeAlike(block: Block): StoredBlock | undefined {
    return this.base.storeAlike?.(block);
  }

  /** Its own patches, under `texts`. */
  beneath(texts: NewTexts): NewTexts {
    const { patches } = this;
    const all = texts.slice();
    for (let at = 0; at < patches.length; at += 2)
      all[patches[at]!] ??= this.text.slice(patches[at - 1] ?? 0, patches[at + 1]);
    return all;
  }
}

/** `units` is the length of the stored block's text. Undefined if so much is new that patching saves nothing. */
export function patch(stored: StoredBlock, units: number, texts: NewTexts): StoredBlock | undefined {
  if (units > CHUNK_UNITS) return undefined;
  const [base, all] = stored instanceof PatchedBlock ? [stored.base, stored.beneath(texts)] : [stored, texts];
  const patches: number[] = [];
  const parts: string[] = [];
  let length = 0;
  for (let line = 0; line < all.length; line++) {
    const text = all[line];
    if (text === undefined) continue;
    length += text.length;
    if (length + parts.length > units * LARGEST_SHARE) return undefined;
    patches.push(line, length);
    parts.push(text);
  }
  // Joining makes one new string, where a slice would keep the whole decoded block alive. One part alone is not joined.
  parts.push('\n');
  return new PatchedBlock(base, patches, parts.join(''));
}
