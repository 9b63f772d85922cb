import { checkLength } from '../limits';
import { splitWords } from '../values';
import type { Call, Family } from './call';
import { wordsOf } from './word-bounds';

function word(call: Call): string {
  const string = call.text(0);
  const index = call.position(1) - 1;
  const words = wordsOf(string);
  return string.slice(words.start(index), words.end(index));
}

function subword(call: Call): string {
  const string = call.text(0);
  const first = call.position(1) - 1;
  const words = wordsOf(string);
  const last = words.count(first + call.count(2, string.length)) - 1;
  return last < first ? '' : string.slice(words.start(first), words.end(last));
}

function deleteWords(call: Call): string {
  const string = call.text(0);
  const first = call.position(1) - 1;
  const words = wordsOf(string);
  const before = string.slice(0, words.start(first));
  return call.has(2) ? before + string.slice(words.start(first + call.count(2))) : before;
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
  const words = wordsOf(string);
  let result = string.slice(words.start(0), words.end(0));
  for (let i = 1, count = words.count(); i < count; i++) {
    result += gap + string.slice(words.start(i), words.end(i));
    checkLength(result.length);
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
      const start = wordsOf(string).start(call.position(1) - 1);
      return start < string.length ? start + 1 : 0;
    },
  ],
  WORDLENGTH: [2, 2, (call) => word(call).length],
  WORDPOS: [2, 3, (call) => wordPosition(call.text(0), call.text(1), call.position(2))],
  WORDS: [1, 1, (call) => wordsOf(call.text(0)).count()],
};
