import { rexxError } from '../errors';
import { checkLength } from '../limits';
import { wholeNumber } from '../numbers/decimal';
import { packDigits, type Radix, radixFault, radixToCharacters, withoutBlanks } from '../syntax/radix-strings';
import { canonical, fromCodes, type Value } from '../values';
import type { Call, Family } from './call';

const hexDigit = (value: number): number => '0123456789ABCDEF'.charCodeAt(value);

function bytes(call: Call, string: string): string {
  const wide = /[\u0100-\u{10ffff}]/u.exec(string)?.[0];
  if (wide) throw rexxError(23, 1, `${call.name} works on bytes, and "${wide}" is beyond U+00FF`);
  return string;
}

function toHex(call: Call): string {
  const string = bytes(call, call.text(0));
  return fromCodes(checkLength(string.length * 2), (i) =>
    hexDigit((string.charCodeAt(i >> 1) >> (i & 1 ? 0 : 4)) & 15),
  );
}

function digitsOf(call: Call, radix: Radix): string {
  const string = call.text(0);
  if (radixFault(string, radix)) throw call.error(radix === 16 ? 25 : 24, string);
  return withoutBlanks(string);
}

function hexToBinary(call: Call): string {
  const hex = digitsOf(call, 16);
  return fromCodes(checkLength(hex.length * 4), (i) => 48 + ((parseInt(hex.charAt(i >> 2), 16) >> (3 - (i & 3))) & 1));
}

/** With a length in argument 2, counted in `unit` hexadecimal digits, the number is signed. */
function toDecimal(call: Call, hex: string, unit: number): Value {
  const { digits } = call.frame.numeric;
  const width = call.has(1) ? call.count(1) * unit : Infinity;
  const unsigned = BigInt(`0x0${hex.slice(Math.max(0, hex.length - width))}`);
  const number = width <= hex.length ? BigInt.asIntN(width * 4, unsigned) : unsigned;
  const size = number < 0n ? -number : number;
  if (size >> BigInt(digits * 4) > 0n || size.toString().length > digits) throw call.error(35, call.text(0));
  return canonical(number.toString());
}

function fromDecimal(call: Call, unit: number): string {
  const number = wholeNumber(call.args[0]!, Math.max(9, call.frame.numeric.digits));
  if (number === undefined) throw call.badArgument(12, 0);
  if (!call.has(1)) {
    if (number < 0n) throw call.badArgument(13, 0);
    return number.toString(16).toUpperCase();
  }
  const width = call.length(1) * unit;
  return width === 0
    ? ''
    : BigInt.asUintN(width * 4, number)
        .toString(16)
        .toUpperCase()
        .padStart(width, '0');
}

/** Without a pad, the rest of the longer string is copied. */
function bitwise(call: Call, operate: (a: number, b: number) => number): string {
  const [a, b, pad] = [bytes(call, call.text(0)), bytes(call, call.text(1)), bytes(call, call.character(2, ''))];
  const [long, short] = a.length >= b.length ? [a, b] : [b, a];
  const other = short.padEnd(long.length, pad);
  return fromCodes(other.length, (i) => operate(long.charCodeAt(i), other.charCodeAt(i))) + long.slice(other.length);
}

export const CONVERSIONS: Family = {
  B2X: [1, 1, (call) => packDigits(digitsOf(call, 2), 2, 4, hexDigit)],
  BITAND: [1, 3, (call) => bitwise(call, (a, b) => a & b)],
  BITOR: [1, 3, (call) => bitwise(call, (a, b) => a | b)],
  BITXOR: [1, 3, (call) => bitwise(call, (a, b) => a ^ b)],
  C2D: [1, 2, (call) => toDecimal(call, toHex(call), 2)],
  C2X: [1, 1, toHex],
  D2C: [1, 2, (call) => radixToCharacters(fromDecimal(call, 2), 16)],
  D2X: [1, 2, (call) => fromDecimal(call, 1)],
  X2B: [1, 1, hexToBinary],
  X2C: [1, 1, (call) => radixToCharacters(digitsOf(call, 16), 16)],
  X2D: [1, 2, (call) => toDecimal(call, digitsOf(call, 16), 1)],
};
