// UTF-8 and UTF-16. A byte that is invalid in them stands in the text as the lone surrogate U+DC00 + byte.

import { ByteBuilder } from './bytes';

export const invalidByteBase = 0xdc00;

const utf8Decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const utf16Decoder = new TextDecoder('utf-16le', { ignoreBOM: true });
const utf8Encoder = new TextEncoder();
const utf8Scratch = new Uint8Array(512 * 1024);

export function hasSurrogates(text: string): boolean {
  return /[\ud800-\udfff]/.test(text);
}

export function hasLoneSurrogates(text: string): boolean {
  return hasSurrogates(text) && /\p{Surrogate}/u.test(text);
}

export function countCharacters(text: string): number {
  if (!hasSurrogates(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** Keeps lone surrogates, which a TextDecoder would replace. */
export function textOfUnits(units: Uint16Array): string {
  const native = utf16Decoder.decode(new Uint8Array(units.buffer, units.byteOffset, units.byteLength));
  if (!native.includes('\ufffd')) return native;
  let text = '';
  for (let at = 0; at < units.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + 8192)) as string;
  }
  return text;
}

/** The length of the valid UTF-8 sequence at `at`, or 0. */
export function utf8Length(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const second = bytes[at + 1] ?? 0;
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 0;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = 2; next < length; next++) if (((bytes[at + next] ?? 0) & 0xc0) !== 0x80) return 0;
  return length;
}

export function decodeUtf8(bytes: Uint8Array): string {
  const text = utf8Decoder.decode(bytes);
  return text.includes('\ufffd') ? decodeDamagedUtf8(bytes) : text;
}

function decodeDamagedUtf8(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const length = utf8Length(bytes, at);
    let code = bytes[at++]!;
    if (length === 0) code += invalidByteBase;
    else if (length > 1) code &= 0xff >> (length + 1);
    for (let next = 1; next < length; next++) code = (code << 6) | (bytes[at++]! & 0x3f);
    if (code > 0xffff) units[count++] = 0xd7c0 + (code >> 10);
    units[count++] = code > 0xffff ? 0xdc00 + (code & 0x3ff) : code;
  }
  return textOfUnits(units.subarray(0, count));
}

export function encodeUtf8(text: string): Uint8Array | undefined {
  return encodeWithInvalidBytes(text, 0x80, encodeValidUtf8);
}

/** `encodeInto` is ten times as fast as `encode`, which first measures the text. */
function encodeValidUtf8(text: string): Uint8Array {
  if (text.length * 3 > utf8Scratch.length) return utf8Encoder.encode(text);
  return utf8Scratch.slice(0, utf8Encoder.encodeInto(text, utf8Scratch).written);
}

export function decodeUtf16(bytes: Uint8Array, bigEndian: boolean): string {
  const text = utf16Decoder.decode(bigEndian ? swapPairs(new Uint8Array(bytes)) : bytes);
  return text.includes('\ufffd') ? decodeDamagedUtf16(bytes, bigEndian) : text;
}

/** Past the end it gives 0. */
export function utf16UnitAt(bytes: Uint8Array, at: number, bigEndian: boolean): number {
  if (at + 1 >= bytes.length) return 0;
  return bigEndian ? (bytes[at]! << 8) | bytes[at + 1]! : (bytes[at + 1]! << 8) | bytes[at]!;
}

function decodeDamagedUtf16(bytes: Uint8Array, bigEndian: boolean): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length; at += 2) {
    const unit = utf16UnitAt(bytes, at, bigEndian);
    if ((unit & 0xfc00) === 0xd800 && (utf16UnitAt(bytes, at + 2, bigEndian) & 0xfc00) === 0xdc00) {
      units[count++] = unit;
      units[count++] = utf16UnitAt(bytes, (at += 2), bigEndian);
    } else if ((unit & 0xf800) === 0xd800 || at + 1 === bytes.length) {
      for (const byte of bytes.subarray(at, at + 2)) units[count++] = invalidByteBase + byte;
    } else units[count++] = unit;
  }
  return textOfUnits(units.subarray(0, count));
}

export function encodeUtf16(text: string, bigEndian: boolean): Uint8Array | undefined {
  return encodeWithInvalidBytes(text, 0, (valid) => {
    const units = new Uint16Array(valid.length);
    for (let at = 0; at < valid.length; at++) units[at] = valid.charCodeAt(at);
    const bytes = new Uint8Array(units.buffer);
    return bigEndian ? swapPairs(bytes) : bytes;
  });
}

function swapPairs(bytes: Uint8Array): Uint8Array {
  const units = new Uint16Array(bytes.buffer, 0, bytes.length >>> 1);
  for (let at = 0; at < units.length; at++) units[at] = (units[at]! << 8) | (units[at]! >>> 8);
  return bytes;
}

function encodeWithInvalidBytes(
  text: string,
  lowestInvalid: number,
  encodeValid: (text: string) => Uint8Array,
): Uint8Array | undefined {
  if (!hasLoneSurrogates(text)) return encodeValid(text);
  const out = new ByteBuilder(text.length * 2);
  let from = 0;
  for (const { index } of text.matchAll(/\p{Surrogate}/gu)) {
    const byte = text.charCodeAt(index) - invalidByteBase;
    if (byte < lowestInvalid || byte > 0xff) return undefined;
    if (index > from) out.add(encodeValid(text.slice(from, index)));
    out.add(Uint8Array.of(byte));
    from = index + 1;
  }
  out.add(encodeValid(text.slice(from)));
  return out.bytes;
}
