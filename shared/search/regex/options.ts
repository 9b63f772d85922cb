import type { ClassOptions } from './classes';
import type { Newline } from './line-breaks';
import type { Reader } from './reader';

export interface Options extends ClassOptions {
  readonly duplicateNames: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
  readonly ungreedy: boolean;
  readonly extended: boolean;
  readonly newline: Newline;
  /** What `\R` matches. */
  readonly lineBreaks: Newline;
}

const LETTERS: Readonly<Record<string, keyof Options>> = {
  i: 'ignoreCase',
  J: 'duplicateNames',
  m: 'multiline',
  s: 'dotAll',
  U: 'ungreedy',
  x: 'extended',
};

const NEWLINES: readonly Newline[] = ['CR', 'LF', 'CRLF', 'ANYCRLF', 'ANY'];

/** Text is always Unicode, and PCRE's limits and optimisations have no counterpart, so those settings hold as it is. */
const SETTING =
  /\(\*(CR|LF|CRLF|ANYCRLF|ANY|BSR_(?:ANYCRLF|UNICODE)|UCP|UTF(?:8|16|32)?|NO_(?:AUTO_POSSESS|START_OPT)|LIMIT_(?:MATCH|RECURSION)=\d+)\)/y;

/** Reads the `(*..)` settings that may open a regular expression. */
export function initialOptions(reader: Reader, ignoreCase: boolean): Options {
  let unicode = false;
  let newline: Newline = 'LF';
  let lineBreaks: Newline = 'ANY';
  for (let setting = reader.take(SETTING); setting; setting = reader.take(SETTING)) {
    unicode ||= setting === 'UCP';
    newline = NEWLINES.find((name) => name === setting) ?? newline;
    if (setting.startsWith('BSR')) lineBreaks = setting === 'BSR_ANYCRLF' ? 'ANYCRLF' : 'ANY';
  }
  const unset = { duplicateNames: false, multiline: false, dotAll: false, ungreedy: false, extended: false };
  return { ...unset, ignoreCase, unicode, newline, lineBreaks };
}

/** Applies the letters of `(?im-sx)`. */
export function withOptionLetters(reader: Reader, options: Options, letters: string): Options {
  let result = options;
  let on = true;
  for (const letter of letters) {
    if (letter === '-') on = false;
    else result = { ...result, [LETTERS[letter] ?? reader.fail(`There is no option (?${letter})`)]: on };
  }
  return result;
}
