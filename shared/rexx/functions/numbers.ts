import {
  type Decimal,
  formatDecimal,
  magnitude,
  needsExponent,
  plainParts,
  roundAt,
  shifted,
  shownExponent,
  signOf,
  truncateAt,
  wholeNumber,
  withSign,
} from '../numbers/decimal';
import { compare, isNumber, prefixed } from '../numbers/operators';
import { radixFault } from '../syntax/radix-strings';
import { isSymbol } from '../syntax/symbols';
import { smallInteger, type Value } from '../values';
import type { Call, Family } from './call';

const RANDOM_RANGE = 100_000;

function written({ frame: { numeric } }: Call, number: Decimal): Value {
  return formatDecimal(number, numeric.digits, numeric.engineering);
}

function absolute(call: Call): Value {
  const small = Math.abs(smallInteger(call.args[0]!));
  return small < call.frame.numeric.limit ? small : written(call, withSign(call.number(0), false));
}

function extreme(call: Call, direction: 1 | -1): Value {
  let best = call.args[0]!;
  call.args.forEach((value, i) => {
    if (value === undefined) throw call.error(5, i + 1);
    if (!isNumber(value)) throw call.badArgument(11, i);
    if (compare(value, best, call.frame) * direction > 0) best = value;
  });
  return prefixed('+', best, call.frame);
}

/** Without an exponent, and with `places` decimals if that is given. */
function plain(number: Decimal, places: number | undefined): [string, string] {
  const [whole, fraction] = plainParts(number);
  const decimals = fraction.padEnd(places ?? 0, '0');
  return [signOf(number) < 0 ? `-${whole}` : whole, decimals === '' ? '' : `.${decimals}`];
}

function truncate(call: Call): string {
  const number = call.number(0);
  const places = call.length(1);
  return plain(truncateAt(number, -places), places).join('');
}

function format(call: Call): Value {
  let number = call.number(0);
  if (call.args.length === 1) return written(call, number);
  const { digits, engineering } = call.frame.numeric;
  const [before, after, exponentWidth] = [1, 2, 3].map((i) => (call.has(i) ? call.length(i) : undefined));
  const trigger = call.count(4, digits);
  const isExponential = (shown: Decimal): boolean =>
    exponentWidth !== 0 && (trigger === 0 || needsExponent(shown, trigger));
  let exponential = isExponential(number);
  const exponentOf = (shown: Decimal): number => (exponential ? shownExponent(shown, engineering) : 0);
  if (after !== undefined) {
    const rounded = roundAt(number, exponentOf(number) - after);
    // A carry can pass the trigger, raise the exponent, and leave one zero too many.
    exponential ||= magnitude(rounded) > trigger && isExponential(rounded);
    number = magnitude(rounded) > magnitude(number) ? truncateAt(rounded, exponentOf(rounded) - after) : rounded;
  }
  const exponent = exponentOf(number);
  const [whole, fraction] = plain(shifted(number, -exponent), after);
  if (before !== undefined && whole.length > before) throw call.error(38, 2, call.text(0));
  const mantissa = whole.padStart(before ?? 0) + fraction;
  if (exponent === 0) return exponential && exponentWidth ? mantissa + ' '.repeat(exponentWidth + 2) : mantissa;
  const power = `${Math.abs(exponent)}`;
  if (exponentWidth !== undefined && power.length > exponentWidth) throw call.error(38, 4, call.text(0));
  return `${mantissa}E${exponent < 0 ? '-' : '+'}${power.padStart(exponentWidth ?? 0, '0')}`;
}

function random(call: Call): number {
  const onlyMaximum = call.args.length === 1;
  const low = onlyMaximum ? 0 : call.count(0);
  const high = onlyMaximum ? call.count(0) : call.count(1, 999);
  if (low > high) throw call.error(33, low, high);
  if (high - low > RANDOM_RANGE) throw onlyMaximum ? call.error(31, high) : call.error(32, low, high);
  const { runner } = call.frame;
  const state = call.has(2) ? call.count(2) : (runner.randomState ?? Math.random() * 2 ** 32);
  runner.randomState = (state + 0x9e3779b9) >>> 0;
  // A counter, scrambled by multiplying and folding.
  let bits = Math.imul(runner.randomState ^ (runner.randomState >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return low + Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * (high - low + 1));
}

const TYPES: Readonly<Record<string, (string: string, digits: number) => boolean>> = {
  A: (string) => /^[a-zA-Z\d]+$/.test(string),
  B: (string) => !radixFault(string, 2),
  L: (string) => /^[a-z]+$/.test(string),
  M: (string) => /^[a-zA-Z]+$/.test(string),
  N: isNumber,
  S: isSymbol,
  U: (string) => /^[A-Z]+$/.test(string),
  W: (string, digits) =>
    (string.length <= digits && !Number.isNaN(smallInteger(string))) || wholeNumber(string, digits) !== undefined,
  X: (string) => !radixFault(string, 16),
};

function dataType(call: Call): Value {
  if (!call.has(1)) return isNumber(call.args[0]!) ? 'NUM' : 'CHAR';
  return Number(TYPES[call.option(1, 'ABLMNSUWX')]!(call.text(0), call.frame.numeric.digits));
}

export const NUMBERS: Family = {
  ABS: [1, 1, absolute],
  DATATYPE: [1, 2, dataType],
  DIGITS: [0, 0, (call) => call.frame.numeric.digits],
  FORM: [0, 0, (call) => (call.frame.numeric.engineering ? 'ENGINEERING' : 'SCIENTIFIC')],
  FORMAT: [1, 5, format],
  FUZZ: [0, 0, (call) => call.frame.numeric.fuzz],
  MAX: [1, Infinity, (call) => extreme(call, 1)],
  MIN: [1, Infinity, (call) => extreme(call, -1)],
  RANDOM: [0, 3, random],
  SIGN: [1, 1, (call) => signOf(call.number(0))],
  TRUNC: [1, 2, truncate],
};
