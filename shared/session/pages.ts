// The pages of printer output. A page starts at the first line, and at each one marked =PAGE>.

import { startsPage } from '../codec/reader';
import type { Chunk } from '../text/chunk';
import { Flag } from '../text/line';
import type { Lines } from '../text/lines';
import type { EditSession } from './edit-session';

const knownStarts = new WeakMap<Chunk['body'], number[]>();

/** The indexes of the lines that start a page, in order. */
export function* pageStarts(lines: Lines): Generator<number> {
  if (lines.dataCount === 0) return;
  const first = lines.indexOfNumber(1);
  yield first;
  for (const { chunk, start } of lines.chunks()) {
    let starts = knownStarts.get(chunk.body);
    if (!starts) {
      starts = Array.from(chunk.block.ends ?? []).flatMap((end, i) => (startsPage(end) ? [i] : []));
      knownStarts.set(chunk.body, starts);
    }
    for (const i of starts) if (start + i > first) yield start + i;
  }
}

interface Page {
  /** From 1. */
  readonly ordinal: number;
  readonly start: number;
  readonly previous: number | undefined;
  readonly next: number | undefined;
}

/** What stands above the first page belongs to it. */
function pageAt(lines: Lines, index: number): Page {
  let [ordinal, start] = [0, 0];
  let previous: number | undefined;
  for (const next of pageStarts(lines)) {
    if (ordinal > 0 && next > index) return { ordinal, start, previous, next };
    [previous, start] = [ordinal++ > 0 ? start : undefined, next];
  }
  return { ordinal, start, previous, next: undefined };
}

export function hasPageMarks({ origin }: EditSession): boolean {
  return origin.format.framing.kind.startsWith('AUTO');
}

export function isPaged(edit: EditSession): boolean {
  return edit.options.page !== 'OFF' && hasPageMarks(edit);
}

/** The number of the page at the top of the screen, with PAGE's offset. */
export function pageNumber({ lines, view, options }: EditSession): number {
  return pageAt(lines, view.top).ordinal + options.pageOffset;
}

/** Does UP PAGE or DOWN PAGE. False if that is to move by a screenful as usual. */
export function turnPage(edit: EditSession, down: boolean): boolean {
  if (!isPaged(edit)) return false;
  const { view, lines } = edit;
  const { top } = view;
  const { start, previous, next } = pageAt(lines, down ? view.step(top, 1) - 1 : top);
  const target = down ? next : view.rowStart(start) < top ? start : (previous ?? 0);
  if (target === undefined) return false;
  const rows = Math.abs(view.rowOf(target) - view.rowOf(top));
  if (edit.options.page === 'SCROLL' && rows > view.geometry().rows) return false;
  view.top = target;
  return true;
}

/** While a page starts at the top of the screen, the next one is left off it, unless the cursor has gone there. */
export function linesOfPage(edit: EditSession, shown: number[]): number[] {
  if (!isPaged(edit)) return shown;
  const { view, lines } = edit;
  const { start, next } = pageAt(lines, view.top);
  if (next === undefined || view.top > start || lines.flags(next) & Flag.excluded) return shown;
  return (view.lineCursor?.line ?? 0) >= next ? shown : shown.filter((line) => line < next);
}
