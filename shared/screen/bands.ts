/** Green-bar paper changes colour every three lines. */
export const BAND_ROWS = 3;

/** `row` counts from 0. */
export function isOnBand(row: number): boolean {
  return Math.floor(row / BAND_ROWS) % 2 === 1;
}
