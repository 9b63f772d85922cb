import { compileConformant } from '../replacement';
import { PatternError } from '../spec';
import { applyCaseCode } from './letter-case';
import { isHex, type Operands, type Quoted } from './operands';
import type { Run } from './run';

/** The operand of RC, RA, RL, RR and X: what to look for, and what to put in its place. */
export interface StringPair {
  readonly first: string;
  readonly second: string;
  /** Undefined leaves it to CC, CT and the profile. */
  readonly ignoreCase: boolean | undefined;
  /** The replacement takes the letter case of the text that it replaces. */
  readonly conforms: boolean;
}

export function ignoresCase({ type }: Quoted): boolean | undefined {
  return type === '' ? undefined : type === 'T';
}

/** 'first=second'. In hex the = is written as itself or as 3D. */
function splitSet(operands: Operands, set: Quoted): StringPair {
  const decoded = set.content.split('=').map((content) => operands.decode({ content, type: set.type }));
  const [first = '', second = '', excess] = decoded.join('=').split('=');
  if (excess !== undefined) throw new PatternError("it has more than one =; write 'first'='second'");
  return { first, second, ignoreCase: ignoresCase(set), conforms: set.type === 'T' };
}

/** An X on one string holds for the other too, if that has no type of its own and can be read as hex. */
function sharingHex(quoted: Quoted, other: Quoted): Quoted {
  return quoted.type === '' && other.type === 'X' && isHex(quoted.content) ? { ...quoted, type: 'X' } : quoted;
}

function joinPair(operands: Operands, left: Quoted, colon: boolean): StringPair {
  const right = operands.requiredQuoted('a second string');
  const first = sharingHex(left, right);
  const conforms = colon || right.type === 'T';
  return {
    first: operands.decode(first),
    second: operands.decode(sharingHex(right, left)),
    ignoreCase: colon || (ignoresCase(first) ?? (conforms || undefined)),
    conforms,
  };
}

export function readPair(operands: Operands): StringPair {
  const left = operands.requiredQuoted('first=second');
  const separator = operands.take(/^[=:]/)?.[0];
  const pair = separator ? joinPair(operands, left, separator === ':') : splitSet(operands, left);
  if (pair.first === '') throw new PatternError('the first string is empty');
  return pair;
}

/** The case codes > and < outrank the pair's own type letters; >< does not apply. */
export function casedReplacement(replacement: string, replaced: string, pair: StringPair, run: Run): string {
  if (run.caseCode === '>' || run.caseCode === '<') return applyCaseCode(replacement, run.caseCode);
  return pair.conforms ? compileConformant(replacement)(replaced) : replacement;
}
