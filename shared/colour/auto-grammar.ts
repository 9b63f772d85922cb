import { escapeCode } from '../search/characters';
import { offsetOfColumn, unitsAt } from '../text/columns';
import type { AutoComment, AutoRules, AutoWord, LineTest } from './auto-file';
import type { Coloured, Grammar } from './grammar';
import { Scanner } from './scanner';

const NUMERIC = /^[.,]*\d[\d.,]*$/;
const ALPHANUMERIC = /[\p{L}\p{N}_]/u;

function asPattern(characters: Iterable<string>): string {
  return Array.from(characters, (character) => escapeCode(character.codePointAt(0) ?? 0)).join('');
}

/** Colours as an AUTO file says. Its comments and strings end with the line. */
export class AutoGrammar implements Grammar<undefined> {
  readonly start = undefined;
  readonly hasCapitals: boolean;
  private readonly words: Map<string, AutoWord>;
  /** Words that have a delimiter or a comment's opener in them, such as `&amp;`, with the longest first. */
  private readonly compounds: AutoWord[];
  private readonly delimiter: RegExp;
  /** Characters that can't end a word. */
  private readonly ordinary: RegExp;

  constructor(private readonly rules: AutoRules) {
    const { comments, delimiters, quoted, words } = rules;
    const enders = `\\s${asPattern(delimiters + (quoted ? `'"` : ''))}`;
    const openers = comments.flatMap(({ opener }) => Array.from(opener).slice(0, 1));
    const splitter = new RegExp(`[${enders}]`, 'u');
    this.delimiter = new RegExp(`[${enders}]`, 'uy');
    this.ordinary = new RegExp(`[^${enders}${asPattern(openers)}]*`, 'iuy');
    this.hasCapitals = words.some(({ capitalised }) => capitalised);
    this.words = new Map(words.map((word) => [this.fold(word.text), word]));
    this.compounds = words
      .filter(({ text }) => text.length > 1)
      .filter(({ text }) => splitter.test(text) || comments.some((c) => this.extendsOpener(text, c)))
      .sort((a, b) => b.text.length - a.text.length);
  }

  colour(text: string): Coloured<undefined> {
    return this.scan(text).finish(undefined);
  }

  /** Puts the AUTOCAPS words in upper case. No character moves. */
  capitalise(text: string): string {
    let [result, copied] = ['', 0];
    this.scan(text, (start, end) => {
      const capitals = text.slice(start, end).toUpperCase();
      if (capitals.length !== end - start) return;
      result += text.slice(copied, start) + capitals;
      copied = end;
    });
    return result + text.slice(copied);
  }

  private scan(text: string, onCapitals?: (start: number, end: number) => void): Scanner {
    const scanner = new Scanner(text);
    if (!this.admits(text)) return scanner;
    const places = this.rules.comments.map(({ column }) => (column === 0 ? -1 : offsetOfColumn(text, column)));
    for (scanner.blanks(); !scanner.done; scanner.blanks()) {
      const { at } = scanner;
      const compound = this.compounds.find((word) => this.standsAt(text, at, word.text));
      if (!compound && (this.takeComment(scanner, places) || this.takeString(scanner))) continue;
      const end = compound ? at + compound.text.length : this.endOfWord(text, at, places);
      const spelling = text.slice(at, end);
      const word = compound ?? this.words.get(this.fold(spelling));
      if (word?.capitalised) onCapitals?.(at, end);
      scanner.advance(end - at, word ? word.token : NUMERIC.test(spelling) ? this.rules.numeric : undefined);
    }
    return scanner;
  }

  private admits(line: string): boolean {
    const passes = ({ column, text }: LineTest): boolean =>
      column === 0 ? this.fold(line).includes(this.fold(text)) : this.has(line, offsetOfColumn(line, column), text);
    const { excludes, includes } = this.rules;
    return !excludes.some(passes) && (includes.length === 0 || includes.some(passes));
  }

  /** `places` has the offset at which each comment must start, or -1. */
  private commentAt(text: string, at: number, places: number[]): AutoComment | undefined {
    return this.rules.comments.find(({ opener }, i) =>
      places[i] === -1 ? this.standsAt(text, at, opener) : places[i] === at && this.has(text, at, opener),
    );
  }

  private takeComment(scanner: Scanner, places: number[]): boolean {
    const { text, at } = scanner;
    const comment = this.commentAt(text, at, places);
    if (!comment) return false;
    const { opener, closer = '', token } = comment;
    let end = closer ? at + opener.length : text.length;
    while (end < text.length && !this.has(text, end, closer)) end++;
    scanner.advance(end + closer.length - at, token);
    return true;
  }

  private takeString(scanner: Scanner): boolean {
    const { text, at } = scanner;
    const { quoted, escape } = this.rules;
    const quote = text[at];
    if (!quoted || (quote !== '"' && quote !== "'")) return false;
    let end = at + 1;
    while (end < text.length && text[end] !== quote)
      end += escape && text.startsWith(escape, end) ? escape.length + 1 : 1;
    scanner.advance(end + 1 - at, quoted.token);
    return true;
  }

  /** A delimiter is a word by itself. */
  private endOfWord(text: string, start: number, places: number[]): number {
    let end = start + unitsAt(text, start);
    if (this.isDelimiter(text, start)) return end;
    for (;;) {
      this.ordinary.lastIndex = end;
      if (this.ordinary.test(text)) end = this.ordinary.lastIndex;
      if (end >= text.length || this.isDelimiter(text, end) || this.commentAt(text, end, places)) return end;
      end += unitsAt(text, end);
    }
  }

  private isDelimiter(text: string, at: number): boolean {
    this.delimiter.lastIndex = at;
    return this.delimiter.test(text);
  }

  private extendsOpener(word: string, { opener }: AutoComment): boolean {
    return word.length > opener.length && this.standsAt(word, 0, opener);
  }

  /** Whether `part` is there, and not as a piece of a longer word: REM does not start a comment in PREMIUM. */
  private standsAt(text: string, at: number, part: string): boolean {
    const joins = (offset: number): boolean =>
      ALPHANUMERIC.test(text[offset - 1] ?? '') && ALPHANUMERIC.test(text[offset] ?? '');
    return this.has(text, at, part) && !joins(at) && !joins(at + part.length);
  }

  private has(text: string, at: number, part: string): boolean {
    const [found, wanted] = [text.charCodeAt(at), part.charCodeAt(0)];
    // Two ASCII characters that differ in more than the bit of letter case settle it without making a string.
    if ((found | wanted) < 0x80 && (found | 0x20) !== (wanted | 0x20)) return false;
    return this.fold(text.slice(at, at + part.length)) === this.fold(part);
  }

  private fold(text: string): string {
    return this.rules.mixedCase ? text : text.toUpperCase();
  }
}
