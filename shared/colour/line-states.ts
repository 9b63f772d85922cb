// The state in which each line starts. It is worked out from the top of the file, or far down from a little above.

import type { Chunk } from '../text/chunk';
import { isData, kindOf } from '../text/line';
import type { Lines } from '../text/lines';
import type { PlacedChunk } from '../text/tree';
import type { Grammar } from './grammar';

/** Lines as near as this to the top take account of every line above them. */
const EXACT_LINES = 20_000;
/** Lines further down take account of at least this many. */
const LOOK_BACK_LINES = 200;
const LOOK_BACK_CHUNKS = 64;
const REMEMBERED_PLACES = 256;

/** The state before each of a chunk's lines, and after the last, as far as they are known. */
type Trail = unknown[];

interface Work {
  /** The state after a line. */
  after(text: string, state: unknown): unknown;
  hasTime(): boolean;
}

export class LineStates {
  /** A chunk is entered in one state when it is on the screen, and maybe in another when looking back starts there. */
  private readonly trails = new WeakMap<object, Trail[]>();
  /** What last stood at each index. Typing makes a new chunk, whose first lines need not be read again. */
  private readonly places = new Map<number, { chunk: Chunk; trail: Trail }>();

  constructor(
    private readonly grammar: Grammar,
    private readonly work: Work,
  ) {}

  /** Undefined when time ran out. Asking again goes on from there. */
  before(lines: Lines, index: number): { state: unknown } | undefined {
    const own = lines.chunkAt(index);
    const above = chunksAbove(lines, own.start);
    const { start, midway = start } = this.grammar;
    let known: { state: unknown } | undefined = { state: (above[0] ?? own).start === 0 ? start : midway };
    for (const placed of above) known &&= this.follow(placed, known.state, placed.chunk.totals.count);
    return known && this.follow(own, known.state, index - own.start);
  }

  same(a: unknown, b: unknown): boolean {
    return a === b || (this.grammar.same?.(a, b) ?? false);
  }

  private follow(placed: PlacedChunk, entry: unknown, count: number): { state: unknown } | undefined {
    const { chunk } = placed;
    const trail = this.trailOf(placed, entry);
    for (let i = trail.length - 1; i < count; i++) {
      if (!this.work.hasTime()) return undefined;
      const flags = chunk.flagsAt(i);
      if (isData(flags)) trail.push(this.work.after(chunk.textAt(i), trail[i]));
      else trail.push(kindOf(flags) === 'file' ? this.grammar.start : trail[i]);
    }
    return { state: trail[count] };
  }

  private trailOf({ chunk, start }: PlacedChunk, entry: unknown): Trail {
    // Excluding lines makes a new chunk of the same body.
    const key = isData(chunk.totals.anyFlags) ? chunk.body : chunk;
    const trails = this.trails.get(key) ?? [];
    let trail = trails.find(([first]) => this.same(first, entry));
    if (!trail) {
      const old = this.places.get(start);
      const fits = old && this.same(old.trail[0], entry);
      trail = fits ? old.trail.slice(0, linesInCommon(old.chunk, chunk) + 1) : [entry];
      this.trails.set(key, [trail, ...trails.slice(0, 2)]);
    }
    if (this.places.size > REMEMBERED_PLACES) this.places.clear();
    this.places.set(start, { chunk, trail });
    return trail;
  }
}

/** From the top down. */
function chunksAbove(lines: Lines, start: number): PlacedChunk[] {
  const from = start <= EXACT_LINES ? 0 : start - LOOK_BACK_LINES;
  const chunks: PlacedChunk[] = [];
  for (const placed of lines.chunks({ from, to: start }, undefined, true))
    if (chunks.push(placed) === LOOK_BACK_CHUNKS) break;
  return chunks.reverse();
}

function linesInCommon(a: Chunk, b: Chunk): number {
  const most = Math.min(a.totals.count, b.totals.count);
  let i = 0;
  while (i < most && kindOf(a.flagsAt(i)) === kindOf(b.flagsAt(i)) && a.textAt(i) === b.textAt(i)) i++;
  return i;
}
