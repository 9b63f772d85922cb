import { countCharacters } from '../characters';
import { PatternError } from '../spec';
import { sliceCharacters } from './characters';
import { type Columns, gapsBetween, inOrder, type Span, WHOLE } from './columns';
import { type CaseCode, applyCaseCode } from './letter-case';

export interface MappingEnvironment {
  /** True under the profile's CASE T. */
  readonly ignoreCase: boolean;
  /** The value of a SET variable. `name` is in upper case. */
  variable(name: string): string | undefined;
  toEbcdic(character: string): number | undefined;
  fromEbcdic(byte: number): string;
  toAnsi(character: string): number | undefined;
  fromAnsi(byte: number): string;
}

/** Where a found string begins. Both count from 1. */
export interface MappingPlace {
  readonly line: number;
  readonly column: number;
}

/** The mapping of one found string, under way. Modes are kept here, not compiled in, because DV can set them. */
export interface Run {
  readonly found: string;
  readonly place: MappingPlace;
  readonly sequence: number;
  /** The parts of `found` that have been selected so far. */
  readonly referenced: Span[];
  result: string;
  caseCode: CaseCode;
  ignoreCase: boolean;
  /** How many more characters the steps may handle. */
  allowance: number;
}

export type Step = (run: Run) => void;

/** The largest width or count, and what a result may have beyond a few times the found string. */
export const MAX_WIDTH = 1_000_000;

export function startRun(found: string, place: MappingPlace, sequence: number, ignoreCase: boolean): Run {
  const allowance = 20 * MAX_WIDTH + 200 * found.length;
  return { found, place, sequence, referenced: [], result: '', caseCode: '<>', ignoreCase, allowance };
}

/** Call before building a string that may be many times longer than its parts. */
export function checkLength(run: Run, length: number): void {
  const limit = MAX_WIDTH + 4 * run.found.length;
  if (length > limit) throw new PatternError(`the result would be longer than ${limit} characters`);
}

export function spend(run: Run, characters: number): void {
  run.allowance -= characters;
  if (run.allowance < 0) throw new PatternError('the mapping does too much work on one string');
}

/** Auto-copy: an item that works on the result, and finds it empty, starts from the found string. */
function filledResult(run: Run): string {
  if (run.result === '') run.result = applyCaseCode(select(run, WHOLE), run.caseCode);
  return run.result;
}

/** The text that a copying item takes: from the found string, or from the result if the columns have a dot. */
export function select(run: Run, columns: Columns): string {
  const text = columns.dotted ? filledResult(run) : run.found;
  const length = countCharacters(text);
  const span = columns.span(length);
  if (columns.form === 'unreferenced') {
    const gaps = gapsBetween(run.referenced, length).map((gap) => sliceCharacters(text, gap.start, gap.end));
    run.referenced.push(span);
    return inOrder(gaps.join(''), columns);
  }
  if (!columns.dotted) run.referenced.push(span);
  return inOrder(sliceCharacters(text, span.start, span.end), columns);
}

/** A step that replaces the result by a function of it. */
export function modifyResult(change: (text: string, run: Run) => string): Step {
  return (run) => {
    run.result = change(filledResult(run), run);
  };
}

/** A step that replaces some columns of the result, if it has any of them, by a function of their text. */
export function modifyColumns(columns: Columns, change: (text: string, run: Run) => string): Step {
  if (columns === WHOLE) return modifyResult(change);
  return modifyResult((text, run) => {
    const { start, end } = columns.span(countCharacters(text));
    if (start === end) return text;
    const changed = change(sliceCharacters(text, start, end), run);
    return sliceCharacters(text, 0, start) + changed + sliceCharacters(text, end, Infinity);
  });
}

/** A step that appends a function of the selected text. Columns that don't exist add nothing. */
export function copyColumns(columns: Columns, convert: (text: string, run: Run) => string): Step {
  return (run) => {
    const text = select(run, columns);
    if (text !== '') run.result += convert(text, run);
  };
}
