// The one loop behind FIND, CHANGE, EXCLUDE and their kin. They differ in their Action.

import type { Match } from '../../search/spec';
import type { EditSession } from '../../session/edit-session';
import { highlightAt, type Highlight } from '../../session/highlight';
import { info, plural, warning, type Message } from '../../session/message';
import { columnOfOffset } from '../../text/columns';
import { Flag } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { splicePens } from '../../text/pens';
import { beginReach, type LineTest } from '../chaining';
import type { EditContext } from '../command';
import { bothTests, resolveLines, settleExclusion } from '../line-selection';
import { searchMemoryOf } from './memory';
import type { Direction } from './operands';
import { candidatesIn, hitIn, isBackward, scan, startOf, WHOLE_LINE } from './scan';
import { matchesIn, quoted, searcherFor, type Action, type Rest, type Search } from './search';
import { unseenText } from './unseen-text';

export interface SearchResult {
  readonly message: Message;
  /** How many lines it acted on, and how many matches they had. */
  readonly lines: number;
  readonly matches: number;
}

/** FIND's own action. It marks the match if a +colour operand asks for that. */
export function findAction({ operands: { paint }, negative }: Search): Action {
  return {
    done: 'Found',
    wholeLine: negative,
    reveals: true,
    apply(line, { start, end }) {
      if (paint) line.mark({ pens: splicePens(line.marks?.pens, start, end, end - start, paint) });
    },
  };
}

function restAfter(action: Action, match: Match): Rest {
  const resume = action.wholeLine ? Infinity : match.start + 1;
  return { cursor: match.start, resume, highlight: match === WHOLE_LINE ? undefined : match };
}

function markFound(line: LineDraft, search: Search, action: Action): void {
  line.flags |= action.wholeLine ? Flag.found : Flag.found | Flag.sought;
  if (action.reveals) settleExclusion(line, search.operands.exclusion);
}

function land(edit: EditSession, search: Search, found: number, rest: Rest, untouched?: number): void {
  const line = Math.min(found + (rest.linesDown ?? 0), edit.lines.count - 1);
  const column = columnOfOffset(edit.lines.text(line), rest.cursor);
  const length = rest.highlight ? rest.highlight.end - rest.cursor : 1;
  if (search.operands.top) edit.view.top = Math.min(found, line);
  edit.view.jumpTo({ area: 'text', line, column }, { length });
  edit.highlight = search.pattern && rest.highlight && highlightAt(line, rest.highlight);
  searchMemoryOf(edit).position = { line, column, resume: rest.resume, untouched };
}

/** Without a string the cursor has no match to go to. The screen moves only if it shows nothing of what was done. */
function bringIntoView(edit: EditSession, first: number, last: number): void {
  const { view } = edit;
  if (view.isShown(first) || (view.top >= first && view.top <= last)) return;
  view.top = view.step(first, -1);
  if (view.lineCursor && !view.isShown(view.lineCursor.line)) edit.goHome();
}

/** Notes the last line acted on, which has since moved by `growth` lines, for .ZFIND and LOCATE CURRENT. */
function noteLatest(edit: EditSession, search: Search, action: Action, index: number, growth: number): void {
  const memory = searchMemoryOf(edit);
  const line = Math.max(1, index + growth);
  if (search.pattern) edit.setSystemLabel('.ZFIND', line);
  if (action === memory.change?.action) (memory.changed ??= edit.buffer.anchor(line)).index = line;
  const { marked } = search;
  if (marked) search.marked = { ...marked, extent: { ...marked.extent, to: marked.extent.to + growth } };
}

function report(search: Search, action: Action, lines: number, matches: number, all: boolean): SearchResult {
  const { pattern, negative } = search;
  const counted = plural(lines, 'line');
  const result = (text: string): SearchResult => ({ message: info(`${action.done} ${text}`), lines, matches });
  if (!pattern) return result(counted);
  if (action.wholeLine) return result(`${counted} ${negative ? 'without' : 'with'} ${quoted(pattern)}`);
  return result(`${quoted(pattern)} ${plural(matches, 'time')}${all ? ` in ${counted}` : ''}`);
}

function nothingFound(edit: EditSession, { pattern, negative }: Search, direction: Direction): SearchResult {
  const what = pattern ? `${negative ? 'No line without' : 'No'} ${quoted(pattern)} found` : 'No lines found';
  const edge = direction === 'NEXT' ? '; bottom of data reached' : direction === 'PREV' ? '; top of data reached' : '';
  edit.goHome();
  edit.highlight = undefined;
  return { message: warning(what + edge), lines: 0, matches: 0 };
}

function testOf(edit: EditSession, search: Search, action: Action): ReturnType<typeof resolveLines> {
  const selection = resolveLines(edit, search.operands, search.marked);
  const { passesOver } = action;
  const useful: LineTest | undefined = passesOver && ((flags, marks, index) => !passesOver(flags, marks, index));
  return { ...selection, test: bothTests(selection.test, useful) };
}

async function actOnOne(
  context: EditContext,
  search: Search,
  action: Action,
  direction: Direction,
): Promise<SearchResult> {
  const { edit } = context;
  const memory = searchMemoryOf(edit);
  const backward = isBackward(direction);
  const changes = action === memory.change?.action;
  const start = startOf(edit, direction, action, changes);
  const { extent, test } = testOf(edit, search, action);
  const upTo = (line: number): number => Math.min(line + 1, extent.to);
  const from = (line: number): number => Math.max(line, extent.from);
  const ahead = backward ? { ...extent, to: upTo(start.line) } : { ...extent, from: from(start.line) };
  const hit = await scan(context, search, ahead, test, start, backward);
  const reached = !hit ? ahead : backward ? { ...ahead, from: hit.line } : { ...ahead, to: hit.line + 1 };
  await beginReach(edit, reached, test, search.negative);
  memory.exhausted = !hit;
  if (!hit) return nothingFound(edit, search, direction);

  const { count } = edit.lines;
  const unseen = action.wholeLine ? undefined : unseenText(edit, search.pattern, hit.line, hit.match);
  let rest = restAfter(action, hit.match);
  edit.buffer.update(hit.line, (line) => {
    markFound(line, search, action);
    rest = action.apply(line, hit.match) ?? rest;
  });
  await action.finish?.({ from: hit.line, to: hit.line + 1 });
  noteLatest(edit, search, action, hit.line, edit.lines.count - count);
  land(edit, search, hit.line, rest, changes ? undefined : hit.match.start);
  if (unseen) return { message: info(`${action.done} ${unseen} 1 time`), lines: 1, matches: 1 };
  return report(search, action, 1, 1, false);
}

function applyToLine(
  line: LineDraft,
  search: Search,
  action: Action,
  first: Match,
  restAt?: (rest: Rest) => void,
): number {
  if (!search.pattern || action.wholeLine) {
    const rest = action.apply(line, first);
    if (rest) restAt?.(rest);
    return 1;
  }
  const searcher = searcherFor(search.operands, search.pattern, line.marks?.pens);
  if (action.applyToAll) return action.applyToAll(line, searcher, restAt);
  let count = 0;
  for (const match of matchesIn(line.text, searcher)) {
    action.apply(line, match);
    count++;
  }
  return count;
}

function highlightOfAll({ pattern, operands }: Search, action: Action): Highlight | undefined {
  if (!pattern || action.wholeLine) return undefined;
  if (action.applyToAll) return action.highlight;
  return ({ marks }) => searcherFor(operands, pattern, marks?.pens);
}

async function actOnAll(context: EditContext, search: Search, action: Action): Promise<SearchResult> {
  const { edit } = context;
  const { pattern, negative, operands } = search;
  const { extent, test } = resolveLines(edit, operands, search.marked);
  const isReached = await beginReach(edit, extent, test, negative);
  // A candidate is a hit already. Only colours can undo that, and only the first hit's place is needed.
  const needsMatch = operands.inPens !== undefined;
  const { count } = edit.lines;
  let first: { line: number; rest: Rest } | undefined;
  let [lines, matches, last] = [0, 0, 0];
  const restAt = (rest: Rest): void => void (first = { line: last, rest });
  const visit = (line: LineDraft): void => {
    if (!isReached(line.flags) || action.passesOver?.(line.flags, line.marks, line.index)) return;
    const match = first && !needsMatch ? WHOLE_LINE : hitIn(search, line.text, line.marks?.pens);
    if (!match) return;
    last = line.index;
    if (lines === 0) restAt(restAfter(action, match));
    markFound(line, search, action);
    matches += applyToLine(line, search, action, match, lines === 0 ? restAt : undefined);
    lines++;
  };
  await edit.buffer.edit(extent, visit, { pick: pattern && (({ chunk }) => candidatesIn(context, search, chunk)) });
  searchMemoryOf(edit).exhausted = false;
  if (!first) return nothingFound(edit, search, 'ALL');
  await action.finish?.({ from: first.line, to: last + 1 });
  noteLatest(edit, search, action, last, edit.lines.count - count);
  if (pattern || operands.top) land(edit, search, first.line, first.rest);
  else bringIntoView(edit, first.line, last + edit.lines.count - count);
  edit.highlight = highlightOfAll(search, action);
  return report(search, action, lines, matches, true);
}

/** Runs a search in a direction, which for a repeat is not the one that it was typed with. */
export function runSearch(
  context: EditContext,
  search: Search,
  action: Action,
  direction: Direction,
): Promise<SearchResult> {
  return direction === 'ALL' ? actOnAll(context, search, action) : actOnOne(context, search, action, direction);
}
