import { codeOf, escapeCode, inEveryCase } from './characters';

/** What plain strings, pictures and regular expressions are all parsed into. Every `source` is RegExp source. */
export type Pattern =
  | OneCharacter
  | Group
  | Repeat
  | Look
  | Reference
  | Conditional
  | { readonly type: 'sequence'; readonly items: readonly Pattern[] }
  | { readonly type: 'choice'; readonly items: readonly Pattern[] }
  | { readonly type: 'atomic'; readonly body: Pattern }
  | Assertion
  /** PCRE's `\K`. */
  | { readonly type: 'keep' };

export interface OneCharacter {
  readonly type: 'character';
  readonly source: string;
}

interface Assertion {
  readonly type: 'assertion';
  readonly source: string;
  /** Holds wherever `source` does, when the line stands among others in a LineRun. */
  readonly inRun: string;
}

export interface Group {
  readonly type: 'group';
  readonly number: number;
  readonly name: string | undefined;
  readonly body: Pattern;
}

export interface Repeat {
  readonly type: 'repeat';
  readonly body: Pattern;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

export interface Look {
  readonly type: 'look';
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: Pattern;
}

/** A group's number or name. */
export type GroupKey = number | string;

/** A back-reference matches the text that a group matched; a call matches the group's pattern again. */
export interface Reference {
  readonly type: 'backreference' | 'call';
  readonly group: GroupKey;
}

export interface Conditional {
  readonly type: 'conditional';
  readonly condition: Look | GroupKey;
  readonly yes: Pattern;
  readonly no: Pattern;
}

export const NOTHING: Pattern = sequence([]);
export const LINE_START = assertion('^', '(?<![^\\n])');
export const LINE_END = assertion('$', '(?![^\\n])');

export function assertion(source: string, inRun = ''): Assertion {
  return { type: 'assertion', source, inRun };
}

export function sequence(items: readonly Pattern[]): Pattern {
  return { type: 'sequence', items };
}

export function oneOf(members: string): OneCharacter {
  return { type: 'character', source: `[${members}]` };
}

export function noneOf(members: string): OneCharacter {
  return oneOf(`^${members}`);
}

export function literal(character: string, ignoreCase: boolean): OneCharacter {
  const exact = escapeCode(codeOf(character));
  const members = ignoreCase && /\p{Cased}/u.test(character) ? inEveryCase(exact) : exact;
  return members === exact ? { type: 'character', source: exact } : oneOf(members);
}

export function anyNumberOf(body: Pattern): Repeat {
  return { type: 'repeat', body, min: 0, max: Infinity, lazy: false };
}

function childrenOf(pattern: Pattern): readonly Pattern[] {
  if ('items' in pattern) return pattern.items;
  if ('body' in pattern) return [pattern.body];
  if (pattern.type !== 'conditional') return [];
  const { condition, yes, no } = pattern;
  return typeof condition === 'object' ? [condition, yes, no] : [yes, no];
}

/** The pattern and all that is nested in it. */
export function partsOf(pattern: Pattern): Pattern[] {
  return [pattern, ...childrenOf(pattern).flatMap(partsOf)];
}

export function quantifierSource({ min, max, lazy }: Repeat): string {
  return `{${min},${max === Infinity ? '' : max}}${lazy ? '?' : ''}`;
}
