// Mainframe records: of one length, or each after a record descriptor word (RDW). Any byte is data in them.

import { End } from './block';
import { bytesOf, type Encoding } from './encoding';
import type { Layout } from './layout';

export type VariableFormat = 'V' | 'VBI' | 'VLI';

const rdwSize = 4;
const longestV = 0xffff - rdwSize;

/** Each record is followed by `separator`. A short last one stays short while it is the last, if `endsShort`. */
export function fixedLayout(encoding: Encoding, lrecl: number, separator: Uint8Array, endsShort: boolean): Layout {
  const blank = bytesOf(' ', encoding);
  return {
    key: `F ${lrecl} ${separator.join()}`,
    read(bytes, at, span) {
      if (at + lrecl > bytes.length) span.set(at, bytes.length, bytes.length, End.bare);
      else span.set(at, at + lrecl, at + lrecl + separator.length, End.usual);
    },
    write(out, { data, end }, next) {
      const missing = lrecl - data.length;
      if (missing < 0) return `has ${data.length} bytes; LRECL is ${lrecl}`;
      out.add(data);
      if (!next && endsShort && end === End.bare && data.length > 0) return undefined;
      if (missing % blank.length) return `can't be padded with two-byte blanks to LRECL ${lrecl}`;
      for (let filled = 0; filled < missing; filled += blank.length) out.add(blank);
      out.add(separator);
      return undefined;
    },
  };
}

/** The length of the data after the RDW at `at`, or -1 if that is no RDW or the file ends too soon. */
function dataLength(bytes: Uint8Array, at: number, recfm: VariableFormat): number {
  if (at + rdwSize > bytes.length) return -1;
  const word =
    recfm === 'VLI'
      ? bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24)
      : bytes[at + 3]! | (bytes[at + 2]! << 8) | (bytes[at + 1]! << 16) | (bytes[at]! << 24);
  // IBM's RDW is a length that counts the RDW too, then two bytes of zero.
  const length = recfm !== 'V' ? word : word & 0xffff ? -1 : (word >>> 16) - rdwSize;
  return length >= 0 && at + rdwSize + length <= bytes.length ? length : -1;
}

/** The offset of the first damaged RDW, if there is one. */
export function findDamage(bytes: Uint8Array, recfm: VariableFormat): number | undefined {
  for (let at = 0; at < bytes.length;) {
    const length = dataLength(bytes, at, recfm);
    if (length < 0) return at;
    at += rdwSize + length;
  }
  return undefined;
}

/** All from a damaged RDW on is one line. If `endsDamaged`, it is written with no RDW while it is the last. */
export function variableLayout(recfm: VariableFormat, endsDamaged: boolean): Layout {
  const rdw = new Uint8Array(rdwSize);
  const word = new DataView(rdw.buffer);
  return {
    key: recfm,
    read(bytes, at, span) {
      const length = dataLength(bytes, at, recfm);
      if (length < 0) span.set(at, bytes.length, bytes.length, End.bare);
      else span.set(at + rdwSize, at + rdwSize + length, at + rdwSize + length, End.usual);
    },
    write(out, { data, end }, next) {
      if (next || !endsDamaged || end !== End.bare || data.length === 0) {
        if (recfm === 'V' && data.length > longestV) return `has ${data.length} bytes; RECFM V holds ${longestV}`;
        word.setUint32(0, recfm === 'V' ? (data.length + rdwSize) * 0x10000 : data.length, recfm === 'VLI');
        out.add(rdw);
      }
      out.add(data);
      return undefined;
    },
  };
}
