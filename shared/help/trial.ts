// Tries a string on sample lines with the editor's own engines. It may never return, so the window runs it in a worker.

import { mappingEnvironment } from '../commands/search/strings';
import { compileCalculation } from '../search/mapping/calculation';
import { compileMapping } from '../search/mapping/mapping';
import { compileReplacement } from '../search/replacement';
import { compileSearch } from '../search/searcher';
import type { Match, SearchSpec } from '../search/spec';
import { substituteAll } from '../search/substitute';
import { messageOf, plural, Refusal } from '../session/message';
import { columnOfOffset } from '../text/columns';

export type TrialKind = 'PICTURE' | 'REGEX' | 'MAPPING' | 'CALC';

/** What the editor lends to a trial. */
export interface TrialSettings {
  readonly kind: TrialKind;
  readonly ignoreCase: boolean;
  readonly wordCharacters: string;
  readonly shift: 'DS' | 'CS';
  /** SET variables, by their names in upper case. */
  readonly variables: ReadonlyMap<string, string | undefined>;
}

export interface Trial extends TrialSettings {
  /** Without its type letter and quotes. */
  readonly source: string;
  /** A change picture for what a search finds, or ''. */
  readonly change: string;
  readonly samples: readonly string[];
}

export interface SampleResult {
  readonly sample: string;
  readonly matches?: readonly Match[];
  readonly result?: string;
  readonly remark?: string;
  readonly error?: string;
}

export type TrialOutcome = { readonly results: readonly SampleResult[] } | { readonly error: string };

/** `number` counts the samples from 1. */
type Try = (sample: string, number: number) => Omit<SampleResult, 'sample'>;

const MOST_COLUMNS = 6;

function describeMatches(sample: string, matches: readonly Match[]): string {
  if (matches.length === 0) return 'not found';
  const columns = matches.slice(0, MOST_COLUMNS).map(({ start }) => columnOfOffset(sample, start));
  const where = `column${matches.length > 1 ? 's' : ''} ${columns.join(', ')}`;
  return matches.length > MOST_COLUMNS ? `${plural(matches.length, 'time')}, ${where}, …` : where;
}

function searching({ kind, source, change, ignoreCase, wordCharacters, shift }: Trial): Try {
  const spec: SearchSpec = {
    kind: kind === 'REGEX' ? 'regex' : 'picture',
    source,
    ignoreCase,
    wordCharacters,
    context: 'chars',
    left: 1,
    right: Infinity,
    anchored: false,
  };
  const searcher = compileSearch(spec);
  const replace = change === '' ? undefined : compileReplacement('picture', change, spec);
  return (sample) => {
    const matches: Match[] = [];
    const note = (found: string, match: Match): string => {
      matches.push(match);
      return replace?.(found) ?? found;
    };
    const { text, count } = substituteAll(sample, searcher, note, { shift, truncate: false });
    return { matches, remark: describeMatches(sample, matches), result: replace && count > 0 ? text : undefined };
  };
}

function mapping({ source, ignoreCase, variables }: Trial): Try {
  const environment = mappingEnvironment(ignoreCase, (name) => variables.get(name.toUpperCase()));
  const map = compileMapping(source, environment);
  return (sample, line) => ({ result: map(sample, { line, column: 1 }) });
}

function calculating({ source }: Trial): Try {
  const calculate = compileCalculation(source);
  return (sample, number) => {
    const [, sign, dot, digits] = /^ *([+-]?)(?:(\.)(?=[\da-f]+ *$)|(?=\d+ *$))(\w+)/i.exec(sample) ?? [];
    if (!digits) throw new Refusal('Write a whole number, such as 120, -7 or .FF');
    const initial = BigInt.asIntN(64, BigInt(dot ? `0x${digits}` : digits) * (sign === '-' ? -1n : 1n));
    const value = calculate(initial, { sequence: number, place: { line: number, column: 1 } });
    return { result: String(value), remark: `hex .${BigInt.asUintN(64, value).toString(16).toUpperCase()}` };
  };
}

const COMPILERS = { PICTURE: searching, REGEX: searching, MAPPING: mapping, CALC: calculating };

function orError<T>(work: () => T): T | { error: string } {
  try {
    return work();
  } catch (error) {
    return { error: messageOf(error).text };
  }
}

export function runTrial(trial: Trial): TrialOutcome {
  return orError(() => {
    const attempt = COMPILERS[trial.kind](trial);
    return { results: trial.samples.map((sample, at) => ({ sample, ...orError(() => attempt(sample, at + 1)) })) };
  });
}
