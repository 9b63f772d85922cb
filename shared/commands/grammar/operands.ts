// Operands may come in any order. Each kind takes its own from the pool of tokens, the most particular kind first.

import { excerpt, nearest, Refusal, suggestion } from '../../session/message';
import { tokenize, type Token } from './tokens';

/** The order in which kinds of operand choose their tokens. */
export const Stage = { phrase: 0, keyword: 1, reference: 2, string: 3, number: 4 } as const;

export interface Operand<T> {
  /** As the manual and HELP show it. */
  readonly syntax: string;
  readonly stage: number;
  /** Its keywords, without their abbreviations, for completion and for suggestions. */
  readonly words?: readonly string[];
  take(pool: TokenPool): T;
}

export type Grammar = Readonly<Record<string, Operand<unknown>>>;
export type Operands<G extends Grammar> = { readonly [Name in keyof G]: G[Name] extends Operand<infer T> ? T : never };

/** The tokens of one command that no operand has taken yet. */
export class TokenPool {
  private all: Token[] | undefined;
  private readonly taken = new Set<Token>();

  constructor(
    readonly command: string,
    private text: string,
  ) {}

  /** Taken or not. */
  get tokens(): readonly Token[] {
    return (this.all ??= tokenize(this.text));
  }

  get left(): Token[] {
    return this.tokens.filter((token) => !this.taken.has(token));
  }

  take(test: (token: Token) => boolean, most = Infinity): Token[] {
    const tokens = this.left.filter(test).slice(0, most);
    for (const token of tokens) this.taken.add(token);
    return tokens;
  }

  /** Takes the token that follows this one, which must be there. */
  takeAfter(token: Token, what: string): Token {
    const next = this.tokens[this.tokens.indexOf(token) + 1];
    if (!next || this.taken.has(next)) throw new Refusal(`${token.raw} needs ${what} after it`);
    this.taken.add(next);
    return next;
  }

  /** Takes everything as it was typed, whether or not its quotes pair. */
  takeText(): string {
    const { text } = this;
    [this.text, this.all] = ['', []];
    return text;
  }
}

export function readOperands<G extends Grammar>(command: string, grammar: G, text: string): Operands<G> {
  const pool = new TokenPool(command, text);
  const entries = Object.entries(grammar).sort(([, a], [, b]) => a.stage - b.stage);
  const words = entries.flatMap(([, operand]) => operand.words ?? []);
  const operands: Record<string, unknown> = {};
  let notKeywords: Token[] | undefined;
  for (const [name, operand] of entries) {
    if (operand.stage > Stage.reference) notKeywords ??= pool.left;
    operands[name] = operand.take(pool);
  }
  const [extra] = pool.left;
  if (!extra) return operands as Operands<G>;
  // A mistyped keyword is taken for a string, which leaves an innocent token over.
  const mistyped = [extra, ...(notKeywords ?? [])].find(({ word }) => word !== undefined && nearest(word, words));
  const { raw } = mistyped ?? extra;
  throw new Refusal(`${excerpt(raw)} is not an operand of ${command}${suggestion(raw, words)}`);
}

/** A keyword's full name, then its abbreviations, with blanks between: `PREFIX PRE PFX`. */
type Name<Spellings extends string> = Spellings extends `${infer First} ${string}` ? First : Spellings;

/** At most one of these keywords. The value is the full name. */
export function keyword<const S extends string>(...choices: S[]): Operand<Name<S> | undefined> {
  const several = keywords(...choices);
  return {
    ...several,
    syntax: `[${several.words?.join(' | ')}]`,
    take(pool) {
      const [first, second] = several.take(pool);
      if (second) throw new Refusal(`${pool.command} can't take both ${first} and ${second}`);
      return first;
    },
  };
}

/** Any number of these keywords. */
export function keywords<const S extends string>(...choices: S[]): Operand<Name<S>[]> {
  const names = new Map(
    choices.flatMap((choice) => choice.split(' ').map((word, _, [name]) => [word, name as Name<S>])),
  );
  const words = [...new Set(names.values())];
  return {
    syntax: words.map((word) => `[${word}]`).join(' '),
    stage: Stage.keyword,
    words,
    take(pool) {
      const tokens = pool.take(({ word }) => word !== undefined && names.has(word));
      return [...new Set(tokens.flatMap(({ word }) => names.get(word ?? '') ?? []))];
    },
  };
}

export function convert<T, U>(operand: Operand<T>, to: (value: T, pool: TokenPool) => U): Operand<U> {
  return { ...operand, take: (pool) => to(operand.take(pool), pool) };
}

/** Whether this keyword is there. */
export function flag(spellings: string): Operand<boolean> {
  return convert(keyword(spellings), (word) => word !== undefined);
}

/** ON is true, OFF false. */
export const onOff = convert(keyword('ON', 'OFF'), (word) => (word === undefined ? undefined : word === 'ON'));

export function required<T>(operand: Operand<T | undefined>, what: string): Operand<T> {
  const present = convert(operand, (value, pool) => {
    if (value !== undefined) return value;
    const [extra] = pool.left;
    const hint = extra ? `, not ${excerpt(extra.raw)}${suggestion(extra.raw, operand.words ?? [])}` : '';
    throw new Refusal(`${pool.command} needs ${what}${hint}`);
  });
  return { ...present, syntax: operand.syntax.replace(/^\[(.*)\]$/, '$1') };
}

export function isNumber({ word }: Token): boolean {
  return word !== undefined && /^\d+$/.test(word);
}

const LARGEST = 999_999_999;

/** Up to `most` whole numbers, in the order typed. */
export function numbers(syntax: string, most: number): Operand<number[]> {
  return {
    syntax,
    stage: Stage.number,
    take: (pool) =>
      pool.take(isNumber, most).map(({ raw }) => {
        if (Number(raw) > LARGEST) throw new Refusal(`${excerpt(raw)} is too large a number`);
        return Number(raw);
      }),
  };
}

export function number(name: string): Operand<number | undefined> {
  return convert(numbers(`[${name}]`, 1), ([value]) => value);
}

/**
 * Up to `most` strings, quoted or not, in the order typed. Numbers are left for other operands, except for as many as it
 * takes to have `wanted` strings.
 */
export function strings(syntax: string, most: number, wanted = most): Operand<Token[]> {
  return {
    syntax,
    stage: Stage.string,
    take(pool) {
      const { left } = pool;
      const missing = Math.max(0, wanted - left.filter((token) => !isNumber(token)).length);
      const promoted = left.filter(isNumber).slice(0, missing);
      return pool.take((token) => !isNumber(token) || promoted.includes(token), most);
    },
  };
}

/** One name or other word, quoted if it has blanks or is a keyword. */
export function name(syntax: string): Operand<string | undefined> {
  return convert(strings(`[${syntax}]`, 1), ([token]) => token?.text);
}

/** Everything after the command's name, as typed. It must be the only operand. */
export function rest(syntax: string): Operand<string> {
  return { syntax, stage: Stage.phrase, take: (pool) => pool.takeText() };
}

/** The tokens that would be read as keywords, as far as the text can be read. */
export function keywordsIn(command: string, grammar: Grammar, text: string): Token[] {
  const pool = new TokenPool(command, text);
  const read: Token[] = [];
  try {
    for (const operand of Object.values(grammar).sort((a, b) => a.stage - b.stage)) {
      if (operand.stage > Stage.keyword || (operand.stage === Stage.phrase && !operand.words)) continue;
      const before = pool.left;
      operand.take(pool);
      const { left } = pool;
      const taken = before.filter((token) => !left.includes(token));
      read.push(...taken.filter(({ word = '' }) => operand.stage === Stage.keyword || operand.words?.includes(word)));
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return read;
}
