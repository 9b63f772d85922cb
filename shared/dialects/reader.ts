import { excerpt, Refusal } from '../session/message';

const LARGEST = 999_999_999;

/** The TABS line is as long as its last stop is far. */
export const LAST_TAB = 100_000;

/** Reads a command's operands from left to right. In both dialects their order matters, and blanks often do not. */
export class Reader {
  constructor(
    /** The command's full name, for messages. */
    readonly command: string,
    /** What is still to be read. */
    public rest: string,
  ) {}

  get ended(): boolean {
    return this.rest.trim() === '';
  }

  /** Whether the pattern, which starts with `^`, matches after any blanks. */
  sees(pattern: RegExp): boolean {
    return pattern.test(this.rest.trimStart());
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    const text = this.rest.trimStart();
    const match = pattern.exec(text) ?? undefined;
    if (match) this.rest = text.slice(match[0].length);
    return match;
  }

  number(): number | undefined {
    const digits = this.take(/^\d+/)?.[0];
    if (Number(digits) > LARGEST) throw new Refusal(`${excerpt(digits ?? '')} is too large a number`);
    return digits === undefined ? undefined : Number(digits);
  }

  /** A number from 1 to `most`. */
  positive(what: string, most = LARGEST): number {
    const number = this.number() ?? this.lacks(what);
    if (number < 1 || number > most)
      throw new Refusal(`${this.command} needs ${what} from 1 to ${most}, not ${number}`);
    return number;
  }

  /** In quotes if it has blanks. */
  fileName(): string | undefined {
    const [whole, , quoted] = this.take(/^(?:(['"])(.+?)\1|\S+)/) ?? [];
    return quoted ?? whole;
  }

  lacks(what: string): never {
    throw new Refusal(`${this.command} needs ${what}${this.ended ? '' : `, not ${excerpt(this.rest.trim())}`}`);
  }

  end(): void {
    if (!this.ended) throw new Refusal(`${excerpt(this.rest.trim())} is not an operand of ${this.command}`);
  }
}

/** A word as the manuals print it, such as `DELete`, without what may be left off. */
export function shortForm(word: string): string {
  return word.replace(/[a-z]+$/, '');
}
