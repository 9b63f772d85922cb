import { checkLength } from '../limits';
import { isBlank, skipBlanks, skipWord, splitWords } from '../values';
import type { Call, Family } from './call';

/** From the start of one word to the start of the `count`th after it, or to the end of the string. */
function passWords(string: string, from: number, count: number): number {
  for (; count > 0 && from < string.length; count--) from = skipBlanks(string, skipWord(string, from));
  return from;
}

/** Where the word that argument 2 numbers starts. */
function wordStart(call: Call, string: string): number {
  return passWords(string, skipBlanks(string, 0), call.position(1) - 1);
}

function word(call: Call): string {
  const string = call.text(0);
  const start = wordStart(call, string);
  return string.slice(start, skipWord(string, start));
}

function countWords(string: string): number {
  let count = 0;
  for (let at = skipBlanks(string, 0); at < string.length; at = passWords(string, at, 1)) count++;
  return count;
}

function subword(call: Call): string {
  const string = call.text(0);
  const start = wordStart(call, string);
  let end = call.has(2) ? passWords(string, start, call.count(2)) : string.length;
  while (end > start && isBlank(string.charCodeAt(end - 1))) end--;
  return string.slice(start, end);
}

function deleteWords(call: Call): string {
  const string = call.text(0);
  const start = wordStart(call, string);
  return string.slice(0, start) + string.slice(passWords(string, start, call.count(2, Infinity)));
}

function wordPosition(phrase: string, string: string, start: number): number {
  const wanted = splitWords(phrase);
  if (wanted.length === 0) return 0;
  const words = splitWords(string);
  for (let at = words.indexOf(wanted[0]!, start - 1); at >= 0; at = words.indexOf(wanted[0]!, at + 1)) {
    if (wanted.every((each, i) => words[at + i] === each)) return at + 1;
  }
  return 0;
}

function space(call: Call): string {
  const string = call.text(0);
  const gap = call.character(2).repeat(call.length(1, 1));
  let result = '';
  for (let start = skipBlanks(string, 0); start < string.length;) {
    const end = skipWord(string, start);
    result += result === '' ? string.slice(start, end) : gap + string.slice(start, end);
    checkLength(result.length);
    start = skipBlanks(string, end);
  }
  return result;
}

/** Pads that do not divide evenly go to the gaps in the middle. */
function justify(call: Call): string {
  const length = call.length(1);
  const pad = call.character(2);
  const words = splitWords(splitWords(call.text(0)).join(' ').slice(0, length));
  const gaps = words.length - 1;
  if (gaps < 1) return (words[0] ?? '').padEnd(length, pad);
  const spare = length - words.join('').length;
  const extra = spare % gaps;
  const first = Math.floor((gaps - extra) / 2);
  const gapAfter = (i: number): string =>
    pad.repeat(Math.floor(spare / gaps) + (i >= first && i < first + extra ? 1 : 0));
  return words.map((each, i) => (i < gaps ? each + gapAfter(i) : each)).join('');
}

export const WORDS: Family = {
  DELWORD: [2, 3, deleteWords],
  FIND: [2, 2, (call) => wordPosition(call.text(1), call.text(0), 1)],
  JUSTIFY: [2, 3, justify],
  SPACE: [1, 3, space],
  SUBWORD: [2, 3, subword],
  WORD: [2, 2, word],
  WORDINDEX: [
    2,
    2,
    (call) => {
      const string = call.text(0);
      const start = wordStart(call, string);
      return start < string.length ? start + 1 : 0;
    },
  ],
  WORDLENGTH: [2, 2, (call) => word(call).length],
  WORDPOS: [2, 3, (call) => wordPosition(call.text(0), call.text(1), call.position(2))],
  WORDS: [1, 1, (call) => countWords(call.text(0))],
};
