// IBM's operands of FIND, SEEK, CHANGE and EXCLUDE, made into a search of the editor's.

import { encodingNamed, type Encoding } from '../../codec/encoding';
import { searchMemoryOf } from '../../commands/search/memory';
import { columnsOf, type SearchOperands } from '../../commands/search/operands';
import { orPrevious } from '../../commands/search/repeat';
import type { Pattern, Search } from '../../commands/search/search';
import { specOf } from '../../commands/search/strings';
import { compileSearch } from '../../search/searcher';
import type { Searcher, SearchSpec } from '../../search/spec';
import type { EditSession } from '../../session/edit-session';
import { excerpt } from '../../session/message';
import { characterCount, padToLength } from '../../text/columns';
import { Failed } from '../return-codes';
import type { Editing } from './editing';
import { isLabel, wordsOf, type Call, type Word } from './statement';

const KEYWORDS = new Map<string | undefined, SearchOperands>([
  ...(['NEXT', 'PREV', 'FIRST', 'LAST', 'ALL'] as const).map((direction) => [direction, { direction }] as const),
  ...['CHARS', 'CHAR'].map((word) => [word, { context: 'CHARS' }] as const),
  ...['PREFIX', 'PRE'].map((word) => [word, { context: 'PREFIX' }] as const),
  ...['SUFFIX', 'SUF'].map((word) => [word, { context: 'SUFFIX' }] as const),
  ['WORD', { context: 'WORD' }],
  ...['X', 'EX'].map((word) => [word, { excluded: 'X' }] as const),
  ['NX', { excluded: 'NX' }],
]);

const isNumber = ({ word }: Word): boolean => /^\d+$/.test(word ?? '');

/** A macro was written for EBCDIC, in which X'40' is a blank and digits sort after letters. */
export function ebcdicOf({ collation }: EditSession): Encoding {
  return collation.encode(' ')?.[0] === 0x40 ? collation : encodingNamed('IBM-1140');
}

/** The same string for the editor, whose pictures have `codes` that are plain characters to IBM. */
export function editorString(edit: EditSession, string: Word, codes: RegExp): Word {
  const { type, text, raw } = string;
  if (string.word !== undefined && /^['"]/.test(raw)) throw new Failed(12, `${excerpt(raw)} has no closing quote`);
  if (type === 'P') return { ...string, text: text.replace(codes, '\\$&') };
  if (type !== 'X') return string;
  if (!/^([\da-f]{2})*$/i.test(text)) throw new Failed(12, `${excerpt(raw)} must hold pairs of hexadecimal digits`);
  const bytes = Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16));
  return { ...string, type: 'C', text: ebcdicOf(edit).decode(bytes) };
}

/** Whether a match may lie, in part, beyond the end of a line. */
export function reachesPadding({ kind, source }: SearchSpec): boolean {
  return kind === 'text' ? source.endsWith(' ') : kind === 'picture' && /[ =-]$/.test(source);
}

/** Every line is blank to the width of the data. */
function onPaddedLines(searcher: Searcher, width: number): Searcher {
  const next: Searcher['next'] = (line, from) => searcher.next(padToLength(line, width), from);
  return {
    next,
    previous: (line, before) => searcher.previous(padToLength(line, width), before),
    matchingLines: ({ text, starts }) =>
      Array.from({ length: starts.length - 1 }, (_, i) => i).filter((i) =>
        next(text.slice(starts[i], (starts[i + 1] ?? 1) - 1), 0),
      ),
  };
}

function patternOf(editing: Editing, typed: Word, operands: SearchOperands): Pattern {
  const { edit } = editing;
  const previous = searchMemoryOf(edit).search?.pattern?.string;
  const string: Word = orPrevious(editorString(edit, typed, /[%&[\]{}\\]/g), previous);
  if (string.text === '') throw new Failed(12, 'The search string is empty');
  const usual = specOf(edit, string, { context: 'CHARS', ...operands });
  const right = operands.columns || !editing.sequenceField ? usual.right : Math.min(usual.right, editing.width);
  const spec = { ...usual, right, ignoreCase: string.type !== 'C' && !string.heedsCase };
  if (spec.kind === 'text' && characterCount(spec.source) > spec.right - spec.left + 1)
    throw new Failed(12, `${excerpt(string.raw)} is wider than the columns`);
  const searcher = compileSearch(spec);
  return { string, spec, searcher: reachesPadding(spec) ? onPaddedLines(searcher, editing.width) : searcher };
}

/** Where strings are lacking, numbers stand for them, and then labels and keywords. */
function stringsAmong(words: readonly Word[], wanted: number): Word[] {
  const rank = (word: Word): number => (isNumber(word) ? 1 : isLabel(word.word) ? 2 : KEYWORDS.has(word.word) ? 3 : 0);
  const chosen = [...words].sort((a, b) => rank(a) - rank(b)).slice(0, wanted);
  return words.filter((word) => chosen.includes(word));
}

/** The search, and CHANGE's second string. With `stringless`, ALL or a range needs no string. */
export function readSearch(
  { editing, name, operands: text }: Call,
  wanted: 1 | 2,
  stringless = false,
): { search: Search; replacement: Word | undefined } {
  const words = wordsOf(text);
  const bare = stringless && words.length > 0 && words.every(({ word }) => KEYWORDS.has(word) || isLabel(word));
  const strings = bare ? [] : stringsAmong(words, wanted);
  if (!bare && strings.length < wanted)
    throw new Failed(12, `${name} needs ${wanted > 1 ? 'two strings' : 'a string'}`);
  const chosen: SearchOperands = {};
  const [numbers, labels]: [number[], { label: string }[]] = [[], []];
  for (const word of words.filter((it) => !strings.includes(it))) {
    const keyword = KEYWORDS.get(word.word);
    if (keyword && Object.keys(keyword).every((key) => !(key in chosen))) Object.assign(chosen, keyword);
    else if (isNumber(word) && numbers.length < 2) numbers.push(Number(word.raw));
    else if (isLabel(word.word) && labels.length < 2) labels.push({ label: word.word ?? '' });
    else throw new Failed(12, `${excerpt(word.raw)} is one operand too many for ${name}`);
  }
  const columns = columnsOf(numbers.sort((a, b) => a - b));
  const operands = { ...chosen, columns, range: labels.length > 0 ? { labels, either: false } : undefined };
  const pattern = strings[0] && patternOf(editing, strings[0], operands);
  const direction = operands.direction ?? (pattern ? 'NEXT' : 'ALL');
  return { search: { operands, pattern, negative: false, direction, marked: undefined }, replacement: strings[1] };
}
