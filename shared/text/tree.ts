// An immutable AVL tree whose leaves are chunks. `undefined` is the empty tree.

import { Chunk, type Totals } from './chunk';
import { Flag } from './line';

export type Tree = Chunk | Branch;

/** A chunk and the index of its first line. */
export interface PlacedChunk {
  readonly chunk: Chunk;
  readonly start: number;
}

/** The chunk whose first line is at `start` is to give way to `chunks`. */
export interface Replacement {
  readonly start: number;
  readonly chunks: readonly Chunk[];
}

function add(a: Totals, b: Totals): Totals {
  return {
    count: a.count + b.count,
    data: a.data + b.data,
    shown: a.shown + b.shown,
    runs: a.runs + b.runs - (a.endsExcluded && b.startsExcluded ? 1 : 0),
    startsExcluded: a.startsExcluded,
    endsExcluded: b.endsExcluded,
    anyFlags: a.anyFlags | b.anyFlags,
  };
}

class Branch {
  readonly height: number;
  readonly totals: Totals;

  constructor(
    readonly left: Tree,
    readonly right: Tree,
  ) {
    this.height = Math.max(left.height, right.height) + 1;
    this.totals = add(left.totals, right.totals);
  }
}

/** Pairs two trees whose heights differ by at most two. */
function balance(left: Tree, right: Tree): Tree {
  if (left instanceof Branch && left.height > right.height + 1) {
    const inner = left.right;
    if (inner instanceof Chunk || left.left.height >= inner.height)
      return new Branch(left.left, new Branch(inner, right));
    return new Branch(new Branch(left.left, inner.left), new Branch(inner.right, right));
  }
  if (right instanceof Branch && right.height > left.height + 1) {
    const inner = right.left;
    if (inner instanceof Chunk || right.right.height >= inner.height)
      return new Branch(new Branch(left, inner), right.right);
    return new Branch(new Branch(left, inner.left), new Branch(inner.right, right.right));
  }
  return new Branch(left, right);
}

function link(left: Tree, right: Tree): Tree {
  if (left instanceof Branch && left.height > right.height + 1) return balance(left.left, link(left.right, right));
  if (right instanceof Branch && right.height > left.height + 1) return balance(link(left, right.left), right.right);
  return new Branch(left, right);
}

export function join(left: Tree | undefined, right: Tree | undefined): Tree | undefined {
  return left && right ? link(left, right) : (left ?? right);
}

export function build(chunks: readonly Chunk[], from = 0, to = chunks.length): Tree | undefined {
  if (to - from <= 1) return from < to ? chunks[from] : undefined;
  const middle = (from + to) >>> 1;
  return join(build(chunks, from, middle), build(chunks, middle, to));
}

/** The lines from `from` up to `to`. `cut` gives part of a chunk. */
export function slice(
  tree: Tree,
  from: number,
  to: number,
  cut: (chunk: Chunk, from: number, to: number) => Tree | undefined,
): Tree | undefined {
  const { count } = tree.totals;
  if (to <= 0 || from >= count || from >= to) return undefined;
  if (from <= 0 && to >= count) return tree;
  if (tree instanceof Chunk) return cut(tree, Math.max(from, 0), Math.min(to, count));
  const middle = tree.left.totals.count;
  return join(slice(tree.left, from, to, cut), slice(tree.right, from - middle, to - middle, cut));
}

/** `replacements` are in ascending order. Subtrees that none touches are shared. */
export function replace(root: Tree, replacements: readonly Replacement[]): Tree | undefined {
  let next = 0;
  const visit = (tree: Tree, start: number): Tree | undefined => {
    const replacement = replacements[next];
    if (!replacement || replacement.start >= start + tree.totals.count) return tree;
    if (tree instanceof Branch) return join(visit(tree.left, start), visit(tree.right, start + tree.left.totals.count));
    next++;
    return build(replacement.chunks);
  };
  return visit(root, 0);
}

/** The chunk that holds the line, or the data line, with this ordinal (from 0). */
export function descend(root: Tree, ordinal: number, measure: 'count' | 'data'): PlacedChunk & { before: number } {
  let [tree, start, before] = [root, 0, 0];
  while (tree instanceof Branch) {
    const { totals } = tree.left;
    if (ordinal < before + totals[measure]) tree = tree.left;
    else [tree, start, before] = [tree.right, start + totals.count, before + totals[measure]];
  }
  return { chunk: tree, start, before };
}

/** The totals of the first `count` lines; at least one. */
export function totalsOfFirst(tree: Tree, count: number): Totals {
  if (count >= tree.totals.count) return tree.totals;
  if (tree instanceof Chunk) return tree.totalsOfFirst(count);
  const middle = tree.left.totals.count;
  if (count <= middle) return totalsOfFirst(tree.left, count);
  return add(tree.left.totals, totalsOfFirst(tree.right, count - middle));
}

/** The first line that lies in the row or below it. `inRun` says that the line above the tree is excluded. */
export function indexOfRow(tree: Tree, row: number, hide: boolean, inRun = false): number {
  if (tree instanceof Chunk) return indexInChunk(tree, row, hide, inRun);
  const { count, shown, runs, startsExcluded, endsExcluded } = tree.left.totals;
  const rows = shown + (hide ? 0 : runs - (inRun && startsExcluded ? 1 : 0));
  if (rows - 1 >= row) return indexOfRow(tree.left, row, hide, inRun);
  return count + indexOfRow(tree.right, row - rows, hide, endsExcluded);
}

function indexInChunk(chunk: Chunk, row: number, hide: boolean, startsInRun: boolean): number {
  const { count } = chunk.totals;
  for (let i = 0, reached = -1, inRun = startsInRun; i < count; i++) {
    const excluded = (chunk.flagsAt(i) & Flag.excluded) !== 0;
    if (!excluded || !(hide || inRun)) reached++;
    if (reached >= row) return i;
    inRun = excluded;
  }
  return count;
}

/** The chunks that hold any of the lines from `from` up to `to` and, if `mask` is given, any of its flags. */
export function* walk(root: Tree, from: number, to: number, mask?: number, backward = false): Generator<PlacedChunk> {
  const stack: [Tree, number][] = from < to ? [[root, 0]] : [];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [tree, start] = top;
    if (start >= to || start + tree.totals.count <= from) continue;
    if (mask !== undefined && (tree.totals.anyFlags & mask) === 0) continue;
    if (tree instanceof Chunk) yield { chunk: tree, start };
    else if (backward) stack.push([tree.left, start], [tree.right, start + tree.left.totals.count]);
    else stack.push([tree.right, start + tree.left.totals.count], [tree.left, start]);
  }
}
