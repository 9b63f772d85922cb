// Starts a search so that RFIND and RCHANGE can repeat it, and repeats it.

import type { EditSession } from '../../session/edit-session';
import { Refusal, type Message } from '../../session/message';
import { rectangleOf } from '../../session/selection';
import { sliceColumns } from '../../text/columns';
import type { EditContext } from '../command';
import type { Token } from '../grammar/tokens';
import { findAction, runSearch, type SearchResult } from './loop';
import { searchMemoryOf, type RepeatableChange } from './memory';
import type { Direction, SearchOperands } from './operands';
import { isBackward } from './scan';
import { prepareSearch, type Action, type Search } from './search';

/** A `*` without quotes stands for the string that was last used in its place. */
export function orPrevious(string: Token, previous: Token | undefined): Token {
  if (string.word !== '*') return string;
  if (!previous) throw new Refusal("There is no earlier string for * to stand for; write '*' for an asterisk");
  return previous;
}

export function withPreviousString<T extends SearchOperands>(edit: EditSession, operands: T): T {
  return {
    ...operands,
    string: operands.string && orPrevious(operands.string, searchMemoryOf(edit).search?.pattern?.string),
  };
}

function repeatDirection(edit: EditSession, search: Search, reverse: boolean): Direction {
  const backward = isBackward(search.direction) !== reverse;
  if (searchMemoryOf(edit).exhausted && edit.onCommandLine) return backward ? 'LAST' : 'FIRST';
  return backward ? 'PREV' : 'NEXT';
}

/** The finding part of a command. That of a change paints nothing, and goes by lines if the change does. */
function findingOf(edit: EditSession, search: Search): Action {
  const { change } = searchMemoryOf(edit);
  const action = findAction(search);
  return change?.search === search ? { ...action, wholeLine: change.action.wholeLine, apply: () => {} } : action;
}

export async function repeatFind(context: EditContext, reverse: boolean): Promise<Message> {
  const { edit } = context;
  const { search } = searchMemoryOf(edit);
  if (!search) throw new Refusal('There is no FIND to repeat');
  searchMemoryOf(edit).repeatLatest = repeatFind;
  return (await runSearch(context, search, findingOf(edit, search), repeatDirection(edit, search, reverse))).message;
}

/** As in ISPF, CHANGE shares its search with FIND, so it goes on with whatever was sought last. */
export async function repeatChange(context: EditContext): Promise<Message> {
  const memory = searchMemoryOf(context.edit);
  const { search: latest, change: last } = memory;
  if (!last) throw new Refusal('There is no CHANGE to repeat');
  const shared = latest?.pattern && latest !== last.search && !latest.negative && last.actionFor?.(latest.pattern);
  const { search, action } = (memory.change = shared ? { ...last, search: latest, action: shared } : last);
  return (await runSearch(context, search, action, repeatDirection(context.edit, search, false))).message;
}

/** (FindNext) and (FindPrev): finds the selected text or, with none selected, the last string again. */
export async function findAgain(context: EditContext, direction: 'NEXT' | 'PREV'): Promise<Message> {
  const { edit } = context;
  const selected = edit.selection && rectangleOf(edit.selection);
  const text = selected && sliceColumns(edit.lines.text(selected.from), selected.left, selected.right);
  if (selected && text) {
    edit.selection = undefined;
    edit.view.cursor = { area: 'text', line: selected.from, column: selected.left };
    const string = { raw: `'${text}'`, text, word: undefined, type: undefined, start: 0 };
    const search = prepareSearch(context, { string, direction }, { ignoresMarked: true });
    return (await startSearch(context, search, findAction(search))).message;
  }
  const { search } = searchMemoryOf(edit);
  if (!search) throw new Refusal('There is nothing to find: select some text, or use FIND first');
  return repeatFind(context, isBackward(search.direction) !== isBackward(direction));
}

/** RFIND repeats the finding, and no more. */
export function startSearch(context: EditContext, search: Search, action: Action): Promise<SearchResult> {
  const { edit } = context;
  const memory = searchMemoryOf(edit);
  if (search.pattern) Object.assign(memory, { search, repeatLatest: repeatFind });
  if (!memory.findOnly) return runSearch(context, search, action, search.direction);
  return runSearch(context, search, findingOf(edit, search), search.direction === 'ALL' ? 'FIRST' : search.direction);
}

/** As `startSearch`, for an action that RCHANGE repeats. */
export async function startChange(context: EditContext, change: RepeatableChange): Promise<Message> {
  if (change.search.pattern) searchMemoryOf(context.edit).change = change;
  return (await startSearch(context, change.search, change.action)).message;
}
