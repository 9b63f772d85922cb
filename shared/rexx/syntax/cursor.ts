import { rexxError } from '../errors';
import { isMark } from './clauses';
import type { Token } from './lexer';
import { isConstant } from './symbols';

/** Reads the tokens of one clause. */
export class Cursor {
  constructor(
    private readonly tokens: readonly Token[],
    private at: number,
  ) {
    for (const { error } of tokens) if (error) throw error;
  }

  get done(): boolean {
    return this.at >= this.tokens.length;
  }

  /** The next token, for a message. */
  get found(): string {
    return this.peek()?.value ?? '';
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  next(): Token | undefined {
    return this.tokens[this.at++];
  }

  /** Runs `read`, and steps back if it gives nothing. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const { at } = this;
    const result = read();
    if (result === undefined) this.at = at;
    return result;
  }

  atKeyword(keywords: readonly string[]): boolean {
    return this.peek()?.kind === 'symbol' && keywords.includes(this.found);
  }

  takeKeyword<K extends string>(...keywords: K[]): K | undefined {
    return this.atKeyword(keywords) ? (this.next()!.value as K) : undefined;
  }

  /** One of `keywords`, or error 25 with this subcode. */
  requireKeyword<K extends string>(subcode: number, ...keywords: K[]): K {
    const keyword = this.takeKeyword(...keywords);
    if (keyword === undefined) throw rexxError(25, subcode, keywords.join(' '), this.found);
    return keyword;
  }

  takeMark(mark: string): boolean {
    const found = isMark(this.peek(), mark);
    if (found) this.at++;
    return found;
  }

  /** A symbol or a string, taken as a constant. */
  takeConstant(): Token | undefined {
    const kind = this.peek()?.kind;
    return kind === 'symbol' || kind === 'string' ? this.next() : undefined;
  }

  variableName(): string {
    const name = this.found;
    if (this.peek()?.kind !== 'symbol') throw rexxError(20, 1, name);
    if (isConstant(name)) throw rexxError(31, name[0] === '.' ? 3 : /^[\d.]+$/.test(name) ? 1 : 2, name);
    this.at++;
    return name;
  }

  /** The rest of `(name)`. */
  enclosedName(): string {
    const name = this.variableName();
    if (!this.takeMark(')')) throw rexxError(46, 1, this.found);
    return name;
  }

  finish(): void {
    if (!this.done) throw rexxError(21, 1, this.found);
  }
}
