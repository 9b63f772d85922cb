// Starts a search so that RFIND and RCHANGE can repeat it, and repeats it.

import type { EditSession } from '../../session/edit-session';
import { Refusal, type Message } from '../../session/message';
import type { EditContext } from '../command';
import type { Token } from '../grammar/tokens';
import { findAction, runSearch, type SearchResult } from './loop';
import { searchMemoryOf } from './memory';
import type { Direction, SearchOperands } from './operands';
import { isBackward } from './scan';
import type { Action, Search } from './search';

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

export async function repeatFind(context: EditContext, reverse: boolean): Promise<Message> {
  const { search } = searchMemoryOf(context.edit);
  if (!search) throw new Refusal('There is no FIND to repeat');
  return (await runSearch(context, search, findAction(search), repeatDirection(context.edit, search, reverse))).message;
}

export async function repeatChange(context: EditContext): Promise<Message> {
  const { change } = searchMemoryOf(context.edit);
  if (!change) throw new Refusal('There is no CHANGE to repeat');
  return (await runSearch(context, change.search, change.action, repeatDirection(context.edit, change.search, false)))
    .message;
}

/** With `changes`, RCHANGE repeats the action. RFIND repeats the finding in any case. */
export function startSearch(
  context: EditContext,
  search: Search,
  action: Action,
  changes = false,
): Promise<SearchResult> {
  const memory = searchMemoryOf(context.edit);
  if (search.pattern) {
    Object.assign(memory, { search, repeatLatest: repeatFind });
    if (changes) memory.change = { search, action };
  }
  if (!memory.findOnly) return runSearch(context, search, action, search.direction);
  return runSearch(context, search, findAction(search), search.direction === 'ALL' ? 'FIRST' : search.direction);
}
