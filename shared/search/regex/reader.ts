import { countCharacters, unitsAt } from '../characters';
import { PatternError } from '../spec';

/** A position in the source of a regular expression. */
export class Reader {
  private offset = 0;

  constructor(private readonly source: string) {}

  get atEnd(): boolean {
    return this.offset >= this.source.length;
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.offset);
  }

  /** What a sticky RegExp matches next. */
  peek(syntax: RegExp): string | undefined {
    syntax.lastIndex = this.offset;
    return syntax.exec(this.source)?.[0];
  }

  /** Passes over `text` if it comes next. */
  skip(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.offset += text.length;
    return seen;
  }

  /** Passes over what a sticky RegExp matches next, and gives its first group that took part, or else all of it. */
  take(syntax: RegExp): string | undefined {
    syntax.lastIndex = this.offset;
    const found = syntax.exec(this.source);
    if (!found) return undefined;
    this.offset = syntax.lastIndex;
    return found.slice(1).find((group) => group !== undefined) ?? found[0];
  }

  /** The next character; `missing` is the fault if there is none. */
  character(missing: string): string {
    if (this.atEnd) this.fail(missing);
    const start = this.offset;
    this.offset += unitsAt(this.source, start);
    return this.source.slice(start, this.offset);
  }

  fail(fault: string): never {
    const position = countCharacters(this.source.slice(0, this.offset));
    throw new PatternError(`${fault}, at character ${position} of the regular expression`);
  }
}
