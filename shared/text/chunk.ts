import { DecodedBlocks } from './decoded-blocks';
import { Flag, isData, type Line, type Marks } from './line';

/** The text of some lines in one string. Line `i` is `text.slice(starts[i], starts[i + 1] - 1)`; "\n" follows each. */
export interface Block {
  readonly text: string;
  readonly starts: Uint32Array;
  /** Each line's `end`. Absent when all are 0. */
  readonly ends?: Uint8Array;
}

/** Lines as ASCII bytes. Line `i` starts at `starts[i] + i * spare`, where `starts` are those of the decoded block. */
export interface AsciiBytes {
  readonly bytes: Uint8Array;
  /** How many bytes a line end has beyond one. */
  readonly spare: number;
}

/** Lines that are kept as bytes, such as those that were read. */
export interface StoredBlock {
  readonly count: number;
  decode(): Block;
  /** Stores other lines in the same way, if they would decode as just what they are. */
  storeAlike?(block: Block): StoredBlock | undefined;
  /** Given what `decode` gives. Undefined unless the bytes are that text in ASCII. */
  asAscii?(block: Block): AsciiBytes | undefined;
  /** Stores as many other lines, from bytes like those that `asAscii` gave. */
  storeAscii?(bytes: Uint8Array): StoredBlock;
  /** The same lines in a form that a save need not decode, if there is one. */
  forSaving?(): StoredBlock | undefined;
}

/** What the tree knows of a run of lines without looking at them. */
export interface Totals {
  readonly count: number;
  readonly data: number;
  /** Lines that are not excluded. */
  readonly shown: number;
  /** Runs of excluded lines. Each takes one row of the screen. */
  readonly runs: number;
  readonly startsExcluded: boolean;
  readonly endsExcluded: boolean;
  /** Every flag that any of the lines has. */
  readonly anyFlags: number;
}

/** A pass over many lines keeps few blocks, so that they die young. Each row of a screen may need a block of its own. */
const passed = new DecodedBlocks<StoredBlock, Block>(4);
const visited = new DecodedBlocks<StoredBlock, Block>(64);

function decode(stored: StoredBlock): Block {
  return passed.get(stored) ?? passed.add(stored, visited.get(stored) ?? stored.decode());
}

/** The totals of the first `count` lines. Without flags, all are plain data lines. */
function total(flags: Uint16Array | undefined, count: number): Totals {
  if (!flags)
    return { count, data: count, shown: count, runs: 0, startsExcluded: false, endsExcluded: false, anyFlags: 0 };
  let [data, shown, runs, anyFlags, inRun] = [0, 0, 0, 0, false];
  for (let i = 0; i < count; i++) {
    const line = flags[i] ?? 0;
    const excluded = (line & Flag.excluded) !== 0;
    if (isData(line)) data++;
    if (!excluded) shown++;
    else if (!inRun) runs++;
    inRun = excluded;
    anyFlags |= line;
  }
  const startsExcluded = ((flags[0] ?? 0) & Flag.excluded) !== 0;
  return { count, data, shown, runs, startsExcluded, endsExcluded: inRun, anyFlags };
}

/** A leaf of the tree: at least one line, and some tens of KiB of text. Never changed. */
export class Chunk {
  readonly height = 0;
  readonly totals: Totals;

  constructor(
    readonly body: Block | StoredBlock,
    readonly flags?: Uint16Array,
    readonly marks?: readonly (Marks | undefined)[],
  ) {
    this.totals = total(flags, 'decode' in body ? body.count : body.starts.length - 1);
  }

  get block(): Block {
    return 'decode' in this.body ? decode(this.body) : this.body;
  }

  /** Keeps the text decoded for a while, for a reader that may come back to it. */
  kept(): this {
    if ('decode' in this.body && !visited.get(this.body)) visited.add(this.body, decode(this.body));
    return this;
  }

  flagsAt(i: number): number {
    return this.flags?.[i] ?? 0;
  }

  textAt(i: number): string {
    const { text, starts } = this.block;
    return text.slice(starts[i], (starts[i + 1] ?? 1) - 1);
  }

  lineAt(i: number): Line {
    return { text: this.textAt(i), flags: this.flagsAt(i), end: this.block.ends?.[i] ?? 0, marks: this.marks?.[i] };
  }

  /** The same lines, stored as `model`'s are where that can be done. Bytes cost the collector nothing, and save as they are. */
  storedLike({ body: model }: Chunk): Chunk {
    const stored = 'decode' in model && !('decode' in this.body) && model.storeAlike?.(this.body);
    return stored ? new Chunk(stored, this.flags, this.marks) : this;
  }

  /** The same lines, of which those from `from` up to `to` lack these flags. */
  without(unwanted: number, from: number, to: number): Chunk {
    const flags = this.flags?.slice();
    if (flags) for (let i = from; i < to; i++) flags[i]! &= ~unwanted;
    return new Chunk(this.body, flags, this.marks);
  }

  totalsOfFirst(count: number): Totals {
    return total(this.flags, count);
  }
}
