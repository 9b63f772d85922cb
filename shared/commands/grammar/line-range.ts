import { Refusal } from '../../session/message';
import { isNumber, keyword, Stage, type Operand, type TokenPool } from './operands';
import type { Token } from './tokens';

export type Relation = '<' | '<=' | '>' | '>=' | '=' | '<>';

/** `label` is in upper case with its period: `.A`, `.ZLAST`, or a line number as in `.120`. */
export interface LabelReference {
  readonly label: string;
  readonly relation?: Relation;
}

export interface TagReference {
  readonly tag: string;
  readonly negated: boolean;
}

/** A line-control range as typed: up to two labels, and a tag. */
export interface LineRange {
  readonly labels: readonly LabelReference[];
  /** The labels are joined by OR. */
  readonly either: boolean;
  readonly tag?: TagReference;
}

const LABEL = /^\.(<=|>=|<>|[<>=\\¬])?(\p{L}[\p{L}\d]*|\d+)$/u;
const TAG = /^:(<>|[=\\¬])?(\p{L}[\p{L}\d]*)$/u;

export function labelOf({ word }: Token): LabelReference | undefined {
  const [, relation, name] = LABEL.exec(word ?? '') ?? [];
  if (name === undefined) return undefined;
  return {
    label: `.${name}`,
    relation: relation === '\\' || relation === '¬' ? '<>' : (relation as Relation | undefined),
  };
}

export function tagOf({ word }: Token): TagReference | undefined {
  const [, relation, name] = TAG.exec(word ?? '') ?? [];
  return name === undefined ? undefined : { tag: `:${name}`, negated: relation !== undefined && relation !== '=' };
}

function takeRange(pool: TokenPool, plainNumbers: boolean): LineRange | undefined {
  const ends = pool.take((token) => labelOf(token) !== undefined || (plainNumbers && isNumber(token)));
  const tags = pool.take((token) => tagOf(token) !== undefined);
  const [first, second, third] = ends;
  if (third) throw new Refusal(`A range has two ends at most, so ${third.raw} is one too many`);
  if (tags[1]) throw new Refusal(`A range has one tag at most, so ${tags[1].raw} is one too many`);
  if (!first && !tags[0]) return undefined;
  const between = ({ start }: Token): boolean => !!first && !!second && start > first.start && start < second.start;
  const [joiner] = pool.take((token) => between(token) && (token.word === 'AND' || token.word === 'OR'), 1);
  return {
    labels: ends.map((token) => labelOf(token) ?? { label: `.${token.raw}` }),
    either: joiner?.word === 'OR',
    tag: tags[0] && tagOf(tags[0]),
  };
}

/** For a command whose numbers are columns. Line numbers are written `.120`. */
export const lineRange: Operand<LineRange | undefined> = {
  syntax: '[range]',
  stage: Stage.reference,
  take: (pool) => takeRange(pool, false),
};

/** For a command that has no columns, where a plain number is a line number too. */
export const numberedRange: Operand<LineRange | undefined> = { ...lineRange, take: (pool) => takeRange(pool, true) };

export const excludedFilter = keyword('X', 'NX');
export const userFilter = keyword('U', 'NU');

/** MX excludes the lines that the command acts on; DX leaves their exclusion alone. */
export const exclusionRequest = keyword('MX', 'DX');
