// Arithmetic on amounts such as 12.50, in doubles. Each gives undefined unless its result is exact.
import { text, type Value } from '../values';

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];
/** With more places a result might need an exponent. */
const MOST_PLACES = 6;

interface Amount {
  /** Without the point, or NaN if the value is anything but a short plain number. */
  readonly digits: number;
  readonly places: number;
}

function amountOf(value: Value): Amount {
  if (typeof value === 'number') return { digits: value, places: 0 };
  const { length } = value;
  const start = length > 0 && value.charCodeAt(0) === 45 ? 1 : 0;
  let digits = length > 16 ? NaN : 0;
  let point = -1;
  for (let i = start; i < length && digits >= 0; i++) {
    const digit = value.charCodeAt(i) - 48;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === -2 && point < 0) point = i;
    else digits = NaN;
  }
  if (length - start === (point < 0 ? 0 : 1)) digits = NaN;
  return { digits: start === 0 ? digits : -digits, places: point < 0 ? 0 : length - 1 - point };
}

function written(x: number, y: number, result: number, places: number, limit: number): Value | undefined {
  const exact = Math.abs(x) < limit && Math.abs(y) < limit && Math.abs(result) < limit;
  // Zero has rules of its own.
  if (!exact || x === 0 || y === 0 || result === 0 || places > MOST_PLACES) return undefined;
  if (places === 0) return result;
  const unit = POWERS[places]!;
  const whole = Math.floor(Math.abs(result) / unit);
  // The leading 1 keeps the fraction's zeros.
  const fraction = text(Math.abs(result) - whole * unit + unit).slice(1);
  return `${result < 0 ? '-' : ''}${text(whole)}.${fraction}`;
}

export function shortSum(a: Value, sign: 1 | -1, b: Value, limit: number): Value | undefined {
  const left = amountOf(a);
  const right = amountOf(b);
  const places = Math.max(left.places, right.places);
  const x = left.digits * (POWERS[places - left.places] ?? NaN);
  const y = right.digits * (POWERS[places - right.places] ?? NaN) * sign;
  return written(x, y, x + y, places, limit);
}

export function shortProduct(a: Value, b: Value, limit: number): Value | undefined {
  const left = amountOf(a);
  const right = amountOf(b);
  return written(left.digits, right.digits, left.digits * right.digits, left.places + right.places, limit);
}

/** A quotient has the fewest places that hold it exactly. */
export function shortQuotient(a: Value, b: Value, limit: number): Value | undefined {
  const left = amountOf(a);
  const right = amountOf(b);
  const x = left.digits * (POWERS[right.places] ?? NaN);
  const y = right.digits * (POWERS[left.places] ?? NaN);
  for (let places = 0; places <= MOST_PLACES; places++) {
    const scaled = x * POWERS[places]!;
    if (!(Math.abs(scaled) < 1e15)) break;
    if (Number.isInteger(scaled / y)) return written(x, y, scaled / y, places, limit);
  }
  return undefined;
}
