import { eastAsianWidth } from 'get-east-asian-width';

const FIRST_WIDE = 0x1100;

/** How many cells of the grid a character takes: 2 for a wide one, else 1. */
export function cellWidth(codePoint: number): number {
  return codePoint < FIRST_WIDE ? 1 : eastAsianWidth(codePoint);
}
