import { offsetAfter, unitsAt } from './characters';
import { literal, type Pattern, sequence } from './pattern';
import { picturePattern } from './picture';
import { prefilterOf } from './prefilter';
import { parseRegex } from './regex/parser';
import { type LineRun, type Match, PatternError, type Searcher, type SearchSpec } from './spec';
import { translate } from './translate';
import { wordMembers } from './words';

interface ParsedSearch {
  readonly pattern: Pattern;
  /** Only the RegExp's `i` flag can make a back-reference ignore case. */
  readonly needsCaseFlag?: boolean;
  /** The match must begin where the search does. */
  readonly sticky?: boolean;
}

/** The part of a line that is searched. */
interface Columns {
  /** The line, up to one character past the right column: enough to tell a word's end, or the line's. */
  readonly text: string;
  readonly start: number;
  readonly cut: boolean;
}

/** How far back `previous` looks at first, in UTF-16 units. */
const FIRST_STRIDE = 64;

function parse(spec: SearchSpec): ParsedSearch {
  if (spec.source === '') throw new PatternError('The search string is empty');
  if (spec.kind === 'regex') return parseRegex(spec.source, spec.ignoreCase);
  if (spec.kind === 'picture') return { pattern: picturePattern(spec) };
  return { pattern: sequence(Array.from(spec.source, (character) => literal(character, spec.ignoreCase))) };
}

/** RegExp source for what must stand before and after a match. A prefix or suffix is never the whole word. */
function wordEdges({ context, wordCharacters }: SearchSpec): { before: string; after: string } {
  if (context === 'chars') return { before: '', after: '' };
  const word = `[${wordMembers(wordCharacters)}]`;
  return {
    before: context === 'suffix' ? `(?<=${word})` : `(?<!${word})`,
    after: context === 'prefix' ? `(?=${word})` : `(?!${word})`,
  };
}

/** The engine compiles a RegExp on first use, and gives up on one that is too large or backtracks too deep. */
function execute(regExp: RegExp, text: string, from: number): RegExpExecArray | null {
  regExp.lastIndex = from;
  try {
    return regExp.exec(text);
  } catch {
    throw new PatternError('The search string is too complex for a line of this length');
  }
}

function regExpOf(source: string, flags: string): RegExp {
  try {
    const regExp = new RegExp(source, flags);
    regExp.test('');
    return regExp;
  } catch {
    throw new PatternError('The search string is too large or too complex');
  }
}

class PatternSearcher implements Searcher {
  private readonly inWholeLine: RegExp;
  /** Leaves the last character of the text unmatched. */
  private readonly inCutLine: RegExp;
  private readonly keeps: readonly string[];
  /** With `\K` a match starts later than the RegExp's, so the word's edge is tested afterwards. */
  private readonly keptEdge: RegExp;
  private readonly prefilter: RegExp;
  private readonly prefilterIsExact: boolean;
  private latestLine = '';
  private latestColumns: Columns;

  constructor(private readonly spec: SearchSpec) {
    const { pattern, needsCaseFlag, sticky } = parse(spec);
    const { source, keeps } = translate(pattern);
    const { before, after } = wordEdges(spec);
    const flags = `u${needsCaseFlag ? 'i' : ''}`;
    const lineFlags = `${flags}${spec.anchored || sticky ? 'y' : 'g'}${keeps.length > 0 ? 'd' : ''}`;
    const inContext = `${keeps.length > 0 ? '' : before}${source}${after}`;
    this.inWholeLine = regExpOf(inContext, lineFlags);
    this.inCutLine = spec.right === Infinity ? this.inWholeLine : regExpOf(`${inContext}(?!$)`, lineFlags);
    this.keeps = keeps;
    this.keptEdge = regExpOf(keeps.length > 0 ? before : '', 'uy');
    const prefilter = prefilterOf(pattern);
    const anywhere = spec.left === 1 && spec.right === Infinity && !this.inWholeLine.sticky;
    this.prefilter = regExpOf(prefilter.source, `${flags}g`);
    this.prefilterIsExact = prefilter.exact && anywhere && spec.context === 'chars';
    this.latestColumns = this.measure('');
  }

  next(line: string, from: number): Match | undefined {
    const { text, start, cut } = this.columnsOf(line);
    if (this.spec.anchored && from > start) return undefined;
    const regExp = cut ? this.inCutLine : this.inWholeLine;
    let offset = Math.max(from, start);
    // From the middle of a surrogate pair a RegExp would step back.
    if (offset > 0 && unitsAt(text, offset - 1) === 2) offset++;
    while (offset <= text.length) {
      const found = execute(regExp, text, offset);
      if (!found) return undefined;
      const end = found.index + found[0].length;
      if (this.keeps.length === 0) return { start: found.index, end };
      const kept = Math.min(end, this.keptStart(found));
      if (execute(this.keptEdge, text, kept)) return { start: kept, end };
      if (regExp.sticky) return undefined;
      offset = found.index + unitsAt(text, found.index);
    }
    return undefined;
  }

  previous(line: string, before: number): Match | undefined {
    if (this.spec.kind === 'regex') {
      const leftmost = this.next(line, 0);
      return leftmost && leftmost.start < before ? leftmost : undefined;
    }
    let end = Math.min(before, line.length);
    for (let stride = FIRST_STRIDE; end > 0; stride *= 2) {
      const start = Math.max(0, end - stride);
      const match = this.lastBetween(line, start, end);
      if (match) return match;
      end = start;
    }
    return undefined;
  }

  matchingLines({ text, starts }: LineRun): number[] {
    const lines: number[] = [];
    const count = starts.length - 1;
    for (let index = 0; index < count; index++) {
      const hit = execute(this.prefilter, text, starts[index] ?? 0);
      if (!hit) break;
      while (index < count && (starts[index + 1] ?? 0) <= hit.index) index++;
      if (index === count) break;
      const end = (starts[index + 1] ?? 0) - 1;
      const certain = this.prefilterIsExact && this.prefilter.lastIndex <= end;
      if (certain || this.next(text.slice(starts[index], end), 0)) lines.push(index);
    }
    return lines;
  }

  private lastBetween(line: string, start: number, end: number): Match | undefined {
    let last: Match | undefined;
    for (let match = this.next(line, start); match && match.start < end; match = this.next(line, match.start + 1)) {
      last = match;
    }
    return last;
  }

  private keptStart(found: RegExpExecArray): number {
    return this.keeps.reduce((start, name) => Math.max(start, found.indices?.groups?.[name]?.[0] ?? 0), found.index);
  }

  /** Remembers the latest line, so that stepping through a long one counts its columns once. */
  private columnsOf(line: string): Columns {
    if (line !== this.latestLine) this.latestColumns = this.measure(line);
    // Even for an equal line: comparing a string with itself takes no time, and with its twin a full pass.
    this.latestLine = line;
    return this.latestColumns;
  }

  private measure(line: string): Columns {
    const { left, right } = this.spec;
    const reachesLeft = left === 1 || offsetAfter(line, left - 2) < line.length;
    const start = left === 1 ? 0 : reachesLeft ? offsetAfter(line, left - 1) : Infinity;
    const end = offsetAfter(line, right);
    const cut = end < line.length;
    return { text: cut ? line.slice(0, end + unitsAt(line, end)) : line, start, cut };
  }
}

/** Throws PatternError if the search string, or the WORD line that it needs, is malformed. */
export function compileSearch(spec: SearchSpec): Searcher {
  return new PatternSearcher(spec);
}
