import { type RexxError, rexxError } from '../errors';
import { fromCodes } from '../values';

export type Radix = 2 | 16;

/** What is wrong with a hexadecimal or binary string. Blanks may stand only between whole bytes or nibbles. */
export function radixFault(string: string, radix: Radix): RexxError | undefined {
  const hex = radix === 16;
  const wrong = (hex ? /[^\da-fA-F \t]/ : /[^01 \t]/).exec(string);
  if (wrong) return rexxError(15, hex ? 3 : 4, wrong[0]);
  for (const { 1: group = '', index } of string.matchAll(/[ \t]+([^ \t]*)/g)) {
    if (index === 0 || group === '' || group.length % (hex ? 2 : 4) !== 0) {
      return rexxError(15, hex ? 1 : 2, index + 1);
    }
  }
  return undefined;
}

export function withoutBlanks(string: string): string {
  return string.replace(/[ \t]+/g, '');
}

/** Splits digits into groups from the right, and gives the character that `toCode` picks for each group's value. */
export function packDigits(digits: string, radix: Radix, size: number, toCode = (value: number) => value): string {
  const groups = Math.ceil(digits.length / size);
  const whole = digits.padStart(groups * size, '0');
  return fromCodes(groups, (i) => toCode(parseInt(whole.slice(i * size, (i + 1) * size), radix)));
}

export function radixToCharacters(string: string, radix: Radix): string {
  return packDigits(withoutBlanks(string), radix, radix === 16 ? 2 : 8);
}
