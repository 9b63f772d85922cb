// Finds a file's encoding from its bytes.

import { countByte, hasBytesAt, noBytes, skipAscii } from './bytes';
import { type Encoding, encodingNamed } from './encoding';
import { findDamage } from './records';
import { utf16UnitAt, utf8Length } from './unicode';

export const sampleSize = 65536;

export function bomOf(encoding: Encoding): Uint8Array {
  return encoding.encode('\ufeff') ?? noBytes;
}

export function encodingByBom(bytes: Uint8Array): Encoding | undefined {
  return ['UTF8', 'UTF16', 'UTF16BE'].map((name) => encodingNamed(name)).find((it) => hasBytesAt(bytes, 0, bomOf(it)));
}

/** The zeros in RDWs and binary fields would pass for UTF-16, so `records` rules that out unless there is a BOM. */
export function detectEncoding(bytes: Uint8Array, records: boolean, knownAscii: boolean): Encoding {
  const marked = encodingByBom(bytes);
  if (marked) return marked;
  const sample = bytes.subarray(0, sampleSize);
  if (!records && sample.includes(0)) {
    const [little, big] = [utf16Likelihood(sample, false), utf16Likelihood(sample, true)];
    if (little !== big) return encodingNamed(little > big ? 'UTF16' : 'UTF16BE');
  }
  return encodingNamed(knownAscii || isMostlyUtf8(bytes) ? 'UTF8' : 'ANSI');
}

function isPlainAscii(code: number): boolean {
  return (code >= 0x20 && code < 0x7f) || (code >= 0x09 && code <= 0x0d);
}

/** The number of ASCII characters when read as UTF-16 in this order, or 0 if it does not read as text that way. */
function utf16Likelihood(sample: Uint8Array, bigEndian: boolean): number {
  const units = sample.length >>> 1;
  let [ascii, lineEnds, controls] = [0, 0, 0];
  for (let at = 0; at < units * 2; at += 2) {
    const unit = utf16UnitAt(sample, at, bigEndian);
    if (isPlainAscii(unit)) ascii++;
    else if (unit < 0x20 && unit !== 0x1a) controls++;
    if (unit === 0x0a || unit === 0x0d) lineEnds++;
  }
  if (controls * 20 > units) return 0;
  if (ascii > 1 && ascii > units * 0.6) return ascii;
  // Other scripts show only in their line ends and blanks, which must not be mistaken in a text with a few NULs.
  const strayEnds = countByte(sample, 0x0a) + countByte(sample, 0x0d) - lineEnds;
  if (sample.length % 2 || strayEnds > lineEnds + units / 50 || ascii * 100 < units) return 0;
  let foreign = 0;
  for (let at = 0; at < sample.length; at += utf8Length(sample, at) || 1) {
    if (utf8Length(sample, at) === 0 || (sample[at]! > 0 && sample[at]! < 0x09)) foreign++;
  }
  return foreign * 4 > units - ascii && (lineEnds > strayEnds || (strayEnds === 0 && ascii > 1) || lineEnds > 3)
    ? ascii
    : 0;
}

/** Judges by the first bytes above X'7F', however far into the file they are. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  let [valid, invalid] = [0, 0];
  for (let at = skipAscii(bytes, 0); at < bytes.length && valid + invalid < 4096;) {
    const length = utf8Length(bytes, at);
    if (length > 0) valid++;
    else invalid++;
    at = skipAscii(bytes, at + (length || 1));
  }
  return valid >= invalid;
}

/** The settings to try, if the bytes look like EBCDIC. */
export function ebcdicAdvice(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, sampleSize);
  const text = encodingNamed('IBM-037').decode(sample);
  const plain = text.replace(/[^A-Za-z0-9 ]/g, '').length;
  const asciiMarks = countByte(sample, 0x20) + countByte(sample, 0x0a);
  if (plain < 4 || plain * 5 < (sample.length - countByte(sample, 0)) * 3 || asciiMarks * 30 > plain) return undefined;
  const advice = 'This file looks like EBCDIC: try SOURCE EBCDIC';
  if (findDamage(bytes, 'V') === undefined) return `${advice} and RECFM V`;
  if (bytes.at(-1) === 0x15 || bytes.at(-1) === 0x25) return advice;
  const lrecl = likelyLrecl(sample, bytes.length);
  return lrecl ? `${advice}, LRECL ${lrecl} and RECFM F` : `${advice}, with its LRECL and RECFM F`;
}

/** Records are alike column by column: takes the shortest length that divides the file and shows that clearly. */
function likelyLrecl(sample: Uint8Array, size: number): number | undefined {
  const kinds = sample.map((byte) => (byte >= 0xf0 ? 1 : byte > 0x80 ? 2 : byte === 0x40 ? 3 : 4));
  const candidates: { lrecl: number; unlike: number }[] = [];
  for (let lrecl = 8; lrecl <= Math.min(size / 2, 32760); lrecl++) {
    if (size % lrecl) continue;
    let unlike = 0;
    for (let at = lrecl; at < kinds.length; at++) if (kinds[at] !== kinds[at - lrecl]) unlike++;
    candidates.push({ lrecl, unlike: unlike / (kinds.length - lrecl) });
  }
  const best = candidates.reduce((least, { unlike }) => Math.min(least, unlike), 1);
  const good = candidates.filter(({ unlike }) => unlike <= best * 1.5 + 0.01).map(({ lrecl }) => lrecl);
  // Source text is too ragged to tell by, and is nearly always on cards.
  if (size % 80 === 0 && (good.includes(80) || best > 0.1)) return 80;
  return good[0] ?? (size <= 32760 ? size : undefined);
}
