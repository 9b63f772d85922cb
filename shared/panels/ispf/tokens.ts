// The words of )INIT, )REINIT and )PROC.

import { Flaw, withoutComments, type SourceLine } from './source';

export interface Token {
  readonly kind: 'word' | 'string' | 'symbol' | 'rexx';
  /** A string's is without its quotes; that of inline REXX is its list of variables. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
  readonly code?: readonly SourceLine[];
}

const TOKEN =
  /'((?:[^']|'')*)('?)|([¬^\\/!~]=|[¬^][<>]|<>|[<>]=?|[()=|])|((?:(?![¬^\\/!~]=|[¬^][<>])[^\s,()'=<>|])+)/gs;

/** A string that a line leaves open after a `+` goes on with the next line's first character. */
export function joinContinued(lines: readonly SourceLine[]): SourceLine[] {
  const joined: SourceLine[] = [];
  for (const { text, number } of lines) {
    const last = joined.at(-1);
    const before = last ? withoutComments(last.text).trimEnd() : '';
    const open = before.endsWith('+') && before.split("'").length % 2 === 0;
    const closed = !open && /' *\+$/.test(before) && /^\s*'/.test(text);
    const head = open ? before.slice(0, -1) : before.replace(/' *\+$/, '');
    if (last && (open || closed)) joined[joined.length - 1] = { ...last, text: head + text.trim().slice(open ? 0 : 1) };
    else joined.push({ text, number });
  }
  return joined;
}

function tokensOf(lines: readonly SourceLine[]): Token[] {
  return joinContinued(lines).flatMap(({ text, number: line }) => {
    const bare = withoutComments(text).replace(/(?<=[\s,])\+\s*$/, '');
    return Array.from(
      bare.matchAll(TOKEN),
      ({ 1: string, 2: closer, 3: symbol, 4: word = '', index: column }): Token => {
        if (closer === '') throw new Flaw(line, 'A string has no closing quote');
        if (string !== undefined) return { kind: 'string', text: string.replaceAll("''", "'"), line, column };
        return { kind: symbol ? 'symbol' : 'word', text: symbol ?? word, line, column };
      },
    );
  });
}

/** `lines` run from *REXX up to *ENDREXX. The list of variables may take several. */
function rexxToken([first, ...rest]: readonly SourceLine[], line: number): Token {
  let header = withoutComments(first?.text ?? '');
  while (header.split('(').length > header.split(')').length && rest[0]) header += ` ${rest.shift()?.text}`;
  return {
    kind: 'rexx',
    text: header.replace(/^\s*\*REXX/i, '').trim(),
    line,
    column: header.indexOf('*'),
    code: rest,
  };
}

export function tokenize(lines: readonly SourceLine[]): Token[] {
  const start = lines.findIndex(({ text }) => /^\s*\*REXX\b/i.test(text));
  const opener = lines[start];
  if (!opener) return tokensOf(lines);
  const namesMember = /^\s*\*REXX *\([^)]*\(/i.test(opener.text);
  const end = namesMember ? start : lines.findIndex(({ text }, at) => at > start && /^\s*\*ENDREXX\b/i.test(text));
  if (end < 0) throw new Flaw(opener.number, '*REXX has no *ENDREXX');
  const rexx = rexxToken(lines.slice(start, Math.max(end, start + 1)), opener.number);
  return [...tokensOf(lines.slice(0, start)), rexx, ...tokenize(lines.slice(end + 1))];
}
