import { type Token, tokenize } from './lexer';
import type { Clause } from './tree';

export interface RawClause extends Clause {
  /** `:` for a label, `=` for an assignment, else the first symbol, or '' if it starts with none. */
  readonly keyword: string;
  readonly tokens: readonly Token[];
}

export function isMark(token: Token | undefined, mark: string): boolean {
  return token?.kind === 'mark' && token.value === mark;
}

/** Splits at semicolons and line ends, and where REXX implies one: at labels, THEN, ELSE and OTHERWISE. */
export function splitClauses(source: string): RawClause[] {
  const all = tokenize(source);
  const clauses: RawClause[] = [];
  for (let at = 0; at < all.length;) {
    const first = all[at]!;
    if (first.kind === 'end') {
      at++;
      continue;
    }
    const keyword = keywordOf(first, all[at + 1]);
    const tokens = all.slice(at, clauseEnd(all, at, keyword));
    const text = source.slice(first.start, tokens.at(-1)!.end).replaceAll('\n', ' ');
    clauses.push({ line: first.line, text, keyword, tokens });
    at += tokens.length;
  }
  return clauses;
}

function keywordOf(first: Token, second: Token | undefined): string {
  if (isMark(second, ':') && (first.kind === 'symbol' || first.kind === 'string')) return ':';
  if (first.kind !== 'symbol') return '';
  return isMark(second, '=') ? '=' : first.value;
}

function clauseEnd(tokens: readonly Token[], start: number, keyword: string): number {
  if (keyword === ':') return start + 2;
  if (keyword === 'THEN' || keyword === 'ELSE' || keyword === 'OTHERWISE') return start + 1;
  const endsAtThen = keyword === 'IF' || keyword === 'WHEN';
  let depth = 0;
  let enclosedThen: number | undefined;
  for (let at = start + 1; ; at++) {
    const token = tokens[at]!;
    // With a parenthesis left open, the THEN inside it still shows what shape was meant.
    if (token.kind === 'end') return depth > 0 ? (enclosedThen ?? at) : at;
    if (isMark(token, '(')) depth++;
    else if (isMark(token, ')')) depth--;
    else if (endsAtThen && token.kind === 'symbol' && token.value === 'THEN') {
      if (depth <= 0) return at;
      enclosedThen ??= at;
    }
  }
}
