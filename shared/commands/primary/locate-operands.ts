// The operands that say which kind of line LOCATE looks for.

import { Refusal } from '../../session/message';
import { Flag, type Kind } from '../../text/line';
import { PENS } from '../../text/pens';
import type { EditContext } from '../command';
import type { LineRange } from '../grammar/line-range';
import { flag, isNumber, keyword, Stage, type Operand, type Operands } from '../grammar/operands';
import { resolveLines } from '../line-selection';
import {
  allOf,
  flagged,
  inColour,
  not,
  NOTE_WORDS,
  noteNamed,
  ofData,
  ofKind,
  ofLength,
  PAGE_START,
  passing,
  type LineCondition,
} from '../search/line-conditions';

const kind = keyword(
  'CHANGE C CHA CHG CHANGED',
  'COMMAND CMD COM',
  'ERROR ERR',
  'EXCLUDED X EX EXC EXCLUDE',
  'FILE',
  'FIND',
  'KEEP',
  'LABEL LAB LABELS',
  'SPECIAL SPE',
  'TAG TAGS',
  'U USER',
  'NU',
  'INFOLINE',
  'MSGLINE',
  'NOTELINE',
);

const ORDINARY: readonly Kind[] = ['data', 'top', 'bottom', 'file'];

const KINDS: Record<NonNullable<ReturnType<typeof kind.take>>, LineCondition> = {
  CHANGE: flagged(Flag.changed),
  COMMAND: flagged(Flag.commanded),
  ERROR: flagged(Flag.error),
  EXCLUDED: flagged(Flag.excluded),
  FILE: ofKind((found) => found === 'file'),
  FIND: flagged(Flag.sought),
  KEEP: { mask: Flag.commanded, holds: (chunk, i) => chunk.marks?.[i]?.command?.includes('&') === true },
  LABEL: flagged(Flag.labelled),
  SPECIAL: ofKind((found) => !ORDINARY.includes(found)),
  TAG: flagged(Flag.tagged),
  U: flagged(Flag.user),
  NU: not(flagged(Flag.user)),
  INFOLINE: ofKind((found) => found === 'info'),
  MSGLINE: ofKind((found) => found === 'message'),
  NOTELINE: ofKind((found) => found === 'note'),
};

interface Sized {
  readonly word: string;
  readonly number: number | undefined;
}

const SIZED = ['LONG', 'SIZE', 'PAGE'];

/** The keyword's number is the one after it, or else the only one there is. Any others are line numbers. */
const sized: Operand<Sized | undefined> = {
  syntax: '[LONG [length] | SIZE length | PAGE [number]]',
  stage: Stage.phrase,
  words: SIZED,
  take(pool) {
    const [token] = pool.take(({ word = '' }) => SIZED.includes(word) || word === 'P', 1);
    if (!token?.word) return undefined;
    const next = pool.tokens[pool.tokens.indexOf(token) + 1];
    const lone = pool.left.filter(isNumber).length === 1;
    const [number] = pool.take((other) => isNumber(other) && (lone || other === next));
    return { word: token.word === 'P' ? 'PAGE' : token.word, number: number && Number(number.raw) };
  },
};

export const WANTED = {
  not: flag('NOT'),
  kind,
  note: { ...keyword(...NOTE_WORDS), syntax: '[NOTE | xNOTE | ZNOTE]' },
  sized,
  colour: { ...keyword(...PENS, 'STD'), syntax: '[colour]' },
};

function sizeCondition({ edit }: EditContext, { word, number }: Sized): LineCondition {
  if (word === 'PAGE') return PAGE_START;
  const length = number ?? (word === 'LONG' && edit.options.lrecl > 0 ? edit.options.lrecl : undefined);
  if (length === undefined) throw new Refusal(`${word} needs a length${word === 'LONG' ? ', since LRECL is 0' : ''}`);
  return ofLength((characters) => (word === 'LONG' ? characters > length : characters === length));
}

/** Undefined when the operands name no kind of line. */
export function conditionOf(
  context: EditContext,
  wanted: Operands<typeof WANTED> & { readonly range?: LineRange },
): LineCondition | undefined {
  const tag = wanted.range?.tag;
  const tagged = tag && passing(resolveLines(context.edit, { range: { labels: [], either: false, tag } }).test);
  const conditions = [
    wanted.kind && KINDS[wanted.kind],
    wanted.note ? noteNamed(wanted.note) : undefined,
    wanted.sized && sizeCondition(context, wanted.sized),
    wanted.colour && inColour(wanted.colour),
    tagged && ofData(tagged.holds),
  ].filter((condition) => condition !== undefined);
  if (conditions.length === 0) return undefined;
  return wanted.not ? not(allOf(conditions)) : allOf(conditions);
}
