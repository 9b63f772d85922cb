import { offsetOfColumn, unitsAt } from '../text/columns';
import type { Coloured, Run, Token } from './grammar';

const BLANKS = /\s+/y;

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** Walks along a line, giving tokens to what it passes. Every pattern must be sticky. */
export class Scanner {
  at = 0;
  /** The line, less any columns on the right that are not the language's. */
  text: string;
  private readonly end: number;
  private readonly runs: Run[] = [];

  constructor(
    private readonly line: string,
    lastColumn?: number,
  ) {
    this.text = lastColumn === undefined ? line : line.slice(0, offsetOfColumn(line, lastColumn + 1));
    this.end = this.text.length;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? this.text.slice(this.at, pattern.lastIndex) : undefined;
  }

  take(pattern: RegExp, token?: Token): string | undefined {
    const found = this.peek(pattern);
    if (found) this.advance(found.length, token);
    return found;
  }

  /** Takes a word, whose token depends on its spelling in upper case. That spelling is returned. */
  takeWord(pattern: RegExp, tokenOf: (word: string) => Token | undefined): string | undefined {
    const found = this.peek(pattern);
    if (!found) return undefined;
    const [start, word] = [this.at, found.toUpperCase()];
    // `tokenOf` may look at what follows the word.
    this.at += found.length;
    const token = tokenOf(word);
    this.at = start;
    this.advance(found.length, token);
    return word;
  }

  blanks(): string | undefined {
    return this.take(BLANKS);
  }

  /** Passes one character. */
  step(token?: Token): void {
    this.advance(unitsAt(this.text, this.at), token);
  }

  /** Takes everything up to the end of `closer`, or without one the rest. Tells whether it was there. */
  through(closer: string, token: Token): boolean {
    const found = this.text.indexOf(closer, this.at);
    this.advance(found < 0 ? Infinity : found + closer.length - this.at, token);
    return found >= 0;
  }

  throughColumn(column: number, token?: Token): void {
    this.advance(offsetOfColumn(this.text, column + 1) - this.at, token);
  }

  rest(token?: Token): void {
    this.advance(Infinity, token);
  }

  /** Takes in the columns on the right again. */
  widen(): void {
    this.advance(this.end - this.at);
    this.text = this.line;
  }

  advance(units: number, token?: Token): void {
    const [start, end] = [this.at, Math.min(this.at + units, this.text.length)];
    if (end <= start) return;
    this.at = end;
    if (!token) return;
    const last = this.runs.at(-1);
    if (last?.end === start && last.token === token) this.runs[this.runs.length - 1] = { ...last, end };
    else this.runs.push({ start, end, token });
  }

  /** The columns on the right are a sequence area. */
  finish<State>(state: State): Coloured<State> {
    this.widen();
    this.rest('sequence');
    return { runs: this.runs, state };
  }
}

/** A scanner for a free-form language, whose 80-column records may still have a sequence number in the last eight. */
export function cardScanner(line: string): Scanner {
  const numbered = line.length >= 80 && line.length <= 160 && /^.{72}[A-Z\d]{3}\d{5}$/su.test(line);
  return new Scanner(line, numbered ? 72 : undefined);
}

/** Goes on in comments that nest, `depth` deep. Returns the depth at the end of the comment or the line. */
export function nestedComment(scanner: Scanner, depth: number): number {
  let open = depth;
  while (!scanner.done) {
    if (scanner.take(/\/\*/y, 'comment')) open++;
    else if (!scanner.take(/\*\//y, 'comment')) scanner.take(/[^][^*/]*/y, 'comment');
    else if (--open === 0) break;
  }
  return open;
}
