import { PatternError } from '../spec';
import { type Columns, inResult, parseColumns, WHOLE } from './columns';
import { type MappingEnvironment, MAX_WIDTH, type Step } from './run';

/** A quoted string with its type letter: C, T, X or ''. Hex digits are not decoded yet. */
export interface Quoted {
  readonly content: string;
  readonly type: string;
}

export type ItemCompiler = (operands: Operands) => Step;

const QUOTED = /^(?:'((?:[^']|'')*)'|"((?:[^"]|"")*)"|`((?:[^`]|``)*)`)([CTX]?)/i;

export function isHex(content: string): boolean {
  return /^(?:[0-9A-F]{2})*$/i.test(content.replaceAll('_', ''));
}

export function checkedCount(digits: string): number {
  const count = Number(digits);
  if (count > MAX_WIDTH) throw new PatternError(`a width or count can't be above ${MAX_WIDTH}`);
  return count;
}

/** Reads the parts of one item from left to right. */
export class Operands {
  constructor(
    private rest: string,
    readonly environment: MappingEnvironment,
  ) {}

  /** Consumes what `pattern`, which begins with ^, matches. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    const match = pattern.exec(this.rest) ?? undefined;
    if (match) this.rest = this.rest.slice(match[0].length);
    return match;
  }

  quoted(): Quoted | undefined {
    const quote = /^['"`]/.exec(this.rest)?.[0];
    if (quote === undefined) return undefined;
    const match = this.take(QUOTED);
    if (!match || this.rest.startsWith(quote)) throw new PatternError(`the closing ${quote} is missing`);
    const content = match[1] ?? match[2] ?? match[3] ?? '';
    return { content: content.replaceAll(quote + quote, quote), type: (match[4] ?? '').toUpperCase() };
  }

  /** `purpose` completes "it needs ...". */
  requiredQuoted(purpose: string): Quoted {
    const quoted = this.quoted();
    if (!quoted) throw new PatternError(`it needs ${purpose} in quotes`);
    return quoted;
  }

  decode({ content, type }: Quoted): string {
    if (type !== 'X') return content;
    if (!isHex(content)) throw new PatternError(`'${content}' is not an even number of hex digits`);
    return content.replaceAll('_', '').replace(/../g, (pair) => this.environment.fromAnsi(parseInt(pair, 16)));
  }

  text(): string | undefined {
    const quoted = this.quoted();
    return quoted && this.decode(quoted);
  }

  count(): number | undefined {
    const digits = this.take(/^\d+/);
    return digits && checkedCount(digits[0]);
  }

  /** The rest of the item as a column reference; every column if nothing is left. */
  columns(): Columns {
    const text = this.take(/^.+/s);
    return text ? parseColumns(text[0]) : WHOLE;
  }

  resultColumns(): Columns {
    return inResult(this.columns());
  }

  requiredResultColumns(): Columns {
    if (this.rest === '') throw new PatternError('it needs a column reference');
    return this.resultColumns();
  }

  end(): void {
    if (this.rest !== '') throw new PatternError(`${this.rest} is not expected here; put blanks between items`);
  }
}
