// What FIND, SEEK, EXCLUDE and CHANGE do to a line, by IBM's rules.

import { capitalised } from '../../commands/search/change-action';
import { searchMemoryOf } from '../../commands/search/memory';
import { orPrevious } from '../../commands/search/repeat';
import { matchesIn, type Action, type Pattern, type Rest } from '../../commands/search/search';
import { replacementOf } from '../../commands/search/strings';
import type { Match, Scanner, SearchSpec } from '../../search/spec';
import { substituteAll } from '../../search/substitute';
import { characterCount, columnOfOffset, padToLength, sliceColumns, trimBlanks } from '../../text/columns';
import { Flag } from '../../text/line';
import type { HeldLine } from './data-lines';
import type { Editing } from './editing';
import { editorString, reachesPadding } from './search-operands';
import type { Word } from './statement';

/** An action that needs only a line's text and flags, so that it also works on lines that a macro holds. */
export interface PlainAction extends Action {
  apply(line: HeldLine, match: Match): Rest | void;
  applyToAll(line: HeldLine, searcher: Scanner, restAt?: (rest: Rest) => void): number;
  readonly changes?: boolean;
  /** How many changes did not fit, since this was last set to 0. */
  failures?: number;
}

function marking(done: string, reveals: boolean, flag = 0): PlainAction {
  return {
    done,
    wholeLine: false,
    reveals,
    apply: (line) => void (line.flags |= flag),
    applyToAll(line, searcher) {
      line.flags |= flag;
      return Array.from(matchesIn(line.text, searcher)).length;
    },
  };
}

export const FINDING = marking('Found', true);
export const SEEKING = marking('Found', false);
export const EXCLUDING: PlainAction = {
  ...marking('Excluded', false, Flag.excluded),
  passesOver: (flags) => (flags & Flag.excluded) !== 0,
};

/** The column after which a change leaves a line as it is: the right edge, unless the search itself goes further. */
function edgeFor({ rightEdge }: Editing, spec: SearchSpec, line: string, searcher: Scanner): number {
  if (rightEdge === Infinity) return Infinity;
  const last = spec.anchored ? columnOfOffset(line, searcher.next(line, 0)?.end ?? 0) - 1 : spec.right;
  return last <= rightEdge ? rightEdge : Infinity;
}

/** A change that would take text past the right bound or LRECL is not made, and flags the line ==ERR>. */
export function changing(editing: Editing, { spec }: Pattern, typed: Word): PlainAction {
  const { edit, context } = editing;
  const memory = searchMemoryOf(edit);
  const string = (memory.replacement = orPrevious(editorString(edit, typed, /[!~{}|»«\\]/g), memory.replacement));
  const replace = replacementOf(context, { ...string, type: string.type === 'P' ? 'P' : undefined }, spec);
  const [width, options] = [reachesPadding(spec) ? editing.width : 0, { shift: 'DS', truncate: false } as const];
  const change = (line: HeldLine, searcher: Scanner, restAt?: (rest: Rest) => void): number => {
    const old = line.text;
    const whole = padToLength(old, width);
    const edge = edgeFor(editing, spec, whole, searcher);
    const inside = edge === Infinity ? whole : sliceColumns(whole, 1, edge);
    const outside = trimBlanks(whole.slice(inside.length));
    let first: Match | undefined;
    const { text, count } = substituteAll(
      inside,
      inside === whole ? searcher : { next: (_, from) => searcher.next(whole, from) },
      (found) => replace(found, () => ({ line: 0, column: 0 })),
      options,
      (start, end) => (first ??= { start, end }),
    );
    const data = trimBlanks(text);
    const joined = outside === '' ? data : padToLength(data, edge) + outside;
    // The blanks that the line ended in are its own, unlike those that padded it.
    const changed = padToLength(joined, old.endsWith(' ') ? characterCount(old) : 0);
    const fits =
      characterCount(changed) <= (edit.options.lrecl || Infinity) &&
      (edge === Infinity || characterCount(data) <= edge);
    if (fits) line.text = capitalised(edit, changed);
    else action.failures = (action.failures ?? 0) + count;
    line.flags |= fits ? Flag.changed : Flag.error;
    if (first) restAt?.({ cursor: Math.max(first.start, first.end - 1), resume: first.end });
    return count;
  };
  const action: PlainAction = {
    done: 'Changed',
    changes: true,
    wholeLine: false,
    reveals: true,
    applyToAll: change,
    apply(line, match) {
      let rest: Rest | undefined;
      change(line, { next: (_, from) => (from === 0 ? match : undefined) }, (after) => (rest = after));
      return rest;
    },
  };
  return action;
}
