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

/** A result stays an amount from one operator to the next, since writing and reading it costs more than the sum. */
export type Term = Value | Amount;

function amountOf(value: Term): Amount {
  if (typeof value === 'object') return value;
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

export function written(term: Term): Value {
  return typeof term === 'object' ? withPoint(term) : term;
}

function withPoint({ digits, places }: Amount): string {
  const unit = POWERS[places]!;
  const whole = Math.floor(Math.abs(digits) / unit);
  // The leading 1 keeps the fraction's zeros.
  const fraction = text(Math.abs(digits) - whole * unit + unit).slice(1);
  return `${digits < 0 ? '-' : ''}${text(whole)}.${fraction}`;
}

function ifExact(x: number, y: number, digits: number, places: number, limit: number): Term | undefined {
  const exact = Math.abs(x) < limit && Math.abs(y) < limit && Math.abs(digits) < limit;
  // Zero has rules of its own.
  if (!exact || x === 0 || y === 0 || digits === 0 || places > MOST_PLACES) return undefined;
  return places === 0 ? digits : { digits, places };
}

export function shortSum(a: Term, sign: 1 | -1, b: Term, limit: number): Term | undefined {
  const left = amountOf(a);
  const right = amountOf(b);
  const places = Math.max(left.places, right.places);
  const x = left.digits * (POWERS[places - left.places] ?? NaN);
  const y = right.digits * (POWERS[places - right.places] ?? NaN) * sign;
  return ifExact(x, y, x + y, places, limit);
}

export function shortProduct(a: Term, b: Term, limit: number): Term | undefined {
  const left = amountOf(a);
  const right = amountOf(b);
  return ifExact(left.digits, right.digits, left.digits * right.digits, left.places + right.places, limit);
}

/** A quotient has the fewest places that hold it exactly. */
export function shortQuotient(a: Term, b: Term, limit: number): Term | undefined {
  const left = amountOf(a);
  const right = amountOf(b);
  const x = left.digits * (POWERS[right.places] ?? NaN);
  const y = right.digits * (POWERS[left.places] ?? NaN);
  for (let places = 0; places <= MOST_PLACES; places++) {
    const scaled = x * POWERS[places]!;
    if (!(Math.abs(scaled) < 1e15)) break;
    if (Number.isInteger(scaled / y)) return ifExact(x, y, scaled / y, places, limit);
  }
  return undefined;
}
