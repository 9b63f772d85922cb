// Sums and products of amounts such as 12.50, in doubles. Each gives undefined unless its result is exact.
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
  const digits = `${Math.abs(result)}`.padStart(places + 1, '0');
  return `${result < 0 ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

export function shortSum(a: Value, sign: 1 | -1, b: Value, limit: number): Value | undefined {
  const [placesA, placesB] = [placesOf(a), placesOf(b)];
  const places = Math.max(placesA, placesB);
  const x = digitsOf(a) * (POWERS[places - placesA] ?? NaN);
  const y = digitsOf(b) * (POWERS[places - placesB] ?? NaN) * sign;
  return written(x, y, x + y, places, limit);
}

export function shortProduct(a: Value, b: Value, limit: number): Value | undefined {
  const [x, y] = [digitsOf(a), digitsOf(b)];
  return written(x, y, x * y, placesOf(a) + placesOf(b), limit);
}
