// FIND, SEEK, CHANGE and EXCLUDE, their repeats and their counts.

import { searchMemoryOf } from '../../commands/search/memory';
import type { Direction } from '../../commands/search/operands';
import { repeatFind } from '../../commands/search/repeat';
import { isBackward } from '../../commands/search/scan';
import type { Search } from '../../commands/search/search';
import type { Awaitable } from '../../rexx/system';
import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { plural } from '../../session/message';
import { Failed } from '../return-codes';
import type { Editing } from './editing';
import { changing, EXCLUDING, FINDING, SEEKING, type PlainAction } from './search-actions';
import { readSearch } from './search-operands';
import { runSteps, type Counts } from './search-steps';
import { asLine, type Call, type Statement, type Statements } from './statement';

type Kind = 'FIND' | 'SEEK' | 'CHANGE' | 'EXCLUDE';

interface Prepared {
  readonly kind: Kind;
  readonly search: Search;
  readonly action: PlainAction;
  /** CHANGE's second string, which a later `*` stands for. */
  readonly replacement?: ReturnType<typeof searchMemoryOf>['replacement'];
}

const MOST_KEPT = 500;
const ACTIONS = { FIND: FINDING, SEEK: SEEKING, EXCLUDE: EXCLUDING };

const countsOf = attached((_owner: EditSession): Partial<Record<Kind, readonly number[]>> => ({}));

/** The statements that a run has read, which hold until the bounds or another part of the profile change. */
const keptOf = attached(({ edit }: Editing) => ({ options: edit.options, statements: new Map<string, Prepared>() }));

/** The searches that came from macros, so that a repeat keeps to IBM's rules. */
const origins = new WeakMap<Search, Prepared>();

function read(call: Call, kind: Kind): Prepared {
  const { search, replacement } = readSearch(call, kind === 'CHANGE' ? 2 : 1, kind === 'EXCLUDE');
  if (kind === 'EXCLUDE' && search.operands.excluded === 'X') throw new Failed(12, 'EXCLUDE takes no X');
  if (kind !== 'CHANGE') return { kind, search, action: ACTIONS[kind] };
  if (!search.pattern || !replacement) throw new Failed(12, 'CHANGE needs two strings');
  const action = changing(call.editing, search.pattern, replacement);
  return { kind, search, action, replacement: searchMemoryOf(call.editing.edit).replacement };
}

function prepare(call: Call, kind: Kind): Prepared {
  const kept = keptOf(call.editing);
  const { options } = call.editing.edit;
  if (kept.options !== options || kept.statements.size > MOST_KEPT) kept.statements.clear();
  kept.options = options;
  const key = kind + call.operands;
  const prepared = kept.statements.get(key) ?? read(call, kind);
  // What * stands for changes from one statement to the next.
  if (!/(^|[\s,])\*([\s,]|$)/.test(call.operands)) kept.statements.set(key, prepared);
  origins.set(prepared.search, prepared);
  return prepared;
}

function messageAbout({ pattern }: Search, { done, failures }: PlainAction, count: number): string {
  if (!pattern) return `${done} ${plural(count, 'line')}`;
  if (count === 0 && !failures) return `${pattern.string.raw} not found`;
  return `${done} ${pattern.string.raw} ${plural(count, 'time')}${failures ? `; ${failures} did not fit` : ''}`;
}

function perform(call: Call, { kind, search, action }: Prepared, direction: Direction): Awaitable<number> {
  const { edit } = call.editing;
  if (action.changes) action.failures = 0;
  const conclude = ({ strings, lines }: Counts): number => {
    const { failures = 0 } = action;
    countsOf(edit)[kind] = kind === 'CHANGE' ? [strings - failures, failures] : [strings, lines];
    searchMemoryOf(edit).exhausted = lines === 0;
    if (call.editing.reportsMessages) call.editing.unshownMessage = messageAbout(search, action, strings - failures);
    return lines === 0 ? 4 : failures > 0 ? 8 : 0;
  };
  const counts = runSteps(call, search, action, direction);
  return counts instanceof Promise ? counts.then(conclude) : conclude(counts);
}

function searching(kind: Kind): Statement {
  return {
    run(call) {
      const { edit } = call.editing;
      if (kind === 'CHANGE') edit.requireChangeable();
      const prepared = prepare(call, kind);
      const { search, action, replacement } = prepared;
      const memory = searchMemoryOf(edit);
      if (search.pattern) Object.assign(memory, { search, repeatLatest: repeatFind });
      if (kind === 'CHANGE') Object.assign(memory, { change: { search, action }, replacement });
      return perform(call, prepared, search.direction);
    },
  };
}

/** After a miss it starts again from the other end. A search that the user typed is the editor's to repeat. */
function repeat(call: Call, prepared: Prepared | undefined): Awaitable<number> {
  const { editing, name } = call;
  if (!prepared) return editing.command(name).then((message) => (message?.severity === 'warning' ? 4 : 0));
  const [onward, afresh] = isBackward(prepared.search.direction)
    ? (['PREV', 'LAST'] as const)
    : (['NEXT', 'FIRST'] as const);
  return perform(call, prepared, searchMemoryOf(editing.edit).exhausted ? afresh : onward);
}

function counting(kind: Kind): Statement {
  return { query: ({ editing }) => (countsOf(editing.edit)[kind] ?? [0, 0]).map(asLine) };
}

export const SEARCHING: Statements = {
  'FIND F': searching('FIND'),
  SEEK: searching('SEEK'),
  'CHANGE C CHA CHG': searching('CHANGE'),
  'EXCLUDE X EX EXC EXCLUDED': searching('EXCLUDE'),
  RFIND: {
    run(call) {
      const { search } = searchMemoryOf(call.editing.edit);
      const last = search && origins.get(search);
      return repeat(call, last?.kind === 'CHANGE' ? { ...last, kind: 'FIND', action: FINDING } : last);
    },
  },
  RCHANGE: {
    run(call) {
      const { edit } = call.editing;
      edit.requireChangeable();
      const { change } = searchMemoryOf(edit);
      return repeat(call, change && origins.get(change.search));
    },
  },
  FIND_COUNTS: counting('FIND'),
  SEEK_COUNTS: counting('SEEK'),
  CHANGE_COUNTS: counting('CHANGE'),
  EXCLUDE_COUNTS: counting('EXCLUDE'),
};
