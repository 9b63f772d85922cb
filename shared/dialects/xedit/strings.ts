// Strings as XEDIT reads and matches them, under CASE, HEX, ARBCHAR and VARBLANK.

import { literalText } from '../../commands/search/strings';
import { recase } from '../../search/characters';
import { compileSearch } from '../../search/searcher';
import type { Match, Searcher } from '../../search/spec';
import type { Reader } from '../reader';
import type { XeditState } from './state';

/** A letter or digit is no delimiter here, so that `C old new` is refused and not taken for something else. */
export const DELIMITER = /^[^\p{L}\p{N}\s]/u;

function meant({ edit, settings }: XeditState, typed: string): string {
  const digits = settings.hex ? /^X'(.*)'$/i.exec(typed)?.[1] : undefined;
  if (digits === undefined) return edit.capitalises ? recase(typed, 'upper') : typed;
  return literalText(edit, { raw: typed, text: digits, type: 'X', word: undefined, start: 0 });
}

/** Takes the text up to the delimiter, which may be left out at the end of the command. */
export function readUpTo(state: XeditState, operands: Reader, delimiter: string): string {
  const { rest } = operands;
  const end = rest.indexOf(delimiter);
  operands.rest = end < 0 ? '' : rest.slice(end + delimiter.length);
  return meant(state, end < 0 ? rest : rest.slice(0, end));
}

/** Takes all that follows the one blank after the command's name. */
export function readText(state: XeditState, operands: Reader): string {
  const text = operands.rest.replace(/^ /, '');
  operands.rest = '';
  return meant(state, text);
}

export interface Pattern {
  /** A line is searched as if it ended with so many blanks. */
  readonly padding: string;
  next(text: string, from: number): Match | undefined;
}

/** The blanks between two words stand for any number. */
function withVariableBlanks(source: string): string {
  const escaped = (word: string): string => word.replace(/[!-/:-@[-`{-~]/g, '\\$&');
  return escaped(source).replace(/(?<=[^ ]) +(?=[^ ])/g, ' +');
}

function searcherOf({ edit: { options } }: XeditState, source: string, variableBlanks: boolean): Searcher {
  return compileSearch({
    kind: variableBlanks ? 'regex' : 'text',
    source: variableBlanks ? withVariableBlanks(source) : source,
    ignoreCase: options.case === 'T',
    context: 'chars',
    wordCharacters: options.wordLine,
    left: 1,
    right: Infinity,
    anchored: false,
  });
}

/** The pieces between arbitrary characters are each found once, as far left as can be, so nothing backtracks. */
export function patternOf(state: XeditState, source: string, variableBlanks = false): Pattern {
  const { arbchar, arbitrary } = state.settings;
  const pieces = arbchar ? source.split(arbitrary) : [source];
  const searchers = pieces.filter(Boolean).map((piece) => searcherOf(state, piece, variableBlanks));
  const [openLeft, openRight] = [pieces[0] === '', pieces.length > 1 && pieces.at(-1) === ''];
  return {
    padding: (!openRight && /[^ ]( +)$/.exec(source)?.[1]) || '',
    next(text, from) {
      let [start, end] = [openLeft ? from : -1, from];
      for (const searcher of searchers) {
        const match = searcher.next(text, end);
        if (!match) return undefined;
        if (start < 0) start = match.start;
        end = match.end;
      }
      return { start, end: openRight ? text.length : end };
    },
  };
}
