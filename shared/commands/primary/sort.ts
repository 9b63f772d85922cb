import { info, plural, Refusal, warning } from '../../session/message';
import { primary } from '../command';
import { excludedFilter, exclusionRequest, lineRange, userFilter } from '../grammar/line-range';
import { isNumber, keyword, Stage, type Operand } from '../grammar/operands';
import { selectLines } from '../line-selection';
import { columnsOf } from '../search/operands';
import type { SortKey } from './sorting/order';
import { sortLines } from './sorting/sort-lines';

const MOST_KEYS = 5;
const MODIFIERS = ['A', 'D', 'C', 'T', 'AC', 'AT', 'DC', 'DT'];

interface TypedKey {
  readonly columns: number[];
  direction?: string;
  letterCase?: string;
  /** A letter has followed its columns, so a further number begins the next key. */
  closed?: boolean;
}

/** A key's letters stand before its columns or after them. */
function readKeys(words: readonly string[]): TypedKey[] {
  let key: TypedKey = { columns: [] };
  const keys = [key];
  for (const word of words) {
    if (!MODIFIERS.includes(word)) {
      if (key.closed || key.columns.length === 2) keys.push((key = { columns: [] }));
      key.columns.push(Number(word));
      continue;
    }
    const [direction, letterCase] = [/[AD]/.exec(word)?.[0], /[CT]/.exec(word)?.[0]];
    const clash = (direction && key.direction) ?? (letterCase && key.letterCase);
    if (clash && key.columns.length === 0) throw new Refusal(`A sort key can't take both ${clash} and ${word}`);
    if (clash) keys.push((key = { columns: [] }));
    key.direction ??= direction;
    key.letterCase ??= letterCase;
    key.closed = key.columns.length > 0;
  }
  if (keys.length > 1 && key.columns.length === 0) throw new Refusal(`${words.at(-1)} has no columns to go with`);
  if (keys.length > MOST_KEYS) throw new Refusal(`SORT takes ${MOST_KEYS} keys at most`);
  return keys;
}

const criteria: Operand<TypedKey[]> = {
  syntax: '[column [column] [A | D][C | T]]...',
  stage: Stage.number,
  words: MODIFIERS,
  take: (pool) =>
    readKeys(
      pool.take((token) => isNumber(token) || MODIFIERS.includes(token.word ?? '')).map(({ word = '' }) => word),
    ),
};

function keyOf({ columns, direction, letterCase }: TypedKey, usualCase: string): SortKey {
  const { left = 1, right = Infinity } = columnsOf(columns) ?? {};
  return { left, right, descending: direction === 'D', ignoreCase: (letterCase ?? usualCase) === 'T' };
}

export const sort = primary({
  name: 'SORT',
  summary: 'Sort lines by up to five keys, each ascending or descending, and with or without regard to case',
  example: 'SORT 5 12 D 21 30 AC',
  operands: {
    criteria,
    range: lineRange,
    unique: keyword('UNIQ', 'MARKUNIQ'),
    excluded: excludedFilter,
    user: userFilter,
    exclusion: exclusionRequest,
  },
  changesData: true,
  async run(context) {
    const { edit, operands } = context;
    const keys = operands.criteria.map((key) => keyOf(key, edit.options.case));
    const { count, affected } = await sortLines(edit, selectLines(context, operands), keys, operands);
    if (count === 0) return warning('There are no lines to sort');
    const sorted = `Sorted ${plural(count, 'line')}`;
    if (operands.unique === 'UNIQ') return info(`${sorted} and deleted ${plural(affected, 'duplicate')}`);
    return info(operands.unique ? `${sorted} and marked ${affected} as unique` : sorted);
  },
});
