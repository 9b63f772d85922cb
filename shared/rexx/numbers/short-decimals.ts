// Arithmetic on amounts such as 12.50, in doubles. Each gives undefined unless its result is exact.
import type { Value } from '../values';

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];
/** With more places a result might need an exponent. */
const MOST_PLACES = 6;

/** The digits without the point, or NaN if the value is anything but a short plain number. */
function digitsOf(value: Value): number {
  if (typeof value === 'number') return value;
  if (value.length > 16) return NaN;
  const negative = value.charCodeAt(0) === 45;
  let number = 0;
  let count = 0;
  let points = 0;
  for (let i = negative ? 1 : 0; i < value.length; i++) {
    const digit = value.charCodeAt(i) - 48;
    if (digit === -2) points++;
    else if (digit < 0 || digit > 9) return NaN;
    else {
      number = number * 10 + digit;
      count++;
    }
  }
  return count === 0 || points > 1 ? NaN : negative ? -number : number;
}

function placesOf(value: Value): number {
  if (typeof value === 'number') return 0;
  const point = value.indexOf('.');
  return point < 0 ? 0 : value.length - 1 - point;
}

function written(x: number, y: number, result: number, places: number, limit: number): Value | undefined {
  const exact = Math.abs(x) < limit && Math.abs(y) < limit && Math.abs(result) < limit;
  // Zero has rules of its own.
  if (!exact || x === 0 || y === 0 || result === 0 || places > MOST_PLACES) return undefined;
  if (places === 0) return result;
  const unit = POWERS[places]!;
  const whole = Math.floor(Math.abs(result) / unit);
  // The leading 1 keeps the fraction's zeros. Printing two small integers is far quicker than one large double.
  const fraction = `${(Math.abs(result) - whole * unit + unit) | 0}`.slice(1);
  return `${result < 0 ? '-' : ''}${whole < 2 ** 30 ? whole | 0 : whole}.${fraction}`;
}

export function shortSum(a: Value, sign: 1 | -1, b: Value, limit: number): Value | undefined {
  const placesA = placesOf(a);
  const placesB = placesOf(b);
  const places = Math.max(placesA, placesB);
  const x = digitsOf(a) * (POWERS[places - placesA] ?? NaN);
  const y = digitsOf(b) * (POWERS[places - placesB] ?? NaN) * sign;
  return written(x, y, x + y, places, limit);
}

export function shortProduct(a: Value, b: Value, limit: number): Value | undefined {
  const x = digitsOf(a);
  const y = digitsOf(b);
  return written(x, y, x * y, placesOf(a) + placesOf(b), limit);
}

/** A quotient has the fewest places that hold it exactly. */
export function shortQuotient(a: Value, b: Value, limit: number): Value | undefined {
  const x = digitsOf(a) * (POWERS[placesOf(b)] ?? NaN);
  const y = digitsOf(b) * (POWERS[placesOf(a)] ?? NaN);
  for (let places = 0; places <= MOST_PLACES; places++) {
    const scaled = x * POWERS[places]!;
    if (!(Math.abs(scaled) < 1e15)) break;
    if (Number.isInteger(scaled / y)) return written(x, y, scaled / y, places, limit);
  }
  return undefined;
}
