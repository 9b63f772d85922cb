// Scanning and gathering bytes. The scans read four bytes at a time.

export const noBytes = new Uint8Array(0);

/** `skipAscii` looks at this many bytes one by one, and then at `stride` words at a time. */
const nearBytes = 64;
const stride = 1024;

/** The aligned words within a range, and the index of the byte at which they start. */
function wordsWithin(bytes: Uint8Array, from: number, to: number): [words: Int32Array, first: number] {
  const first = from + (-(bytes.byteOffset + from) & 3);
  if (first >= to) return [new Int32Array(0), to];
  return [new Int32Array(bytes.buffer, bytes.byteOffset + first, (to - first) >>> 2), first];
}

export function countByte(bytes: Uint8Array, byte: number): number {
  const [words, first] = wordsWithin(bytes, 0, bytes.length);
  const pattern = Math.imul(byte, 0x01010101);
  let count = 0;
  for (let at = 0; at < words.length;) {
    // Each of the four bytes of `sums` counts the matches at its own place, and must not overflow.
    let sums = 0;
    for (const stop = Math.min(at + 255, words.length); at < stop; at++) {
      const difference = words[at]! ^ pattern;
      sums = (sums + ((~(((difference & 0x7f7f7f7f) + 0x7f7f7f7f) | difference) >>> 7) & 0x01010101)) | 0;
    }
    count += (sums & 255) + ((sums >>> 8) & 255) + ((sums >>> 16) & 255) + (sums >>> 24);
  }
  for (let at = 0; at < first; at++) if (bytes[at] === byte) count++;
  for (let at = first + words.length * 4; at < bytes.length; at++) if (bytes[at] === byte) count++;
  return count;
}

/** The index of the first byte above X'7F' at or after `from`, else the length. */
export function skipAscii(bytes: Uint8Array, from: number): number {
  let at = from;
  for (const near = Math.min(from + nearBytes, bytes.length); at < near; at++) if (bytes[at]! > 0x7f) return at;
  at -= (bytes.byteOffset + at) & 3;
  while (at + stride * 4 <= bytes.length && isAscii(new Int32Array(bytes.buffer, bytes.byteOffset + at, stride)))
    at += stride * 4;
  at = Math.max(at, from);
  while (at < bytes.length && bytes[at]! < 0x80) at++;
  return at;
}

function isAscii(words: Int32Array): boolean {
  let seen = 0;
  for (let at = 0; at < stride; at += 4) seen |= words[at]! | words[at + 1]! | words[at + 2]! | words[at + 3]!;
  return (seen & 0x80808080) === 0;
}

export function hasBytesAt(bytes: Uint8Array, at: number, wanted: Uint8Array): boolean {
  for (let index = 0; index < wanted.length; index++) if (bytes[at + index] !== wanted[index]) return false;
  return true;
}

export function hexOf(value: number, digits = 2): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

export class ByteBuilder {
  private buffer: Uint8Array;
  length = 0;

  constructor(expected: number) {
    this.buffer = new Uint8Array(expected);
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  add(bytes: Uint8Array): void {
    const length = this.length + bytes.length;
    if (length > this.buffer.length) {
      const larger = new Uint8Array(length * 2);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    if (bytes.length > 4) this.buffer.set(bytes, this.length);
    else for (let at = 0; at < bytes.length; at++) this.buffer[this.length + at] = bytes[at]!;
    this.length = length;
  }
}
