import { type RexxError, rexxError } from '../errors';
import { upper } from '../values';
import { radixFault, radixToCharacters } from './radix-strings';
import { SYMBOL_HERE } from './symbols';

export interface Token {
  /** A `mark` is an operator or one of `( ) , :`. An `end` is a semicolon or the end of a line. */
  readonly kind: 'symbol' | 'string' | 'mark' | 'end' | 'invalid';
  /** A symbol is in capitals, a string has no quotes, and every not sign is a backslash. */
  readonly value: string;
  /** Whether a blank comes before it. */
  readonly spaced: boolean;
  readonly line: number;
  readonly start: number;
  readonly end: number;
  readonly error: RexxError | undefined;
}

const LONG_OPERATORS = String.raw`** // || && == \= /= <> >< >= <= >> << \> \< \== /== >>= <<= \>> \<<`;
const MARKS = '+-*/%|&=<>\\(),:';
// U+FFFD and ª are what ¬ becomes when a file is read in the wrong code page.
const NOT_SIGNS = '¬^~ª\ufffd';
const BLANKS = ' \t\f\v\r\u00a0\0\x1a';

/** Never throws: a fault becomes an `invalid` token, which is an error only if its clause is reached. */
export function tokenize(source: string): Token[] {
  return new Lexer(source).run();
}

class Lexer {
  private readonly tokens: Token[] = [];
  private readonly longOperators = LONG_OPERATORS.split(' ');
  private at = 0;
  private line = 1;
  private spaced = false;
  /** The count of tokens when a line was last continued, so that one comma serves only once. */
  private continuedAt = -1;

  constructor(private readonly source: string) {}

  run(): Token[] {
    while (this.at < this.source.length) this.scan(this.source.charAt(this.at));
    this.endLine();
    this.add('end', '', this.at);
    return this.tokens;
  }

  private scan(char: string): void {
    if (BLANKS.includes(char)) {
      this.spaced = true;
      this.at++;
    } else if (char === '\n') this.endLine();
    else if (char === ';') this.add('end', char, this.at + 1);
    else if (this.source.startsWith('/*', this.at)) this.comment();
    else if (char === "'" || char === '"') this.string(char);
    else if (MARKS.includes(char)) this.mark(char);
    else if (NOT_SIGNS.includes(char)) this.mark('\\');
    else if (char === '¦') this.mark('|');
    else this.symbol(char);
  }

  private add(kind: Token['kind'], value: string, end: number, error?: RexxError): void {
    this.tokens.push({ kind, value, spaced: this.spaced, line: this.line, start: this.at, end, error });
    this.spaced = false;
    this.at = end;
  }

  private endLine(): void {
    const last = this.tokens.at(-1);
    if (last?.kind === 'mark' && last.value === ',' && this.continuedAt !== this.tokens.length) {
      this.tokens.pop();
      this.continuedAt = this.tokens.length;
      this.spaced = true;
      this.at++;
    } else this.add('end', '', this.at + 1);
    this.line++;
  }

  private comment(): void {
    const delimiters = /\/\*|\*\/|\n/g;
    delimiters.lastIndex = this.at;
    let depth = 0;
    let lines = 0;
    for (let found; (found = delimiters.exec(this.source));) {
      if (found[0] === '\n') lines++;
      else if (found[0] === '/*') depth++;
      else if (--depth === 0) {
        this.at = delimiters.lastIndex;
        this.line += lines;
        return;
      }
    }
    this.add('invalid', '/*', this.source.length, rexxError(6, 1));
  }

  /** Blanks and comments may stand between the characters of an operator. */
  private mark(char: string): void {
    const last = this.tokens.at(-1);
    if (last?.kind === 'mark' && this.longOperators.includes(last.value + char)) {
      this.tokens[this.tokens.length - 1] = { ...last, value: last.value + char, end: ++this.at };
      this.spaced = false;
    } else this.add('mark', char, this.at + 1);
  }

  private symbolAt(index: number): string {
    SYMBOL_HERE.lastIndex = index;
    return SYMBOL_HERE.exec(this.source)?.[0] ?? '';
  }

  private symbol(char: string): void {
    const symbol = this.symbolAt(this.at);
    if (symbol !== '') return this.add('symbol', upper(symbol), this.at + symbol.length);
    const code = upper(char.charCodeAt(0).toString(16)).padStart(2, '0');
    this.add('invalid', char, this.at + 1, rexxError(13, 1, char, code));
  }

  private lineEnd(from: number): number {
    const end = this.source.indexOf('\n', from);
    return end < 0 ? this.source.length : end;
  }

  private string(quote: string): void {
    const { source } = this;
    let close = source.indexOf(quote, this.at + 1);
    while (close >= 0 && source[close + 1] === quote) close = source.indexOf(quote, close + 2);
    const body = source.slice(this.at + 1, close);
    if (close < 0 || (body.includes('\n') && !this.continuesString(body, close, quote))) {
      return this.add('invalid', quote, this.lineEnd(this.at), rexxError(6, quote === "'" ? 2 : 3));
    }
    const lines = body.replaceAll(quote + quote, quote).split('\n');
    const value = lines.join(' ');
    const suffix = upper(this.symbolAt(close + 1));
    if (suffix === 'X' || suffix === 'B') {
      const radix = suffix === 'X' ? 16 : 2;
      const fault = radixFault(value, radix);
      this.add(fault ? 'invalid' : 'string', fault ? value : radixToCharacters(value, radix), close + 2, fault);
    } else this.add('string', value, close + 1);
    this.line += lines.length - 1;
  }

  /** TSO/E lets a string run over lines. A stray quote is told apart by a label in between, or by paired quotes. */
  private continuesString(body: string, close: number, quote: string): boolean {
    const quotesAfter = this.source.slice(close + 1, this.lineEnd(close)).split(quote).length - 1;
    return quotesAfter % 2 === 0 && !/\n[ \t]*[\w.!?@#$]+:/.test(body);
  }
}
