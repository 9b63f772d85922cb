import { compileSearch } from '../../search/searcher';
import type { Match, Scanner, Searcher, SearchSpec } from '../../search/spec';
import type { Highlight } from '../../session/highlight';
import { excerpt, Refusal } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import type { Chunk } from '../../text/chunk';
import type { Extent } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { penAt, type Pen } from '../../text/pens';
import type { LineTest } from '../chaining';
import type { EditContext } from '../command';
import type { Token } from '../grammar/tokens';
import { selectLines, resolveLines } from '../line-selection';
import type { MarkedLines } from '../line/marked';
import type { Direction, PenCriteria, SearchOperands } from './operands';
import { specOf } from './strings';

export interface Pattern {
  readonly string: Token;
  readonly spec: SearchSpec;
  readonly searcher: Searcher;
}

/** One search, as RFIND repeats it. */
export interface Search {
  readonly operands: SearchOperands;
  /** Without one, every selected line counts as found. */
  readonly pattern: Pattern | undefined;
  /** It is for the lines that lack the string. */
  readonly negative: boolean;
  readonly direction: Direction;
  /** It grows and shrinks with the lines that the search adds and removes. */
  marked: MarkedLines | undefined;
}

/** Where an action leaves things. Offsets are into the line that is `linesDown` below the one acted on. */
export interface Rest {
  readonly linesDown?: number;
  readonly cursor: number;
  /** Where a repeat goes on from. */
  readonly resume: number;
  readonly highlight?: Match;
}

/** What a search command does with what it finds. */
export interface Action {
  /** Starts the message, as in "Found 'A' 3 times". */
  readonly done: string;
  /** It acts on a line once, however many matches the line has. */
  readonly wholeLine: boolean;
  /** It shows an excluded line that it acts on, unless MX or DX says otherwise. */
  readonly reveals: boolean;
  /** Lines on which it would do nothing, and that are therefore not searched. */
  readonly passesOver?: LineTest;
  /** Without a string, or in a negative search, the match is empty and in column 1. */
  apply(line: LineDraft, match: Match): Rest | void;
  /**
   * Acts on every match of a line and returns how many there were. Without it, `apply` is called on each. `restAt` is
   * given for the first line alone, and is told where its first match leaves things.
   */
  readonly applyToAll?: (line: LineDraft, searcher: Scanner, restAt?: (rest: Rest) => void) => number;
  /** Shows what `applyToAll` has put in place of the matches. */
  readonly highlight?: Highlight;
  /** Ends work that takes more than one line. The lines acted on lie in the extent, and have `Flag.found`. */
  finish?(actedOn: Extent): Promise<void>;
}

export interface SearchStyle {
  readonly negative?: boolean;
  /** A range without NEXT, FIRST and the like means ALL. */
  readonly rangeMeansAll?: boolean;
  /** Pending C and M commands wait, instead of giving the range. */
  readonly ignoresMarked?: boolean;
}

export function prepareSearch(context: EditContext, operands: SearchOperands, style: SearchStyle = {}): Search {
  const { edit } = context;
  const { string } = operands;
  const spec = string && specOf(edit, string, operands);
  const { marked, ranged } = style.ignoresMarked ? resolveLines(edit, operands) : selectLines(context, operands);
  const direction = operands.direction ?? (!string || (ranged && style.rangeMeansAll) ? 'ALL' : 'NEXT');
  if (edit.view.hide && operands.excluded === 'X' && operands.exclusion === 'DX' && direction !== 'ALL')
    throw new Refusal('The cursor has no row to go to in hidden lines; add ALL, or use HIDE OFF');
  return {
    operands,
    pattern: string && spec && { string, spec, searcher: compileSearch(spec) },
    negative: style.negative ?? false,
    direction,
    marked,
  };
}

/** The string as messages quote it. */
export function quoted({ string }: Pattern): string {
  return string.word === undefined ? excerpt(string.raw) : `'${excerpt(string.text)}'`;
}

/** The lines of a chunk that hold the string. A regular expression may never finish, so it runs where Esc can end it. */
export function linesWithString(
  { host, work }: Workspace,
  pattern: Pattern,
  chunk: Chunk,
): number[] | Promise<number[]> {
  if (pattern.spec.kind !== 'regex') return pattern.searcher.matchingLines(chunk.block);
  return host.searchApart(pattern.spec, chunk.block).catch((error: unknown) => {
    work.check();
    throw error;
  });
}

/** The colour of a match that is all in one. */
export function solidPen(pens: string | undefined, { start, end }: Match): Pen | undefined {
  const pen = penAt(pens, start);
  for (let offset = start + 1; offset < end; offset++) if (penAt(pens, offset) !== pen) return undefined;
  return pen;
}

function isInPens({ pens: wanted, negated }: PenCriteria, pens: string | undefined, match: Match): boolean {
  const pen = solidPen(pens, match);
  return (pen !== undefined && (wanted.includes(pen) || wanted.includes('SOLID'))) !== negated;
}

function inColour(searcher: Searcher, criteria: PenCriteria, pens: string | undefined): Searcher {
  const first = (match: Match | undefined, another: (after: Match) => Match | undefined): Match | undefined => {
    while (match && !isInPens(criteria, pens, match)) match = another(match);
    return match;
  };
  return {
    matchingLines: (run) => searcher.matchingLines(run),
    next: (line, from) => first(searcher.next(line, from), ({ start }) => searcher.next(line, start + 1)),
    previous: (line, before) => first(searcher.previous(line, before), ({ start }) => searcher.previous(line, start)),
  };
}

/** The matches of a line from left to right, none overlapping another. */
export function* matchesIn(text: string, searcher: Scanner): Generator<Match> {
  for (let match = searcher.next(text, 0); match; match = searcher.next(text, Math.max(match.end, match.start + 1)))
    yield match;
}

function onOneSide(searcher: Searcher, side: 'LEFT' | 'RIGHT', isRegex: boolean): Searcher {
  const only = (line: string): Match | undefined => {
    if (side === 'LEFT') return searcher.next(line, 0);
    return isRegex ? Array.from(matchesIn(line, searcher)).at(-1) : searcher.previous(line, Infinity);
  };
  const onlyIf = (line: string, test: (start: number) => boolean): Match | undefined => {
    const match = only(line);
    return match && test(match.start) ? match : undefined;
  };
  return {
    matchingLines: (run) => searcher.matchingLines(run),
    next: (line, from) => onlyIf(line, (start) => start >= from),
    previous: (line, before) => onlyIf(line, (start) => start < before),
  };
}

/** The searcher for one line, which heeds the colour operands, LEFT and RIGHT. */
export function searcherFor({ inPens, side }: SearchOperands, pattern: Pattern, pens: string | undefined): Searcher {
  const coloured = inPens ? inColour(pattern.searcher, inPens, pens) : pattern.searcher;
  return side ? onOneSide(coloured, side, pattern.spec.kind === 'regex') : coloured;
}
