import { rexxError } from './errors';

const MAX_STRING = 50_000_000;
export const MAX_DIGITS = 1_000_000;
export const MAX_EXPONENT = 999_999_999;
/** Routines and INTERPRETs that are active at once. */
export const MAX_DEPTH = 25_000;
/** What one stem or the data stack may hold, in characters. */
export const MAX_COLLECTION = 1_000_000_000;
/** What an entry costs besides its text, in the unit of MAX_COLLECTION. */
export const ENTRY_COST = 64;

export function checkLength(length: number): number {
  if (length > MAX_STRING) throw rexxError(5, 1, `a string would be longer than ${MAX_STRING} characters`);
  return length;
}
