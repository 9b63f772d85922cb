import { checkLength } from '../limits';
import { fromCodes, lower, upper } from '../values';
import type { Call, Family } from './call';

/** Cut or padded on the right. */
function fit(string: string, length: number, pad: string): string {
  return string.length >= length ? string.slice(0, length) : string + pad.repeat(checkLength(length) - string.length);
}

function center(call: Call): string {
  const string = call.text(0);
  const length = call.length(1);
  const pad = call.character(2);
  const before = Math.trunc((length - string.length) / 2);
  return fit(before < 0 ? string.slice(-before) : pad.repeat(before) + string, length, pad);
}

function position(needle: string, haystack: string, start: number): number {
  return needle === '' ? 0 : haystack.indexOf(needle, start - 1) + 1;
}

function lastPosition(call: Call): number {
  const needle = call.text(0);
  const haystack = call.text(1);
  const from = Math.min(call.position(2, Infinity), haystack.length) - needle.length;
  return needle === '' || from < 0 ? 0 : haystack.lastIndexOf(needle, from) + 1;
}

function countOccurrences(needle: string, haystack: string): number {
  let count = 0;
  for (let at = position(needle, haystack, 1); at > 0; at = position(needle, haystack, at + needle.length)) count++;
  return count;
}

function changeString(call: Call): string {
  const needle = call.text(0);
  const haystack = call.text(1);
  const replacement = call.text(2);
  if (needle === '') return haystack;
  const pieces = haystack.split(needle);
  checkLength(haystack.length + (pieces.length - 1) * (replacement.length - needle.length));
  return pieces.join(replacement);
}

function compareStrings(call: Call): number {
  const a = call.text(0);
  const b = call.text(1);
  const pad = call.character(2);
  for (let i = 0; i < a.length || i < b.length; i++) if ((a[i] ?? pad) !== (b[i] ?? pad)) return i + 1;
  return 0;
}

/** INSERT and OVERLAY: `at` characters of the target, the new text, and the rest. */
function splice(call: Call, at: number, overlay: boolean): string {
  const added = call.text(0);
  const target = call.text(1);
  const length = call.length(3, added.length);
  const pad = call.character(4);
  const result = fit(target, at, pad) + fit(added, length, pad) + target.slice(overlay ? at + length : at);
  checkLength(result.length);
  return result;
}

function strip(call: Call): string {
  const string = call.text(0);
  const side = call.option(1, 'BLT');
  const code = call.character(2).charCodeAt(0);
  let start = 0;
  let end = string.length;
  if (side !== 'T') while (start < end && string.charCodeAt(start) === code) start++;
  if (side !== 'L') while (end > start && string.charCodeAt(end - 1) === code) end--;
  return string.slice(start, end);
}

function substring(call: Call): string {
  const string = call.text(0);
  const start = call.position(1) - 1;
  const length = call.count(2, Math.max(0, string.length - start));
  return fit(string.slice(start, start + length), length, call.character(3));
}

function translate(call: Call): string {
  const string = call.text(0);
  if (call.args.length === 1) return upper(string);
  const output = call.text(1);
  const input = call.text(2);
  const pad = call.character(3).charCodeAt(0);
  if (input.length === 1) return string.replaceAll(input, output[0] ?? String.fromCharCode(pad));
  const hasInput = call.has(2);
  return fromCodes(string.length, (i) => {
    const code = string.charCodeAt(i);
    const index = hasInput ? input.indexOf(string.charAt(i)) : code <= 0xff ? code : -1;
    return index < 0 ? code : index < output.length ? output.charCodeAt(index) : pad;
  });
}

function verify(call: Call): number {
  const string = call.text(0);
  const reference = call.text(1);
  const match = call.option(2, 'NM') === 'M';
  for (let i = call.position(3) - 1; i < string.length; i++) {
    if (reference.includes(string.charAt(i)) === match) return i + 1;
  }
  return 0;
}

/** The two halves of a character beyond U+FFFF stay in their order. */
function reverse(string: string): string {
  const reversed = fromCodes(string.length, (i) => string.charCodeAt(string.length - 1 - i));
  return !/[\ud800-\udfff]/.test(string) ? reversed : reversed.replace(/([\udc00-\udfff])([\ud800-\udbff])/g, '$2$1');
}

function range(call: Call): string {
  const first = call.character(0, '\0').charCodeAt(0);
  const last = call.character(1, '\xff').charCodeAt(0);
  const mask = Math.max(first, last) > 0xff ? 0xffff : 0xff;
  return fromCodes(((last - first) & mask) + 1, (i) => (first + i) & mask);
}

export const STRINGS: Family = {
  ABBREV: [2, 3, (call) => Number(call.text(1).length >= call.count(2) && call.text(0).startsWith(call.text(1)))],
  CENTER: [2, 3, center],
  CENTRE: [2, 3, center],
  CHANGESTR: [3, 3, changeString],
  COMPARE: [2, 3, compareStrings],
  COPIES: [
    2,
    2,
    (call) => {
      checkLength(call.text(0).length * call.count(1));
      return call.text(0).repeat(call.count(1));
    },
  ],
  COUNTSTR: [2, 2, (call) => countOccurrences(call.text(0), call.text(1))],
  DELSTR: [
    2,
    3,
    (call) => {
      const string = call.text(0);
      const start = call.position(1) - 1;
      return string.slice(0, start) + string.slice(start + call.count(2, string.length));
    },
  ],
  INDEX: [2, 3, (call) => position(call.text(1), call.text(0), call.position(2))],
  INSERT: [2, 5, (call) => splice(call, call.count(2), false)],
  LASTPOS: [2, 3, lastPosition],
  LEFT: [2, 3, (call) => fit(call.text(0), call.count(1), call.character(2))],
  LENGTH: [1, 1, (call) => call.text(0).length],
  LOWER: [1, 1, (call) => lower(call.text(0))],
  OVERLAY: [2, 5, (call) => splice(call, call.position(2) - 1, true)],
  POS: [2, 3, (call) => position(call.text(0), call.text(1), call.position(2))],
  REVERSE: [1, 1, (call) => reverse(call.text(0))],
  RIGHT: [
    2,
    3,
    (call) => {
      const string = call.text(0);
      const length = call.length(1);
      return string.slice(Math.max(0, string.length - length)).padStart(length, call.character(2));
    },
  ],
  STRIP: [1, 3, strip],
  SUBSTR: [2, 4, substring],
  TRANSLATE: [1, 4, translate],
  UPPER: [1, 1, (call) => upper(call.text(0))],
  VERIFY: [2, 4, verify],
  XRANGE: [0, 2, range],
};
