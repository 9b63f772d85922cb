// Runs a search for a macro. The editor's loop does the long ones. A macro may search once for each line, though, so
// the lines close by are tried first, where they are held, and the screen follows the cursor only at the end.

import { bothTests, resolveLines } from '../../commands/line-selection';
import { runSearch } from '../../commands/search/loop';
import type { Direction } from '../../commands/search/operands';
import { hitIn, isBackward, scan } from '../../commands/search/scan';
import type { Rest, Search } from '../../commands/search/search';
import type { Awaitable } from '../../rexx/system';
import type { Match } from '../../search/spec';
import { attached } from '../../session/attached';
import { columnOfOffset, offsetOfColumn } from '../../text/columns';
import { Flag } from '../../text/line';
import type { Place } from './data-lines';
import type { Editing } from './editing';
import type { PlainAction } from './search-actions';
import { numberOf, type Call } from './statement';

const CLOSE_BY = 64;

export interface Counts {
  readonly strings: number;
  readonly lines: number;
}

interface Step {
  readonly editing: Editing;
  readonly search: Search;
  readonly action: PlainAction;
  /** Line numbers, both included. */
  readonly first: number;
  readonly last: number;
}

/** Where the latest search left the cursor. A change starts at `untouched`, a match that was only found. */
const restOf = attached((_owner: Editing): { place?: Place; resume?: number; untouched?: number } => ({}));

const NOTHING: Counts = { strings: 0, lines: 0 };

/** A regular expression may never finish, so it must go through the loop, where Esc can end it. */
const isSafe = ({ pattern }: Search): boolean => pattern?.spec.kind !== 'regex';

function hitOn({ editing, search, action }: Step, number: number, offset = 0, backward = false): Match | undefined {
  const { text, flags } = editing.lines.line(number);
  const { excluded } = search.operands;
  if (action.passesOver?.(flags, undefined, 0) || (excluded && (excluded === 'X') !== !!(flags & Flag.excluded)))
    return undefined;
  return hitIn(search, text, undefined, offset, backward);
}

function land({ editing, action }: Step, number: number, match: Match, rest: Rest | void): void {
  const place = { number, column: columnOfOffset(editing.lines.line(number).text, rest?.cursor ?? match.start) };
  editing.moveCursor(place);
  const untouched = action.changes ? undefined : match.start;
  Object.assign(restOf(editing), { place, resume: rest?.resume ?? match.start + 1, untouched });
}

function actOn(step: Step, number: number, match: Match): Counts {
  const line = step.editing.lines.open(number);
  if (step.action.reveals) line.flags &= ~Flag.excluded;
  land(step, number, match, step.action.apply(line, match));
  return { strings: 1, lines: 1 };
}

function startOf({ editing, action, first, last }: Step, direction: Direction): { number: number; offset: number } {
  const backward = isBackward(direction);
  const edge = backward ? { number: last, offset: Infinity } : { number: first, offset: 0 };
  if (direction === 'FIRST' || direction === 'LAST') return edge;
  const { number, column } = editing.lines.cursor;
  if (backward ? number > last : number < first) return edge;
  if (column === 0 || column === Infinity) return { number, offset: column };
  const { place, resume, untouched } = restOf(editing);
  const offset = offsetOfColumn(editing.lines.line(number).text, column);
  const unmoved = place?.number === number && place.column === column;
  if (unmoved && action.changes && untouched !== undefined) return { number, offset: untouched + (backward ? 1 : 0) };
  return { number, offset: backward ? offset : unmoved ? (resume ?? offset) : offset + 1 };
}

async function scanOn(step: Step, number: number, offset: number, backward: boolean): Promise<Counts> {
  const { editing, search, action, first, last } = step;
  const { edit, lines } = editing;
  const line = lines.indexOf(number);
  const extent = backward ? { from: lines.indexOf(first), to: line + 1 } : { from: line, to: lines.indexOf(last) + 1 };
  const { test } = resolveLines(edit, { excluded: search.operands.excluded });
  const useful = bothTests(test, (...facts) => !action.passesOver?.(...facts));
  const hit = await scan(editing.context, search, extent, useful, { line, offset }, backward);
  return hit ? actOn(step, edit.lines.numberOf(hit.line), hit.match) : NOTHING;
}

function actOnNext(step: Step, direction: Direction): Awaitable<Counts> {
  const backward = isBackward(direction);
  let { number, offset } = startOf(step, direction);
  for (let left = isSafe(step.search) ? CLOSE_BY : 0; number >= step.first && number <= step.last; left--) {
    if (left === 0) return scanOn(step, number, offset, backward);
    const match = hitOn(step, number, offset, backward);
    if (match) return actOn(step, number, match);
    number += backward ? -1 : 1;
    offset = backward ? Infinity : 0;
  }
  return NOTHING;
}

function actOnFew(step: Step): Counts {
  const { editing, search, action } = step;
  let [strings, lines] = [0, 0];
  for (let number = step.first; number <= step.last; number++) {
    const match = hitOn(step, number);
    if (!match) continue;
    const line = editing.lines.open(number);
    let rest: Rest | undefined;
    if (action.reveals) line.flags &= ~Flag.excluded;
    if (!search.pattern) action.apply(line, match);
    strings += search.pattern ? action.applyToAll(line, search.pattern.searcher, (it) => (rest = it)) : 1;
    if (lines++ === 0 && search.pattern) land(step, number, match, rest);
  }
  return { strings, lines };
}

async function actOnMany({ editing, search, action, first, last }: Step): Promise<Counts> {
  const { view } = editing.edit;
  editing.lines.flush();
  const { cursor } = view;
  const range = { labels: [{ label: `.${first}` }, { label: `.${last}` }], either: false };
  const ranged = { ...search, operands: { ...search.operands, range } };
  const { matches, lines } = await runSearch(editing.context, ranged, action, 'ALL');
  if (lines === 0) view.cursor = cursor;
  else if (search.pattern) {
    const place = editing.lines.cursor;
    const start = offsetOfColumn(editing.lines.line(place.number).text, place.column);
    land({ editing, search, action, first, last }, place.number, { start, end: start });
  }
  return { strings: matches, lines };
}

export function runSteps(call: Call, search: Search, action: PlainAction, direction: Direction): Awaitable<Counts> {
  const { editing } = call;
  const { count } = editing.lines;
  const ends = search.operands.range?.labels.map(({ label }) => numberOf(call, label)) ?? [1, count];
  if (count === 0) return NOTHING;
  const step = { editing, search, action, first: Math.max(1, Math.min(...ends)), last: Math.max(...ends) };
  if (direction !== 'ALL') return actOnNext(step, direction);
  return step.last - step.first < CLOSE_BY && isSafe(search) ? actOnFew(step) : actOnMany(step);
}
