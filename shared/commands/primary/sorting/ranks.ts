import type { Encoding } from '../../../codec/encoding';
import { attached } from '../../../session/attached';

const UNITS = 0x10000;

/** Surrogates go last, which turns the order of UTF-16 units into that of code points. */
function unicodeRanks(): Uint16Array {
  const ranks = new Uint16Array(UNITS);
  for (let unit = 0; unit < UNITS; unit++)
    ranks[unit] = unit < 0xd800 ? unit : unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
  return ranks;
}

/** Characters that the page lacks follow those that it has. */
function codePageRanks(encoding: Encoding): Uint16Array {
  const page = new Set(encoding.decode(Uint8Array.from({ length: 0x100 }, (_, byte) => byte)).split(''));
  const ranks = new Int32Array(UNITS).fill(-1);
  let rank = 0;
  for (const character of page) ranks[character.charCodeAt(0)] = rank++;
  for (let unit = 0; unit < UNITS; unit++) if (ranks[unit]! < 0) ranks[unit] = rank++;
  return new Uint16Array(ranks);
}

function folded(exact: Uint16Array): Uint16Array {
  const ranks = exact.slice();
  for (let unit = 0; unit < UNITS; unit++) {
    // No character from U+2E00 to U+A63F has a case, nor any from U+AC00 to U+FEFF.
    if (unit === 0x2e00) unit = 0xa640;
    else if (unit === 0xac00) unit = 0xff00;
    const upper = String.fromCharCode(unit).toUpperCase();
    if (upper.length === 1) ranks[unit] = exact[upper.charCodeAt(0)]!;
  }
  return ranks;
}

/** The place of each UTF-16 unit in an encoding's collating sequence; `caseless` ranks a letter as its capital. */
export const ranksOf = attached((encoding: Encoding) => {
  const exact = encoding.family.startsWith('utf') ? unicodeRanks() : codePageRanks(encoding);
  return { exact, caseless: folded(exact) };
});
