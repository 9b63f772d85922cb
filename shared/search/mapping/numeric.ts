import { type Calculation, compileCalculation } from './calculation';
import { hexDigits } from './character-conversion';
import { floatingNumeral, magnitudeOf, type Numeral, type Radix, wholeNumeral } from './numerals';
import { checkedCount, type Operands } from './operands';
import { copyColumns, type Run, type Step } from './run';

interface NumberFormat {
  readonly radix: Radix;
  readonly width: number | undefined;
  /** F fixed with zeros, Z fixed with blanks, V at least `width` with zeros. */
  readonly type: string;
  /** Sign code S or C. */
  readonly signed: boolean;
  /** Sign code C. */
  readonly prefixed: boolean;
  readonly calculation: Calculation | undefined;
}

/** DD, DX, XD or XX, with the number of a floating field before or between the letters. */
export const CONVERSION_CODE = /^(?:(\d)([DX])|([DX])(\d)?)([DX])/i;

function radixOf(letter: string): Radix {
  return letter.toUpperCase() === 'D' ? 10 : 16;
}

function readFormat(operands: Operands, radix: Radix): NumberFormat {
  const [, width, type = 'V'] = operands.take(/^(\d*)([FZV])/i) ?? [];
  const signCode = operands.take(/^[SC]/i)?.[0].toUpperCase();
  const calculation = operands.text();
  return {
    radix,
    width: width ? Math.max(1, checkedCount(width)) : undefined,
    type: type.toUpperCase(),
    signed: signCode !== undefined,
    prefixed: signCode === 'C',
    calculation: calculation === undefined ? undefined : compileCalculation(calculation),
  };
}

function fitDigits(digits: string, { width, type }: NumberFormat, inputWidth: number): string {
  if (type === 'V') return digits.padStart(width ?? 1, '0');
  const fixed = width ?? inputWidth;
  return digits.padStart(fixed, type === 'F' ? '0' : ' ').slice(-fixed);
}

/** The sign as it was written stays, unless a calculation has made it wrong. */
function signOf(value: bigint, written: string, format: NumberFormat): string {
  const wasNegative = written.startsWith('-');
  if (value < 0n) return wasNegative ? written : `-${written.slice(1)}`;
  return wasNegative && format.calculation ? '' : written;
}

/** Sign and prefix stand outside the width. Without a sign code, negative hex is two's complement. */
function formatNumber(initial: bigint, model: Numeral, format: NumberFormat, run: Run): string {
  let value = format.calculation ? format.calculation(initial, run) : initial;
  if (format.radix === 16 && !format.signed) value = BigInt.asUintN(64, value);
  const magnitude = value < 0n ? -value : value;
  const digits = format.radix === 16 ? hexDigits(magnitude, run) : magnitude.toString();
  const sign = signOf(value, format.signed ? model.sign : '', format);
  return sign + model.prefix + fitDigits(digits, format, model.digits.length);
}

function prefixFor(format: NumberFormat): string {
  return format.prefixed && format.radix === 16 ? '0x' : '';
}

export function convertNumber(operands: Operands): Step {
  const [, fromLeft, afterOrdinal, first = afterOrdinal ?? '', fromRight, second = ''] =
    operands.take(CONVERSION_CODE) ?? [];
  const ordinal = Number(fromLeft ?? 0) - Number(fromRight ?? 0);
  const radix = radixOf(first);
  const format = readFormat(operands, radixOf(second));
  const read = ordinal ? floatingNumeral(radix, format.prefixed, ordinal) : wholeNumeral(radix, format.prefixed);
  return copyColumns(operands.columns(), (text, run) => {
    const numeral = read(text);
    let value = magnitudeOf(numeral, radix);
    // Sixteen hex digits with the top bit set are a negative number.
    if (radix === 16 && format.radix === 10) value = BigInt.asIntN(64, value);
    if (format.signed && numeral.sign.startsWith('-')) value = -value;
    const prefix = radix === format.radix ? numeral.prefix : prefixFor(format);
    return formatNumber(value, { sign: numeral.sign, prefix, digits: numeral.digits }, format, run);
  });
}

export function sequenceNumber(operands: Operands): Step {
  const format = readFormat(operands, radixOf(operands.take(/^S([DX])/i)?.[1] ?? ''));
  const prefix = prefixFor(format);
  return (run) => {
    const model = { sign: '', prefix, digits: run.sequence.toString(format.radix) };
    run.result += formatNumber(BigInt(run.sequence), model, format, run);
  };
}
