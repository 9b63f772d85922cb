import { type RexxError, rexxError } from '../errors';
import { checkLength } from '../limits';
import { type Decimal, parseDecimal, round, stripZeros } from '../numbers/decimal';
import { toWhole } from '../numbers/operators';
import type { Arguments, Frame } from '../runtime/frame';
import { text, upper, type Value } from '../values';

/** The fewest arguments, the most, and the function. */
export type Definition<Result = Value> = readonly [number, number, (call: Call) => Result];
export type Family<Result = Value> = Readonly<Record<string, Definition<Result>>>;

/** One call of a built-in function. Its readers count arguments from 0, and make ANSI's checks. */
export class Call {
  constructor(
    readonly name: string,
    readonly args: Arguments,
    readonly frame: Frame,
  ) {}

  has(index: number): boolean {
    return this.args[index] !== undefined;
  }

  /** Error 40, for the messages that name the function first. */
  error(subcode: number, ...inserts: Value[]): RexxError {
    return rexxError(40, subcode, this.name, ...inserts);
  }

  badArgument(subcode: number, index: number): RexxError {
    return this.error(subcode, index + 1, this.text(index));
  }

  text(index: number, fallback = ''): string {
    return text(this.args[index] ?? fallback);
  }

  /** Rounded to NUMERIC DIGITS. */
  number(index: number): Decimal {
    const number = parseDecimal(this.args[index] ?? '');
    if (!number) throw this.badArgument(11, index);
    const { digits } = this.frame.numeric;
    if (number.length > digits && stripZeros(number).length > digits) this.frame.lostDigits(this.text(index));
    return round(number, digits);
  }

  whole(index: number, fallback = 0): number {
    const value = this.args[index];
    if (value === undefined) return fallback;
    const number = toWhole(value, this.frame.numeric);
    if (number === undefined) throw this.badArgument(12, index);
    return number;
  }

  /** Zero or more. */
  count(index: number, fallback = 0): number {
    const number = this.whole(index, fallback);
    if (number < 0) throw this.badArgument(13, index);
    return number;
  }

  /** A count that will be the length of a string. */
  length(index: number, fallback = 0): number {
    return checkLength(this.count(index, fallback));
  }

  /** One or more. */
  position(index: number, fallback = 1): number {
    const number = this.whole(index, fallback);
    if (number < 1) throw this.badArgument(14, index);
    return number;
  }

  character(index: number, fallback = ' '): string {
    const character = this.text(index, fallback);
    if (character.length !== 1 && this.has(index)) throw this.badArgument(23, index);
    return character;
  }

  /** The first letter, in capitals. The first of `letters` is the default. */
  option(index: number, letters: string): string {
    if (!this.has(index)) return letters.charAt(0);
    const letter = upper(this.text(index).charAt(0));
    if (letter === '') throw this.error(21, index + 1);
    if (!letters.includes(letter)) throw this.error(28, index + 1, letters, this.text(index));
    return letter;
  }
}
