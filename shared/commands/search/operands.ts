import { Refusal } from '../../session/message';
import { PENS, type Pen } from '../../text/pens';
import { excludedFilter, exclusionRequest, lineRange, userFilter } from '../grammar/line-range';
import { convert, flag, keyword, keywords, numbers, required, strings, type Operand } from '../grammar/operands';
import type { Token } from '../grammar/tokens';
import type { LineCriteria } from '../line-selection';

export type Direction = 'NEXT' | 'PREV' | 'FIRST' | 'LAST' | 'ALL';

/** With one column a match must start there; with two it must lie between them. */
export interface Columns {
  readonly left: number;
  readonly right: number | undefined;
}

/** A match must be wholly in one of these colours or, when negated, in none. SOLID is any one colour. */
export interface PenCriteria {
  readonly pens: readonly (Pen | 'SOLID')[];
  readonly negated: boolean;
}

/** The operands of the search commands. Each declares those that it takes, under these names. */
export interface SearchOperands extends LineCriteria {
  readonly string?: Token;
  readonly columns?: Columns;
  readonly direction?: Direction;
  readonly context?: 'CHARS' | 'WORD' | 'PREFIX' | 'SUFFIX';
  readonly side?: 'LEFT' | 'RIGHT';
  readonly inPens?: PenCriteria;
  readonly paint?: Pen;
  readonly exclusion?: 'MX' | 'DX';
  readonly top?: boolean;
}

export const optionalString = convert(strings('[string]', 1), ([token]) => token);
export const searchString = required(optionalString, 'a string to search for');

export function columnsOf([left, right]: readonly number[]): Columns | undefined {
  if (left === 0 || right === 0) throw new Refusal('Columns count from 1');
  if (left !== undefined && right !== undefined && right < left)
    throw new Refusal(`Column ${right} is left of column ${left}`);
  return left === undefined ? undefined : { left, right };
}

export const columns = convert(numbers('[column [column]]', 2), columnsOf);

/** ALL may come with FIRST or LAST, which say from which end it works. Only SPLIT can tell the difference. */
export const directionOrEnd: Operand<Direction | 'ALL LAST' | undefined> = {
  ...convert(keywords('NEXT', 'PREV', 'FIRST', 'LAST', 'ALL'), (words, { command }) => {
    const [one, another] = words.filter((word) => word !== 'ALL');
    const all = words.includes('ALL');
    if (another ?? (all && (one === 'NEXT' || one === 'PREV')))
      throw new Refusal(`${command} can't take both ${one} and ${another ?? 'ALL'}`);
    return !all ? one : one === 'LAST' ? 'ALL LAST' : 'ALL';
  }),
  syntax: '[NEXT | PREV | FIRST | LAST | ALL]',
};

export const direction = convert(directionOrEnd, (word) => (word === 'ALL LAST' ? 'ALL' : word));
export const searchContext = keyword('CHARS CHAR', 'WORD WORDS', 'PREFIX PRE PFX', 'SUFFIX SUF SFX');
export const side = keyword('LEFT', 'RIGHT');
export const top = flag('TOP');

const CRITERIA = [...PENS, 'STD', 'SOLID'] as const;

export const inPens: Operand<PenCriteria | undefined> = {
  ...convert(keywords<string>(...CRITERIA, ...CRITERIA.map((pen) => `-${pen}`)), (words) => {
    const negated = words.filter((word) => word.startsWith('-')).length;
    if (negated > 0 && negated < words.length)
      throw new Refusal("Colours with and without a minus sign can't be mixed");
    const pens = words.map((word) => word.replace('-', '') as Pen | 'SOLID');
    return pens.length > 0 ? { pens, negated: negated > 0 } : undefined;
  }),
  syntax: '[colour | -colour]',
  words: CRITERIA,
};

export const paint: Operand<Pen | undefined> = {
  ...convert(keyword<string>(...[...PENS, 'STD'].map((pen) => `+${pen}`)), (word) => word?.slice(1) as Pen | undefined),
  syntax: '[+colour]',
};

/** What every search command takes, besides its strings. */
export const SEARCH = { columns, direction, context: searchContext, range: lineRange, user: userFilter, inPens, top };

/** For one that works on excluded and other lines alike, and shows those that it acts on. */
export const REVEALING_SEARCH = { ...SEARCH, excluded: excludedFilter, exclusion: exclusionRequest };
