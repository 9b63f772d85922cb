// Finds the one next or previous hit of a search.

import type { Match } from '../../search/spec';
import type { EditSession } from '../../session/edit-session';
import type { Chunk } from '../../text/chunk';
import { offsetOfColumn } from '../../text/columns';
import { isData, type Extent } from '../../text/line';
import type { LineTest } from '../chaining';
import type { EditContext } from '../command';
import { searchMemoryOf } from './memory';
import type { Direction } from './operands';
import { linesWithString, searcherFor, type Action, type Search } from './search';

export const WHOLE_LINE: Match = { start: 0, end: 0 };

/** Forward, matches at or after `offset` on `line` count; backward, those before it. */
export interface Start {
  readonly line: number;
  readonly offset: number;
}

export function isBackward(direction: Direction): boolean {
  return direction === 'PREV' || direction === 'LAST';
}

/** NEXT and PREV start at the cursor, or at the top of the screen when the cursor is not on a line. */
export function startOf(edit: EditSession, direction: Direction, action: Action, changes: boolean): Start {
  if (direction === 'FIRST') return { line: 0, offset: 0 };
  if (direction === 'LAST') return { line: edit.lines.count - 1, offset: 0 };
  const cursor = edit.view.lineCursor;
  if (cursor?.area !== 'text') return { line: cursor?.line ?? edit.view.top, offset: 0 };
  const { line, column } = cursor;
  const { position } = searchMemoryOf(edit);
  const offset = offsetOfColumn(edit.lines.text(line), column);
  if (position?.line !== line || position.column !== column)
    return { line, offset: direction === 'PREV' ? offset : offset + 1 };
  if (changes && position.untouched !== undefined)
    return { line, offset: position.untouched + (direction === 'PREV' ? 1 : 0) };
  if (direction === 'PREV') return { line, offset: action.wholeLine ? 0 : offset };
  return { line, offset: position.resume };
}

/** The lines of a chunk on which the search may hit. `hitIn` has the last word. */
export function candidatesIn({ workspace }: EditContext, search: Search, chunk: Chunk): number[] | Promise<number[]> {
  const every = (): number[] => Array.from({ length: chunk.totals.count }, (_, i) => i);
  if (!search.pattern) return every();
  const holding = linesWithString(workspace, search.pattern, chunk);
  if (!search.negative) return holding;
  const others = (found: number[]): number[] => {
    let next = 0;
    return search.operands.inPens ? every() : every().filter((i) => (found[next] === i ? !++next : true));
  };
  return holding instanceof Promise ? holding.then(others) : others(holding);
}

/** The hit on a candidate line, at or after an offset or, going backward, before it. */
export function hitIn(
  search: Search,
  text: string,
  pens: string | undefined,
  offset = 0,
  backward = false,
): Match | undefined {
  const searcher = search.pattern && searcherFor(search.operands, search.pattern, pens);
  if (searcher && !search.negative) return backward ? searcher.previous(text, offset) : searcher.next(text, offset);
  if (backward ? offset === 0 : offset > 0) return undefined;
  return search.operands.inPens && searcher?.next(text, 0) ? undefined : WHOLE_LINE;
}

export async function scan(
  context: EditContext,
  search: Search,
  extent: Extent,
  test: LineTest | undefined,
  from: Start,
  backward: boolean,
): Promise<{ line: number; match: Match } | undefined> {
  const { lines, buffer } = context.edit;
  for (const { chunk, start } of lines.chunks(extent, undefined, backward)) {
    const candidates = await candidatesIn(context, search, chunk);
    for (const i of backward ? candidates.reverse() : candidates) {
      const [line, flags, marks] = [start + i, chunk.flagsAt(i), chunk.marks?.[i]];
      if (line < extent.from || line >= extent.to || !isData(flags) || test?.(flags, marks, line) === false) continue;
      const offset = line === from.line ? from.offset : backward ? Infinity : 0;
      const match = hitIn(search, chunk.textAt(i), marks?.pens, offset, backward);
      if (match) return { line, match };
    }
    await buffer.pace(Math.abs(start - from.line) / (extent.to - extent.from));
  }
  return undefined;
}
