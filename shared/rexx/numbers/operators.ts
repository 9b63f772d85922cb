// Arithmetic and comparison on values. Small whole numbers never become decimals.
import { rexxError } from '../errors';
import { MAX_EXPONENT } from '../limits';
import { skipBlanks, smallInteger, text, type Value } from '../values';
import { add, divide, divideWhole, multiply, power, remainder, subtract } from './arithmetic';
import {
  type Decimal,
  formatDecimal,
  magnitude,
  parseDecimal,
  round,
  signOf,
  stripZeros,
  truncateAt,
  wholeNumber,
  withSign,
} from './decimal';
import { shortProduct, shortQuotient, shortSum, type Term, written } from './short-decimals';

export interface Numeric {
  readonly digits: number;
  readonly fuzz: number;
  readonly engineering: boolean;
  /** Whole numbers below this are exact both in REXX and in a double. */
  readonly limit: number;
  /** The same for comparison, where FUZZ counts. */
  readonly comparisonLimit: number;
}

export function numericSettings(digits: number, fuzz: number, engineering: boolean): Numeric {
  const limit = (places: number): number => Number(`1e${Math.min(places, 15)}`);
  return { digits, fuzz, engineering, limit: limit(digits), comparisonLimit: limit(digits - fuzz) };
}

export interface NumericContext {
  readonly numeric: Numeric;
  lostDigits(operand: string): void;
}

type Operation = (a: Term, b: Term, context: NumericContext) => Term;

/** An operand keeps one guard digit. */
function prepared(number: Decimal, value: Value, digits: number, context: NumericContext): Decimal {
  if (number.length <= digits) return number;
  if (stripZeros(number).length > context.numeric.digits) context.lostDigits(text(value));
  return truncateAt(number, magnitude(number) - digits - 1);
}

function operand(value: Value, subcode: number, operator: string, context: NumericContext): Decimal {
  const number = parseDecimal(value);
  if (number) return prepared(number, value, context.numeric.digits, context);
  const longExponent = /^ *[+-]? *[\d.]+[eE][+-]?\d{10,} *$/.test(text(value));
  throw rexxError(41, longExponent ? 7 : subcode, value, operator);
}

function finished(result: Decimal, a: Value, operator: string, b: Value, { digits, engineering }: Numeric): Value {
  const exponent = magnitude(result) - 1;
  if (Math.abs(exponent) > MAX_EXPONENT) throw rexxError(42, exponent > 0 ? 1 : 2, a, operator, b);
  return formatDecimal(result, digits, engineering);
}

function inDecimal(operator: string, operate: typeof divideWhole): Operation {
  return (left, right, context) => {
    const a = written(left);
    const b = written(right);
    const { digits } = context.numeric;
    const result = operate(operand(a, 1, operator, context), operand(b, 2, operator, context), digits);
    if (!result) throw rexxError(26, operator === '%' ? 11 : 12, a, b, digits);
    return finished(result, a, operator, b, context.numeric);
  };
}

const decimalSum = inDecimal('+', add);
const decimalDifference = inDecimal('-', subtract);
const decimalProduct = inDecimal('*', multiply);
const decimalQuotient = inDecimal('/', divide);
const decimalWholeQuotient = inDecimal('%', divideWhole);
const decimalRemainder = inDecimal('//', remainder);

/** False if any is NaN. */
function within(limit: number, x: number, y: number, result: number): boolean {
  return Math.abs(x) < limit && Math.abs(y) < limit && Math.abs(result) < limit;
}

function integerOf(term: Term): number {
  return typeof term === 'number' ? term : typeof term === 'string' ? smallInteger(term) : NaN;
}

export const plus: Operation = (a, b, context) => {
  const x = integerOf(a);
  const y = integerOf(b);
  return within(context.numeric.limit, x, y, x + y)
    ? x + y
    : (shortSum(a, 1, b, context.numeric.limit) ?? decimalSum(a, b, context));
};

const minus: Operation = (a, b, context) => {
  const x = integerOf(a);
  const y = integerOf(b);
  return within(context.numeric.limit, x, y, x - y)
    ? x - y
    : (shortSum(a, -1, b, context.numeric.limit) ?? decimalDifference(a, b, context));
};

const times: Operation = (a, b, context) => {
  const x = integerOf(a);
  const y = integerOf(b);
  return within(context.numeric.limit, x, y, x * y)
    ? x * y
    : (shortProduct(a, b, context.numeric.limit) ?? decimalProduct(a, b, context));
};

const over: Operation = (a, b, context) => {
  const x = integerOf(a);
  const y = integerOf(b);
  return within(context.numeric.limit, x, y, 0) && x % y === 0
    ? x / y
    : (shortQuotient(a, b, context.numeric.limit) ?? decimalQuotient(a, b, context));
};

const wholeOver: Operation = (a, b, context) => {
  const x = integerOf(a);
  const y = integerOf(b);
  return within(context.numeric.limit, x, y, x / y) ? Math.trunc(x / y) : decimalWholeQuotient(a, b, context);
};

const modulo: Operation = (a, b, context) => {
  const x = integerOf(a);
  const y = integerOf(b);
  return y !== 0 && within(context.numeric.limit, x, y, 0) ? x % y : decimalRemainder(a, b, context);
};

const raised: Operation = (left, right, context) => {
  const a = written(left);
  const b = written(right);
  const { numeric } = context;
  const x = smallInteger(a);
  const y = smallInteger(b);
  if (y >= 0 && y < 50) {
    let product = 1;
    for (let i = 0; i < y; i++) product *= x;
    if (within(numeric.limit, x, y, product)) return product;
  }
  const base = operand(a, 1, '**', context);
  operand(b, 2, '**', context);
  const exponent = wholeNumber(b, Math.max(numeric.digits, 9));
  if (exponent === undefined || Math.abs(Number(exponent)) > MAX_EXPONENT) throw rexxError(26, 8, b);
  return finished(power(base, exponent, numeric.digits), a, '**', b, numeric);
};

export const ARITHMETIC: Readonly<Record<string, Operation>> = {
  '+': plus,
  '-': minus,
  '*': times,
  '/': over,
  '%': wholeOver,
  '//': modulo,
  '**': raised,
};

export function prefixed(operator: string, value: Value, context: NumericContext): Value {
  const { numeric } = context;
  const x = smallInteger(value);
  if (Math.abs(x) < numeric.limit) return operator === '-' ? 0 - x : x;
  const number = round(operand(value, 3, operator, context), numeric.digits);
  return finished(operator === '-' ? withSign(number, !number.negative) : number, 0, operator, value, numeric);
}

export function isNumber(value: Value): boolean {
  return !Number.isNaN(smallInteger(value)) || parseDecimal(value) !== undefined;
}

/** A count or a position. These may have nine digits however low the precision is. */
export function toWhole(value: Value, { digits, limit }: Numeric): number | undefined {
  const small = smallInteger(value);
  if (Math.abs(small) < limit) return small;
  const whole = wholeNumber(value, Math.max(digits, 9));
  return whole === undefined ? undefined : Number(whole);
}

/** Negative, zero or positive: as numbers if both are, else as strings without their outer blanks. */
export function compare(a: Value, b: Value, context: NumericContext): number {
  const { numeric } = context;
  const x = smallInteger(a);
  const y = smallInteger(b);
  if (within(numeric.comparisonLimit, x, y, 0)) return x - y;
  const left = parseDecimal(a);
  const right = left && parseDecimal(b);
  if (!left || !right) return compareText(text(a), text(b));
  const digits = numeric.digits - numeric.fuzz;
  return signOf(subtract(prepared(left, a, digits, context), prepared(right, b, digits, context), digits));
}

function compareText(a: string, b: string): number {
  for (let i = skipBlanks(a, 0), j = skipBlanks(b, 0); i < a.length || j < b.length; i++, j++) {
    const difference = (i < a.length ? a.charCodeAt(i) : 32) - (j < b.length ? b.charCodeAt(j) : 32);
    if (difference !== 0) return skipBlanks(a, i) >= a.length && skipBlanks(b, j) >= b.length ? 0 : difference;
  }
  return 0;
}
