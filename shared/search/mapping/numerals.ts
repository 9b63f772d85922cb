import { PatternError } from '../spec';
import { abbreviated } from './characters';

export type Radix = 10 | 16;

/** A number as it stands in the data. */
export interface Numeral {
  /** + or - with the blanks after it, or ''. */
  readonly sign: string;
  /** 0x, 0X or ''. */
  readonly prefix: string;
  readonly digits: string;
}

type NumeralReader = (text: string) => Numeral;

const RADIX_NAME = { 10: 'decimal', 16: 'hex' };

function numeralPattern(radix: Radix, allowPrefix: boolean): string {
  return `(${allowPrefix ? '0[xX]|' : ''})([${radix === 10 ? '0-9' : '0-9A-Fa-f'}]+)`;
}

/** Reads a text that is one number, with nothing but blanks around it. */
export function wholeNumeral(radix: Radix, allowPrefix: boolean): NumeralReader {
  const pattern = new RegExp(`^ *([+-] *|)${numeralPattern(radix, allowPrefix)} *$`);
  return (text) => {
    const match = pattern.exec(text);
    if (!match) throw new PatternError(`'${abbreviated(text)}' is not a ${RADIX_NAME[radix]} number`);
    return { sign: match[1] ?? '', prefix: match[2] ?? '', digits: match[3] ?? '' };
  };
}

function signBefore(text: string, offset: number): string {
  let start = offset - 1;
  while (text[start] === ' ') start--;
  return text[start] === '+' || text[start] === '-' ? text.slice(start, offset) : '';
}

/** Reads one run of digits among other text. `ordinal` 1 is the first from the left, and -1 from the right. */
export function floatingNumeral(radix: Radix, allowPrefix: boolean, ordinal: number): NumeralReader {
  const pattern = new RegExp(numeralPattern(radix, allowPrefix), 'g');
  const needed = Math.abs(ordinal);
  return (text) => {
    const latest: RegExpExecArray[] = [];
    pattern.lastIndex = 0;
    for (let next; latest.length !== ordinal && (next = pattern.exec(text));) {
      if (latest.push(next) > needed) latest.shift();
    }
    const match = latest.at(ordinal > 0 ? ordinal - 1 : ordinal);
    if (!match) {
      const shortage = needed === 1 ? 'no' : `fewer than ${needed}`;
      throw new PatternError(`'${abbreviated(text)}' has ${shortage} ${RADIX_NAME[radix]} numbers`);
    }
    return { sign: signBefore(text, match.index), prefix: match[1] ?? '', digits: match[2] ?? '' };
  };
}

/** The value of the digits, without a sign: at least 0 and below 2 ** 64. */
export function magnitudeOf({ digits }: Numeral, radix: Radix): bigint {
  const significant = digits.length > 16 ? digits.replace(/^0+(?=.)/, '') : digits;
  const value = significant.length > 20 ? undefined : BigInt(radix === 16 ? `0x${significant}` : significant);
  if (value === undefined || value >> 64n) throw new PatternError(`${abbreviated(digits)} does not fit in 64 bits`);
  return value;
}
