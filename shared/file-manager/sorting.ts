import type { Pace } from '../text/buffer';
import { PARENT, type Entry } from './entry';

/** NONE keeps a file list's own order. */
export const SORT_KEYS = ['NAME', 'EXT', 'DATE', 'SIZE', 'NOTE', 'NONE'] as const;
export type SortKey = (typeof SORT_KEYS)[number];

/** Folders come first, last, or among the files. */
export const FOLDER_PLACES = ['+', '-', '*'] as const;

export interface Order {
  readonly key: SortKey;
  readonly descending: boolean;
  readonly folders: (typeof FOLDER_PLACES)[number];
}

/** What choosing a column does: the newest and the largest come first, and choosing it again turns the order round. */
export function orderedBy(order: Order, key: SortKey): Order {
  return { ...order, key, descending: key === order.key ? !order.descending : key === 'DATE' || key === 'SIZE' };
}

export function extensionOf({ kind, name }: Entry): string {
  const period = name.lastIndexOf('.');
  const extension = kind === 'folder' || period < 0 ? '' : name.slice(period + 1);
  return /[\\/]/.test(extension) ? '' : extension;
}

type Comparison = (a: Entry, b: Entry) => number;

const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
const byName: Comparison = (a, b) => compare(a.folded, b.folded) || compare(a.name, b.name);
const sizeOf = ({ kind, size }: Entry): number => (kind === 'folder' ? 0 : size);

const COMPARISONS: Record<SortKey, Comparison> = {
  NAME: byName,
  EXT: (a, b) => compare(extensionOf(a).toLowerCase(), extensionOf(b).toLowerCase()),
  DATE: (a, b) => a.modified - b.modified,
  SIZE: (a, b) => sizeOf(a) - sizeOf(b),
  NOTE: (a, b) => compare(a.note?.toLowerCase() ?? '', b.note?.toLowerCase() ?? ''),
  NONE: () => 0,
};

function comparisonOf({ key, descending, folders }: Order): Comparison {
  const [byKey, sign] = [COMPARISONS[key], descending ? -1 : 1];
  const folderRank = { '+': -1, '-': 1, '*': 0 }[folders];
  const rank = ({ kind, name }: Entry): number => (kind !== 'folder' ? 0 : name === PARENT ? -2 : folderRank);
  return (a, b) => rank(a) - rank(b) || sign * byKey(a, b) || (key === 'NONE' ? 0 : byName(a, b));
}

const FIRST_RUN = 2048;

/** Sorts short runs and then longer ones, which the built-in sort only has to merge, so that it can pause between. */
export async function sortEntries(entries: readonly Entry[], order: Order, pace: Pace): Promise<Entry[]> {
  const comparison = comparisonOf(order);
  const sorted = entries.slice();
  for (let run = FIRST_RUN; run === FIRST_RUN || run < 2 * sorted.length; run *= 2) {
    for (let start = 0; start < sorted.length; start += run) {
      const part = sorted.slice(start, start + run).sort(comparison);
      part.forEach((entry, i) => (sorted[start + i] = entry));
      await pace(Math.log2(run) / Math.log2(2 * sorted.length));
    }
  }
  return sorted;
}
