// The statements of )INIT, )REINIT and )PROC.

import { excerpt } from '../../session/message';
import { Flaw, isName, type SourceLine } from './source';
import { tokenize, type Token } from './tokens';

/** A token, with what follows it in parentheses if it is a function or a keyword. */
export interface Term extends Token {
  readonly args?: readonly Term[];
}

export type Statement = { readonly line: number } & (
  | { readonly kind: 'assign'; readonly target: Term; readonly value: Term | undefined }
  | { readonly kind: 'if'; readonly test: readonly Term[]; readonly yes: Statement[]; readonly no: Statement[] }
  | { readonly kind: 'VER' | 'REFRESH'; readonly args: readonly Term[] }
  | { readonly kind: 'VGET' | 'VPUT'; readonly args: readonly Term[]; readonly pool: string }
  | { readonly kind: 'rexx'; readonly list: string; readonly code: readonly SourceLine[] }
  | { readonly kind: 'GOTO' | 'label'; readonly label: string }
  | { readonly kind: 'EXIT' }
);

const TAKES_ARGUMENTS =
  /^(TRANS|TRUNC|LENGTH|UPPER|PFK|LVLINE|VSYM|ADDSOSI|DELSOSI|ONEBYTE|TWOBYTE|VER|\.ATTR(CHAR)?)$/;
const DEEPEST = 100;

/** In capitals; empty for a string. */
export function wordOf(term: Token | undefined): string {
  return term && term.kind !== 'string' ? term.text.toUpperCase() : '';
}

class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  /** The statements that a keyword governs: the rest of its line, and the lines that are indented further. */
  block(keyword?: Token): Statement[] {
    const statements: Statement[] = [];
    for (let next = this.next; next; next = this.next) {
      if (keyword && (wordOf(next) === 'ELSE' || (next.line > keyword.line && next.column <= keyword.column))) break;
      statements.push(this.statement(next));
    }
    return statements;
  }

  private get next(): Token | undefined {
    return this.tokens[this.at];
  }

  private take(pattern: RegExp, line?: number): string | undefined {
    const word = wordOf(this.next);
    if (!pattern.test(word) || (line !== undefined && this.next?.line !== line)) return undefined;
    this.at++;
    return word;
  }

  private nested<T>({ line }: Token, read: () => T): T {
    if (++this.depth > DEEPEST) throw new Flaw(line, `This is nested more than ${DEEPEST} deep`);
    const value = read();
    this.depth--;
    return value;
  }

  private term(token: Token): Term {
    this.at++;
    const called = TAKES_ARGUMENTS.test(wordOf(token)) && wordOf(this.next) === '(';
    return called ? { ...token, args: this.list(token) } : token;
  }

  private list(owner: Token): Term[] {
    if (!this.take(/^\($/)) throw new Flaw(owner.line, `${wordOf(owner)} needs parentheses after it`);
    const terms: Term[] = [];
    while (!this.take(/^\)$/)) {
      const { next } = this;
      if (!next || next.kind === 'rexx') throw new Flaw(owner.line, `${wordOf(owner)}( has no closing parenthesis`);
      terms.push(
        this.nested(next, () => (wordOf(next) === '(' ? { ...next, args: this.list(owner) } : this.term(next))),
      );
    }
    return terms;
  }

  /** One name needs no parentheses. */
  private names(owner: Token): Term[] {
    const { next } = this;
    return next?.kind === 'word' && next.line === owner.line ? [this.term(next)] : this.list(owner);
  }

  private statement(token: Token): Statement {
    const [{ line }, word] = [token, wordOf(token)];
    const before = this.tokens[this.at - 1];
    if (token.kind === 'word' && /^[&.]/.test(word)) return this.assignment(this.term(token));
    this.at++;
    if (token.code) return { kind: 'rexx', line, list: token.text, code: token.code };
    switch (word) {
      case 'IF':
        // In ELSE IF it is the ELSE that the next lines are measured against.
        return this.nested(token, () =>
          this.condition(
            wordOf(before) === 'ELSE' && before?.line === line ? { ...token, column: before.column } : token,
          ),
        );
      case 'VER':
        return { kind: word, line, args: this.list(token) };
      case 'REFRESH':
        return { kind: word, line, args: this.names(token) };
      case 'VGET':
      case 'VPUT':
        return { kind: word, line, args: this.names(token), pool: this.take(/^(ASIS|SHARED|PROFILE)$/) ?? 'ASIS' };
      case 'GOTO':
        return { kind: word, line, label: this.take(/./, line) ?? '' };
      case 'EXIT':
        return { kind: word, line };
      case 'ELSE':
        throw new Flaw(line, 'ELSE has no IF');
      case 'PANEXIT':
      case 'TOG':
      case 'VEDIT':
        throw new Flaw(line, `${word} is not supported`);
    }
    if (word.endsWith(':')) return { kind: 'label', line, label: word.slice(0, -1) };
    throw new Flaw(line, `${excerpt(token.text)} is not a statement`);
  }

  private condition(keyword: Token): Statement {
    const test = this.list(keyword);
    this.take(/^THEN$/, keyword.line);
    const yes = this.block(keyword);
    const { next } = this;
    const isOurs = next && wordOf(next) === 'ELSE' && (next.column >= keyword.column || this.depth === 1);
    if (isOurs) this.at++;
    return { kind: 'if', line: keyword.line, test, yes, no: isOurs ? this.block(next) : [] };
  }

  private assignment(target: Term): Statement {
    const { line, text } = target;
    if (!isName(text.slice(1))) throw new Flaw(line, `${excerpt(text)} is not a variable`);
    if (!this.take(/^=$/)) throw new Flaw(line, `${text} needs = and a value after it`);
    const { next } = this;
    const startsStatement = next?.line !== line && !TAKES_ARGUMENTS.test(wordOf(next)) && next?.kind !== 'string';
    if (!next || startsStatement) return { kind: 'assign', line, target, value: undefined };
    const value = wordOf(next) === '(' ? { ...next, args: this.list(target) } : this.term(next);
    return { kind: 'assign', line, target, value };
  }
}

export function readStatements(lines: readonly SourceLine[]): Statement[] {
  return new Parser(tokenize(lines)).block();
}

/** Every statement, however deep it is. */
export function flattened(statements: readonly Statement[]): Statement[] {
  return statements.flatMap((it) => (it.kind === 'if' ? [it, ...flattened(it.yes), ...flattened(it.no)] : it));
}
