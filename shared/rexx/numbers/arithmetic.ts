// REXX's rules for each operation, on operands that have at most one digit more than the precision.
import { rexxError } from '../errors';
import {
  type Decimal,
  decimal,
  fromInteger,
  magnitude,
  ONE,
  powerOfTen,
  round,
  roundAt,
  scaledTo,
  stripZeros,
  truncateAt,
  withSign,
  ZERO,
} from './decimal';

/** The terms share a window of `digits + 1` places, and rounding counts from its left even if digits cancel. */
export function add(a: Decimal, b: Decimal, digits: number): Decimal {
  if (a.coefficient === 0n) return round(b, digits);
  if (b.coefficient === 0n) return round(a, digits);
  const top = Math.max(magnitude(a), magnitude(b));
  const exponent = Math.max(Math.min(a.exponent, b.exponent), top - digits - 1);
  const terms = scaledTo(truncateAt(a, exponent), exponent) + scaledTo(truncateAt(b, exponent), exponent);
  const sum = fromInteger(terms, exponent);
  if (terms === 0n) return ZERO;
  return round(magnitude(sum) > top ? sum : roundAt(sum, top - digits), digits);
}

export function subtract(a: Decimal, b: Decimal, digits: number): Decimal {
  return add(a, withSign(b, !b.negative), digits);
}

export function multiply(a: Decimal, b: Decimal, digits: number): Decimal {
  return round(decimal(a.negative !== b.negative, a.coefficient * b.coefficient, a.exponent + b.exponent), digits);
}

export function divide(a: Decimal, b: Decimal, digits: number): Decimal {
  if (b.coefficient === 0n) throw rexxError(42, 3);
  const shift = Math.max(0, digits + 1 + b.length - a.length);
  const quotient = (a.coefficient * powerOfTen(shift)) / b.coefficient;
  return stripZeros(round(decimal(a.negative !== b.negative, quotient, a.exponent - b.exponent - shift), digits));
}

/** Undefined if the quotient has more than `digits` digits. */
export function divideWhole(a: Decimal, b: Decimal, digits: number): Decimal | undefined {
  if (b.coefficient === 0n) throw rexxError(42, 3);
  if (a.coefficient === 0n || magnitude(a) < magnitude(b)) return ZERO;
  if (magnitude(a) - magnitude(b) > digits) return undefined;
  const exponent = Math.min(a.exponent, b.exponent);
  const quotient = fromInteger(scaledTo(a, exponent) / scaledTo(b, exponent));
  return quotient.length > digits ? undefined : quotient;
}

export function remainder(a: Decimal, b: Decimal, digits: number): Decimal | undefined {
  const quotient = divideWhole(a, b, digits);
  if (quotient === undefined) return undefined;
  if (quotient.coefficient === 0n) return round(a, digits);
  const exponent = Math.min(a.exponent, b.exponent);
  return round(fromInteger(scaledTo(a, exponent) % scaledTo(b, exponent), exponent), digits);
}

export function power(base: Decimal, exponent: bigint, digits: number): Decimal {
  const count = exponent < 0n ? -exponent : exponent;
  const working = digits + count.toString().length + 1;
  let result = ONE;
  for (const bit of count.toString(2)) {
    result = multiply(result, result, working);
    if (bit === '1') result = multiply(result, base, working);
  }
  return stripZeros(round(exponent < 0n ? divide(ONE, result, working) : result, digits));
}
