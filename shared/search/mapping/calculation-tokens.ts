import { PatternError } from '../spec';
import { ASSIGNMENTS, BINARY, SWAPS, UNARY } from './calculation-operators';

const SYMBOLS = [UNARY, BINARY, SWAPS, ASSIGNMENTS]
  .flatMap((table) => [...table.keys()])
  .sort((a, b) => b.length - a.length)
  .map((symbol) => symbol.replace(/[\\^$*+|]/g, '\\$&'));

const TOKEN = new RegExp(`\\.?\\w+|${SYMBOLS.join('|')}|\\S`, 'gu');
/** Parsing and evaluating recurse about once for each token at worst. */
const MAX_TOKENS = 1000;
const LARGEST = 2n ** 63n - 1n;

/** Numbers, names, operators and punctuation, in upper case. */
export function tokenize(source: string): string[] {
  const tokens = source.toUpperCase().match(TOKEN) ?? [];
  if (tokens.length > MAX_TOKENS) throw new PatternError(`the calculation has more than ${MAX_TOKENS} parts`);
  return tokens;
}

/** L adds zeros, H adds the highest digit, and R makes `count` of the last digit. */
function withSuffix(digits: string, suffix: string, count: number, hex: boolean): string {
  if (suffix === 'R') return digits + digits.slice(-1).repeat(count - 1);
  return digits + (suffix === 'L' ? '0' : hex ? 'F' : '9').repeat(count);
}

/** The value of a token such as 1_000, .FF or 7L5; undefined if it is no number. */
export function literalValue(token: string): bigint | undefined {
  const hex = token.startsWith('.');
  const pattern = hex ? /^\.([0-9A-F]+|(?=H))(?:([LHR])(\d\d?))?$/ : /^(\d+)(?:([LHR])(\d\d?))?$/;
  const [, written, suffix, count] = pattern.exec(token.replace(/(?!^)_/g, '')) ?? [];
  if (written === undefined) return undefined;
  if (Number(count) === 0) throw new PatternError(`the count in ${token} must be 1 or more`);
  const digits = suffix ? withSuffix(written, suffix, Number(count), hex) : written;
  const most = hex ? 16 : 19;
  if ((hex || suffix) && digits.length > most) throw new PatternError(`${token} has more than ${most} digits`);
  if (hex) return BigInt.asIntN(64, BigInt(`0x${digits}`));
  // Overflow gives the lowest value, which also makes -9223372036854775808 come out right.
  return BigInt(digits) > LARGEST ? -LARGEST - 1n : BigInt(digits);
}
