// JCL and the assembler substitute symbols alike, inside strings too.

import type { Scanner } from '../scanner';

/** Two ampersands start the name of a temporary data set. */
export const SYMBOL = /&&?[A-Z$#@_][\w$#@]*\.?/iy;

/** Takes the rest of a string, and tells whether it ended. */
export function takeString(scanner: Scanner): boolean {
  while (!scanner.done) {
    if (scanner.take(/''|&&/y, 'string') || scanner.take(SYMBOL, 'variable')) continue;
    if (scanner.take(/'/y, 'string')) return true;
    scanner.take(/[^][^'&]*/y, 'string');
  }
  return false;
}
