import type { Coloured, Grammar, Language, Token } from '../grammar';
import { Scanner } from '../scanner';
import { DIRECTIVES, FIGURATIVE_CONSTANTS, KEYWORDS, USAGES } from './cobol-words';
import { takeSql } from './sql';

/** What the words so far make of the next ones. A `remark` is the free text after AUTHOR and its kin. */
type Expecting = 'code' | 'picture' | 'function' | 'program' | 'translator' | 'sql' | 'command' | 'remark';

interface State {
  readonly free: boolean;
  readonly expecting: Expecting;
}

const INDICATOR_COLUMN = 7;
const LAST_COLUMN = 72;

const WORD = /[\p{L}\p{N}][\p{L}\p{N}_-]*/uy;
// With the `i` flag a pattern that holds \p{L} takes some 10 ms to compile, which would show at every start.
const HEADING_NAME = /[\p{L}\p{N}_-]+(?:\.(?!\S)| +[Ss][Ee][Cc][Tt][Ii][Oo][Nn]\b)/uy;
const NUMBER = /[+-]?(?:\d+(?:[.,]\d+)?|\.\d+)(?:[Ee][+-]?\d+)?(?![\p{L}\p{N}_-])/uy;
/** A literal that is continued has no closing quote, and opens again on the next line. */
const LITERAL = /(?:[NU]X|[XZNGUB])?(?:"[^"]*"?|'[^']*'?)/iy;
/** A period, comma or semicolon belongs to a picture unless a blank follows. */
const PICTURE = /(?:[^\s.,;]|[.,;](?=\S))+/y;
const REMARK = /(?:AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS) *\./iy;
const DIRECTIVE_LINE = /\s*(?:>>|\$(?:SET|IF|ELSE|END)\b|(?:CBL|PROCESS) +[A-Z])/iy;
const FORMAT_DIRECTIVE = /(?:>> ?SOURCE|SOURCEFORMAT)\b.{0,30}?\b(FREE|FIXED)\b/i;

const AFTER_WORD = new Map<string, Expecting>([
  ['PIC', 'picture'],
  ['PICTURE', 'picture'],
  ['FUNCTION', 'function'],
  ['PROGRAM-ID', 'program'],
  ['EXEC', 'translator'],
]);

function tokenOf(word: string): Token | undefined {
  if (KEYWORDS.has(word)) return 'keyword';
  if (USAGES.has(word)) return 'type';
  if (FIGURATIVE_CONSTANTS.has(word)) return 'number';
  return DIRECTIVES.has(word) ? 'directive' : undefined;
}

/** Between EXEC CICS and END-EXEC the words outside parentheses are the command's. */
function takeCommand(scanner: Scanner): void {
  if (scanner.take(LITERAL, 'string') || scanner.take(NUMBER, 'number')) return;
  const { text, at } = scanner;
  const before = text.slice(Math.max(0, at - LAST_COLUMN), at);
  const isArgument = before.lastIndexOf('(') > before.lastIndexOf(')');
  if (!scanner.takeWord(WORD, (word) => (isArgument ? tokenOf(word) : 'keyword'))) scanner.step('operator');
}

function takeCode(scanner: Scanner, expecting: Expecting): Expecting {
  if (scanner.take(LITERAL, 'string') || scanner.take(NUMBER, 'number')) return 'code';
  const named = expecting === 'function' ? 'function' : expecting === 'program' ? 'label' : undefined;
  const word = scanner.takeWord(WORD, (spelling) => named ?? tokenOf(spelling));
  if (word) return AFTER_WORD.get(word) ?? 'code';
  scanner.step('operator');
  return expecting;
}

function takeNext(scanner: Scanner, expecting: Expecting): Expecting {
  if (scanner.blanks() || scanner.take(/\*>[^]*/y, 'comment')) return expecting;
  switch (expecting) {
    case 'picture':
      if (scanner.take(/IS\b/iy, 'keyword')) return expecting;
      scanner.take(PICTURE, 'type');
      return 'code';
    case 'translator':
      return scanner.takeWord(WORD, () => 'directive')?.startsWith('SQL') ? 'sql' : 'command';
    case 'sql':
    case 'command':
      if (scanner.take(/END-EXEC\b/iy, 'directive')) return 'code';
      if (expecting === 'sql') takeSql(scanner, WORD);
      else takeCommand(scanner);
      return expecting;
    default:
      return takeCode(scanner, expecting);
  }
}

/** Takes what only the start of a line can be: a paragraph's or section's name, or a remark. */
function takeHeading(scanner: Scanner, { free, expecting }: State): Expecting {
  const indent = scanner.blanks()?.length ?? 0;
  const inAreaA = indent < (free ? 8 : 4) && !scanner.done;
  if (expecting === 'remark' && !free && !inAreaA) {
    scanner.rest('comment');
    return expecting;
  }
  if (expecting !== 'code' && expecting !== 'remark') return expecting;
  if (scanner.take(REMARK, 'keyword')) {
    scanner.rest('comment');
    return 'remark';
  }
  if (inAreaA && scanner.peek(HEADING_NAME) && !scanner.peek(/PROGRAM-ID/iy))
    scanner.takeWord(WORD, (word) => tokenOf(word) ?? 'label');
  return 'code';
}

/** Takes the sequence area and the indicator, or the whole of a comment line. */
function takeMargin(scanner: Scanner): void {
  // A tab stands for the margin.
  if (scanner.take(/ {0,6}\t/y)) return;
  scanner.throughColumn(INDICATOR_COLUMN - 1, 'sequence');
  if (scanner.take(/[*/][^]*/y, 'comment') || scanner.peek(DIRECTIVE_LINE)) return;
  if (!scanner.take(/[-D]/iy, 'directive') && !scanner.take(/\s/y)) scanner.step('invalid');
}

function colour(text: string, state: State): Coloured<State> {
  const scanner = new Scanner(text, state.free ? undefined : LAST_COLUMN);
  if (!state.free && !scanner.peek(DIRECTIVE_LINE)) takeMargin(scanner);
  if (scanner.peek(DIRECTIVE_LINE)) {
    const format = FORMAT_DIRECTIVE.exec(scanner.text)?.[1]?.toUpperCase();
    scanner.rest('directive');
    return scanner.finish(format ? { ...state, free: format === 'FREE' } : state);
  }
  let expecting = takeHeading(scanner, state);
  while (!scanner.done) expecting = takeNext(scanner, expecting);
  return scanner.finish(expecting === state.expecting ? state : { ...state, expecting });
}

function grammarFor(free: boolean): Grammar<State> {
  return {
    start: { free, expecting: 'code' },
    colour,
    same: (a, b) => a.free === b.free && a.expecting === b.expecting,
  };
}

const [FIXED, FREE] = [grammarFor(false), grammarFor(true)];

/** Free format is often chosen by a compiler option, so the text must show it. */
function isFree(head: readonly string[]): boolean {
  const format = FORMAT_DIRECTIVE.exec(head.slice(0, 3).join('\n'))?.[1];
  if (format) return format.toUpperCase() === 'FREE';
  if (head.some((line) => /^ {0,5}(IDENTIFICATION|ID|DATA|PROCEDURE) +DIVISION/i.test(line))) return true;
  return head.filter((line) => /^ {0,5}\*>|^[^\t]{6}[^\s*/$dD-]/u.test(line)).length * 3 > head.length;
}

const HEADING = /^(.{6} )?\s*((IDENTIFICATION|ID) +DIVISION *\.|PROGRAM-ID *\.)/i;
const DATA_ENTRY = /^(.{6} )?\s*\d\d? +[\w:-]+ +PIC(TURE)? /i;

export const COBOL: Language = {
  names: ['COBOL'],
  logic: { opens: ['EVALUATE'], closes: ['END-EVALUATE'], ifEnd: 'END-IF', closesAll: '.' },
  extensions: ['CBL', 'COB', 'COBOL', 'CPY', 'COPY', 'COPYBOOK', 'CBLLE', 'SQB', 'PCO'],
  recognises(head) {
    const code = head.filter((line) => !/^.{6}[*/]|^\s*(\*>|>>|CBL |PROCESS )/.test(line)).slice(0, 5);
    if (code.length === 0) return /^( {6}|\d{6})[*/]/.test(head[0] ?? '');
    return HEADING.test(code[0] ?? '') || code.some((line) => DATA_ENTRY.test(line));
  },
  grammar: (head) => (isFree(head) ? FREE : FIXED),
};
