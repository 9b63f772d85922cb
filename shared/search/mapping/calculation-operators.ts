import { PatternError } from '../spec';

export interface BinaryOperator {
  /** Higher binds tighter. All of these group from the left. */
  readonly precedence: number;
  /** It has a form such as `+=`. */
  readonly assignable: boolean;
  /** The caller cuts the value to 64 bits. */
  readonly apply: (a: bigint, b: bigint) => bigint;
}

const truth = (condition: boolean): bigint => (condition ? 1n : 0n);
const sign = (a: bigint): bigint => truth(a > 0n) - truth(a < 0n);
const unsigned = (a: bigint): bigint => BigInt.asUintN(64, a);
/** A shift by more than 64 bits gives the same as by 64. BigInt turns a negative shift round. */
const bits = (count: bigint): bigint => (count > 64n ? 64n : count < -64n ? -64n : count);

function divisor(value: bigint): bigint {
  if (value === 0n) throw new PatternError('division by zero');
  return value;
}

/** How many digits `value` has in `base`. */
function digitCount(value: bigint, base: bigint): bigint {
  let count = 1n;
  for (let rest = value / base; rest !== 0n; rest /= base) count++;
  return count;
}

export const UNARY = new Map<string, (a: bigint) => bigint>([
  ['+', (a) => a],
  ['-', (a) => -a],
  ['!', (a) => truth(a === 0n)],
  ['~', (a) => ~a],
  ['@', (a) => a * sign(a)],
  ['$', sign],
  ['$$', (a) => sign(a) + 2n],
]);

function assignable(precedence: number, apply: BinaryOperator['apply']): BinaryOperator {
  return { precedence, assignable: true, apply };
}

function comparing(precedence: number, apply: BinaryOperator['apply']): BinaryOperator {
  return { precedence, assignable: false, apply };
}

export const BINARY = new Map<string, BinaryOperator>([
  ['*', assignable(14, (a, b) => a * b)],
  ['/', assignable(14, (a, b) => a / divisor(b))],
  ['%', assignable(14, (a, b) => a % divisor(b))],
  ['\\', assignable(14, (a, b) => a % divisor(b))],
  ['+', assignable(13, (a, b) => a + b)],
  ['-', assignable(13, (a, b) => a - b)],
  ['<<', assignable(12, (a, b) => unsigned(a) << bits(b))],
  ['>>', assignable(12, (a, b) => unsigned(a) >> bits(b))],
  ['+>', assignable(12, (a, b) => a >> bits(b))],
  ['#', assignable(12, (a, b) => (b < 2n ? 0n : digitCount(a, b)))],
  ['##', assignable(12, (a, b) => (b < 1n || b > 63n ? 0n : digitCount(unsigned(a), 1n << b)))],
  ['>', comparing(11, (a, b) => truth(a > b))],
  ['<', comparing(11, (a, b) => truth(a < b))],
  ['>=', comparing(11, (a, b) => truth(a >= b))],
  ['<=', comparing(11, (a, b) => truth(a <= b))],
  ['!>', comparing(11, (a, b) => (a > b ? b : a))],
  ['!<', comparing(11, (a, b) => (a < b ? b : a))],
  ['!>=', comparing(11, (a, b) => (a >= b ? b - 1n : a))],
  ['!<=', comparing(11, (a, b) => (a <= b ? b + 1n : a))],
  ['==', comparing(10, (a, b) => truth(a === b))],
  ['!=', comparing(10, (a, b) => truth(a !== b))],
  ['<>', comparing(10, (a, b) => truth(a !== b))],
  ['&', assignable(9, (a, b) => a & b)],
  ['^', assignable(8, (a, b) => a ^ b)],
  ['|', assignable(7, (a, b) => a | b)],
  ['&&', assignable(6, (a, b) => truth(a !== 0n && b !== 0n))],
  ['^^', assignable(5, (a, b) => truth((a !== 0n) !== (b !== 0n)))],
  ['||', assignable(4, (a, b) => truth(a !== 0n || b !== 0n))],
]);

/** Whether the two variables, holding these values, change places. */
export const SWAPS = new Map<string, (a: bigint, b: bigint) => boolean>([
  ['::', () => true],
  ['<:', (a, b) => a > b],
  ['>:', (a, b) => a < b],
]);

/** The value to store, from the variable's own and that of the right side. */
export const ASSIGNMENTS = new Map<string, BinaryOperator['apply']>([
  ['=', (_, b) => b],
  [':=', (_, b) => b],
  ...[...BINARY].filter(([, each]) => each.assignable).map(([symbol, { apply }]) => [`${symbol}=`, apply] as const),
]);
