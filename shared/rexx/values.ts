/** Every REXX value is a string. A whole number of up to 15 digits may stand for its own plain spelling. */
export type Value = string | number;

export function text(value: Value): string {
  if (typeof value === 'string') return value;
  return value >= 0 && Number.isSafeInteger(value) ? spelled(value) : `${value}`;
}

const UNDER_THOUSAND = Array.from({ length: 1000 }, (_, number) => `${number}`);
const THREE_DIGITS = UNDER_THOUSAND.map((digits) => digits.padStart(3, '0'));

/** V8's own conversion keeps each result in a cache, which makes every garbage collection slow. */
function spelled(whole: number): string {
  if (whole < 1000) return UNDER_THOUSAND[whole]!;
  const thousands = Math.floor(whole / 1000);
  return spelled(thousands) + THREE_DIGITS[whole - thousands * 1000]!;
}

/** The number that a run of up to 15 digits spells, with or without a minus; otherwise NaN. */
export function smallInteger(value: Value): number {
  if (typeof value === 'number') return value;
  const { length } = value;
  if (length === 0 || length > 15) return NaN;
  const negative = length > 1 && value.charCodeAt(0) === 45;
  let number = 0;
  for (let i = negative ? 1 : 0; i < length; i++) {
    const digit = value.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return NaN;
    number = number * 10 + digit;
  }
  return negative ? 0 - number : number;
}

/** The number form where it stands for exactly this string, so that equal strings give identical values. */
export function canonical(value: Value): Value {
  if (typeof value === 'number') return value;
  const number = smallInteger(value);
  if (Number.isNaN(number)) return value.length === 16 && /^-[1-9]\d+$/.test(value) ? Number(value) : value;
  return value.length === 1 || value.charCodeAt(number < 0 ? 1 : 0) > 48 ? number : value;
}

/** Words are separated by blanks, tabs and line ends. */
export function isBlank(code: number): boolean {
  return code <= 32 && (code === 32 || (code >= 9 && code <= 13));
}

export function skipBlanks(string: string, from: number, end = string.length): number {
  while (from < end && isBlank(string.charCodeAt(from))) from++;
  return from;
}

export function skipWord(string: string, from: number, end = string.length): number {
  while (from < end && !isBlank(string.charCodeAt(from))) from++;
  return from;
}

export function splitWords(string: string): string[] {
  const words: string[] = [];
  for (let start = skipBlanks(string, 0); start < string.length;) {
    const end = skipWord(string, start);
    words.push(string.slice(start, end));
    start = skipBlanks(string, end);
  }
  return words;
}

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Only a to z change, so that bytes stay bytes and the length stays the same. */
export function upper(string: string): string {
  return BEYOND_ASCII.test(string) ? string.replace(/[a-z]+/g, (run) => run.toUpperCase()) : string.toUpperCase();
}

export function lower(string: string): string {
  return BEYOND_ASCII.test(string) ? string.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : string.toLowerCase();
}

/** Builds a string from its character codes, in pieces that are safe to pass as arguments. */
export function fromCodes(length: number, codeAt: (index: number) => number): string {
  let result = '';
  for (let start = 0; start < length; start += 4096) {
    const codes = new Array<number>(Math.min(4096, length - start));
    for (let i = 0; i < codes.length; i++) codes[i] = codeAt(start + i);
    result += String.fromCharCode(...codes);
  }
  return result;
}
