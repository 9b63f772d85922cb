import { rexxError } from '../errors';
import { checkLength, MAX_DIGITS } from '../limits';
import { isBlank, skipBlanks, type Value } from '../values';

/** `coefficient × 10 ** exponent`. Trailing zeros of the coefficient are significant. */
export interface Decimal {
  readonly negative: boolean;
  /** Never negative. */
  readonly coefficient: bigint;
  readonly exponent: number;
  /** The digits of the coefficient; 1 for zero. */
  readonly length: number;
}

export const ZERO: Decimal = { negative: false, coefficient: 0n, exponent: 0, length: 1 };
export const ONE: Decimal = { negative: false, coefficient: 1n, exponent: 0, length: 1 };

const CACHED_POWERS = 2100;
const powers: bigint[] = [];

export function powerOfTen(exponent: number): bigint {
  if (exponent < CACHED_POWERS) return (powers[exponent] ??= 10n ** BigInt(exponent));
  if (exponent > 3 * MAX_DIGITS) throw rexxError(5, 1, 'a number has too many digits');
  return 10n ** BigInt(exponent);
}

function countDigits(coefficient: bigint): number {
  const approximate = Number(coefficient);
  if (approximate < 1e15) {
    let length = 1;
    for (let power = 10; power <= approximate; power *= 10) length++;
    return length;
  }
  // Printing in decimal is slow for long numbers, so start from an estimate that is never too high.
  const log = approximate < Infinity ? Math.log10(approximate) : (coefficient.toString(16).length - 1) * Math.log10(16);
  let length = Math.floor(log);
  for (let power = powerOfTen(length); power <= coefficient; power *= 10n) length++;
  return length;
}

export function decimal(negative: boolean, coefficient: bigint, exponent: number): Decimal {
  return coefficient === 0n ? ZERO : { negative, coefficient, exponent, length: countDigits(coefficient) };
}

export function fromInteger(integer: bigint, exponent = 0): Decimal {
  return decimal(integer < 0n, integer < 0n ? -integer : integer, exponent);
}

/** The count of digits before the point; zero or less for a fraction. */
export function magnitude(number: Decimal): number {
  return number.length + number.exponent;
}

export function signOf(number: Decimal): number {
  return number.coefficient === 0n ? 0 : number.negative ? -1 : 1;
}

export function withSign(number: Decimal, negative: boolean): Decimal {
  return { negative, coefficient: number.coefficient, exponent: number.exponent, length: number.length };
}

/** Undefined if the value is not a number. */
export function parseDecimal(value: Value): Decimal | undefined {
  if (typeof value === 'number') return decimal(value < 0, BigInt(Math.abs(value)), 0);
  let at = skipBlanks(value, 0);
  let end = value.length;
  while (end > at && isBlank(value.charCodeAt(end - 1))) end--;
  const negative = value[at] === '-';
  if (negative || value[at] === '+') at = skipBlanks(value, at + 1);
  const start = at;
  let point = -1;
  let length = 0;
  let short = 0;
  for (; at < end; at++) {
    const digit = value.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      if (length > 0 || digit > 0) length++;
      short = short * 10 + digit;
    } else if (digit === -2 && point < 0) point = at;
    else break;
  }
  if (at - start <= (point < 0 ? 0 : 1)) return undefined;
  let exponent = point < 0 ? 0 : point + 1 - at;
  if (at < end) {
    if (!/^[eE][+-]?0*\d{1,9}$/.test(value.slice(at, end))) return undefined;
    exponent += Number(value.slice(at + 1, end));
  }
  if (length === 0) return ZERO;
  if (length <= 15) return { negative, coefficient: BigInt(short), exponent, length };
  if (length > 3 * MAX_DIGITS) throw rexxError(5, 1, 'a number has too many digits');
  return { negative, coefficient: BigInt(value.slice(start, at).replace('.', '')), exponent, length };
}

/** Drops the digits below `10 ** exponent`. */
export function truncateAt(number: Decimal, exponent: number): Decimal {
  const dropped = exponent - number.exponent;
  if (dropped <= 0) return number;
  if (dropped >= number.length) return ZERO;
  const coefficient = number.coefficient / powerOfTen(dropped);
  return { negative: number.negative, coefficient, exponent, length: number.length - dropped };
}

/** Rounds away the digits below `10 ** exponent`; a half goes up. */
export function roundAt(number: Decimal, exponent: number): Decimal {
  const dropped = exponent - number.exponent;
  if (dropped <= 0) return number;
  if (dropped > number.length) return ZERO;
  const unit = powerOfTen(dropped);
  return decimal(number.negative, (number.coefficient + (unit >> 1n)) / unit, exponent);
}

export function round(number: Decimal, digits: number): Decimal {
  if (number.length <= digits) return number;
  const rounded = roundAt(number, magnitude(number) - digits);
  return truncateAt(rounded, magnitude(rounded) - digits);
}

export function stripZeros(number: Decimal): Decimal {
  if (number.coefficient % 10n !== 0n || number.coefficient === 0n) return number;
  const digits = number.coefficient.toString();
  let kept = digits.length;
  while (digits[kept - 1] === '0') kept--;
  return truncateAt(number, magnitude(number) - kept);
}

/** The signed coefficient that the number has with this exponent, which is at most its own. */
export function scaledTo(number: Decimal, exponent: number): bigint {
  const shift = number.exponent - exponent;
  if (number.coefficient === 0n) return 0n;
  const scaled = shift === 0 ? number.coefficient : number.coefficient * powerOfTen(shift);
  return number.negative ? -scaled : scaled;
}

/** The value as a whole number: rounded to `digits` it has no fraction, and needs no exponent. */
export function wholeNumber(value: Value, digits: number): bigint | undefined {
  const parsed = parseDecimal(value);
  const number = parsed && stripZeros(round(parsed, digits));
  return number && number.exponent >= 0 && magnitude(number) <= digits ? scaledTo(number, 0) : undefined;
}

/** The digits before and after the point, without sign or exponent. */
export function plainParts(number: Decimal): [string, string] {
  const digits = number.coefficient.toString();
  if (number.exponent >= 0) return [digits + '0'.repeat(checkLength(number.exponent)), ''];
  const point = magnitude(number);
  return point > 0 ? [digits.slice(0, point), digits.slice(point)] : ['0', '0'.repeat(checkLength(-point)) + digits];
}

/** The exponent shown in exponential notation. */
export function shownExponent(number: Decimal, engineering: boolean): number {
  const exponent = magnitude(number) - 1;
  return engineering ? Math.floor(exponent / 3) * 3 : exponent;
}

export function shifted(number: Decimal, places: number): Decimal {
  return { ...number, exponent: number.exponent + places };
}

export function needsExponent(number: Decimal, digits: number): boolean {
  return magnitude(number) > digits || magnitude(number) < -5;
}

/** Writes a number that is already rounded. */
export function formatDecimal(number: Decimal, digits: number, engineering: boolean): Value {
  if (number.coefficient === 0n) return 0;
  const exponent = needsExponent(number, digits) ? shownExponent(number, engineering) : 0;
  if (exponent === 0 && number.exponent >= 0 && magnitude(number) <= 15) return Number(scaledTo(number, 0));
  const [whole, fraction] = plainParts(exponent === 0 ? number : shifted(number, -exponent));
  const plain = (number.negative ? '-' : '') + (fraction === '' ? whole : `${whole}.${fraction}`);
  return exponent === 0 ? plain : `${plain}E${exponent > 0 ? '+' : ''}${exponent}`;
}
