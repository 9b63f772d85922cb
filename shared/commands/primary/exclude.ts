// Commands that set, clear or flip a flag on the lines that they find, and their twins for the lines that they don't.

import { Refusal } from '../../session/message';
import { Flag } from '../../text/line';
import { primary, type PrimaryCommand } from '../command';
import { exclusionRequest, excludedFilter } from '../grammar/line-range';
import type { Grammar } from '../grammar/operands';
import { setFlag } from '../line/line-by-line';
import { optionalString, SEARCH, searchString, type SearchOperands } from '../search/operands';
import { startSearch, withPreviousString } from '../search/repeat';
import { prepareSearch, type Action } from '../search/search';
import { requireStringToDescribe } from './string-needed';

interface Twins {
  /** The name and then the aliases, of the command and of its negative twin. */
  readonly names: readonly [string, string];
  /** Followed by which lines. */
  readonly summary: string;
  readonly operands: Grammar;
  readonly action: Omit<Action, 'wholeLine'>;
  /** With no operands it takes every line. */
  readonly aloneMeansAll?: boolean;
}

/** Left to be the string, a filter that the command lacks would be searched for, as in `FLIP ALL NX`. */
function refuseFilter(name: string, word: string | undefined): void {
  if (word !== undefined && ['X', 'NX', 'U', 'NU', 'MX', 'DX'].includes(word))
    throw new Refusal(`${name} does not take ${word}; put it in quotes to search for it`);
}

function twins({ names, summary, operands, action, aloneMeansAll }: Twins): PrimaryCommand[] {
  return names.map((spellings, twin) => {
    const [name = '', ...aliases] = spellings.split(' ');
    const negative = twin === 1;
    return primary({
      name,
      aliases,
      summary: `${summary} the lines that ${negative ? 'lack' : 'hold'} a string${negative ? '' : ', or a range'}`,
      example: `${name} ALL '//*' 1`,
      operands: { string: negative ? searchString : optionalString, ...operands },
      repeatable: true,
      async run(context) {
        const typed = context.operands as SearchOperands;
        refuseFilter(name, typed.string?.word);
        requireStringToDescribe(typed);
        const search = prepareSearch(context, withPreviousString(context.edit, typed), {
          negative,
          rangeMeansAll: true,
        });
        if (!aloneMeansAll && !search.marked && !Object.values(typed).some(Boolean)) {
          throw new Refusal(`${name} needs a string, a range or ALL`);
        }
        // MX has work to do even on a line whose flag is already as wanted.
        const passesOver = typed.exclusion === 'MX' ? undefined : action.passesOver;
        return (await startSearch(context, search, { ...action, passesOver, wholeLine: true })).message;
      },
    });
  });
}

function setting(flag: number, on: boolean): Pick<Action, 'apply' | 'passesOver'> {
  return {
    passesOver: (flags) => ((flags & flag) !== 0) === on,
    apply: (line) => setFlag(line, flag, on),
  };
}

const { user: _, ...EVERY_LINE_SEARCH } = SEARCH;
const USER_SEARCH = { ...EVERY_LINE_SEARCH, excluded: excludedFilter, exclusion: exclusionRequest };

export const FLAGGING = (
  [
    {
      names: ['EXCLUDE X EX EXC EXCLUDED', 'NEXCLUDE NX'],
      summary: 'Exclude',
      operands: SEARCH,
      action: { done: 'Excluded', reveals: false, ...setting(Flag.excluded, true) },
    },
    {
      names: ['SHOW', 'NSHOW'],
      summary: 'Show',
      operands: SEARCH,
      action: { done: 'Showed', reveals: false, ...setting(Flag.excluded, false) },
    },
    {
      names: ['FLIP', 'NFLIP'],
      summary: 'Reverse the exclusion of',
      operands: SEARCH,
      action: { done: 'Flipped', reveals: false, apply: (line) => void (line.flags ^= Flag.excluded) },
      aloneMeansAll: true,
    },
    {
      names: ['ULINE UU', 'NULINE NU'],
      summary: 'Make user lines of',
      operands: USER_SEARCH,
      action: { done: 'Marked', reveals: true, ...setting(Flag.user, true) },
    },
    {
      names: ['REVERT VV', 'NREVERT NV'],
      summary: 'Make ordinary lines of',
      operands: USER_SEARCH,
      action: { done: 'Reverted', reveals: true, ...setting(Flag.user, false) },
    },
  ] satisfies Twins[]
).flatMap(twins);
