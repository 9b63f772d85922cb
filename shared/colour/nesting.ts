// HILITE LOGIC and PAREN: what belongs together gets one colour, which goes by how deep it lies.

import type { Coloured, Grammar, Logic, Run, Token } from './grammar';

/** The colours of four levels, which then repeat. Neighbours differ in every theme. */
const LEVELS: readonly Token[] = ['variable', 'number', 'string', 'type'];
/** Blocks that open beyond this depth are not counted. */
const DEEPEST = 500;
const NOT_CODE = new Set<Token | undefined>(['comment', 'sequence', 'data']);
const PIECE = /[(){};,.]|[^\s(){};,.]+/g;

/** For a language that has no logic of its own. */
const BRACES: Logic = { opens: ['{'], closes: ['}'] };

interface Wanted {
  readonly blocks: boolean;
  readonly ifs: boolean;
  readonly parentheses: boolean;
}

interface Nesting {
  readonly inner: unknown;
  /** What is open, the outermost first: `b` a block, and `i` an IF. */
  open: string;
  parentheses: number;
  /** Where the last word left a statement: `awaited` after THEN or ELSE. */
  statement: 'awaited' | 'begun' | 'ended';
  /** The lines above were not read, so nothing is known to be unmatched. */
  readonly midway: boolean;
}

export interface NestedLine extends Coloured<Nesting> {
  /** The offset of the first thing that closes what was never opened. */
  readonly unmatched: number | undefined;
}

/** A depth from 0, or -1 for what has no partner. */
type Level = number;

/** Follows one line. */
class Walk {
  private last = '';

  constructor(
    readonly state: Nesting,
    private readonly logic: Logic,
    private readonly wanted: Wanted,
  ) {}

  /** Undefined for a piece that is not to be coloured. */
  take(piece: string, isKeyword: boolean): Level | undefined {
    const { state, logic, wanted } = this;
    const word = isKeyword || !/^\w/.test(piece) ? piece.toUpperCase() : '';
    this.last = piece;
    if (piece === ';') return this.endStatement();
    if (word === logic.closesAll) state.open = '';
    if (logic.ifEnd === undefined) this.follow(word);
    if (piece === '(') return wanted.parentheses ? state.parentheses++ : undefined;
    if (piece === ')') return !wanted.parentheses ? undefined : state.parentheses > 0 ? --state.parentheses : -1;
    if (logic.opens.includes(word)) return this.push('b');
    if (logic.closes.includes(word)) return this.find('b', true);
    if (logic === BRACES) return undefined;
    if (word === 'IF') return this.push('i');
    if (word === 'ELSE') return this.find('i', logic.ifEnd === undefined);
    return word === logic.ifEnd ? this.find('i', true) : undefined;
  }

  endLine(): void {
    if (this.logic.lineEndsStatement && this.last !== ',') this.endStatement();
  }

  private endStatement(): undefined {
    if (this.state.statement === 'begun') this.state.statement = 'ended';
  }

  /** An IF without an end of its own is over once a statement follows that is not its THEN or ELSE. */
  private follow(word: string): void {
    const { state } = this;
    const goesOn = word === 'THEN' || word === 'ELSE';
    if (state.statement === 'ended' && !goesOn) state.open = state.open.slice(0, state.open.lastIndexOf('b') + 1);
    state.statement = goesOn ? 'awaited' : 'begun';
  }

  private levelAt(kind: 'b' | 'i', depth: number): Level | undefined {
    const { blocks, ifs } = this.wanted;
    if (!(kind === 'b' ? blocks : ifs)) return undefined;
    if (depth < 0) return -1;
    return blocks && ifs ? depth : this.state.open.slice(0, depth).split(kind).length - 1;
  }

  private push(kind: 'b' | 'i'): Level | undefined {
    const { state } = this;
    const level = this.levelAt(kind, state.open.length);
    if (state.open.length < DEEPEST) state.open += kind;
    return level;
  }

  /** An ELSE can't reach out of its block. */
  private find(kind: 'b' | 'i', closes: boolean): Level | undefined {
    const { state } = this;
    const depth = kind === 'b' || state.open.endsWith('i') ? state.open.lastIndexOf(kind) : -1;
    if (closes && depth >= 0) state.open = state.open.slice(0, depth);
    return this.levelAt(kind, depth);
  }
}

/** The runs, and the plain text between them. */
function* stretchesOf(runs: readonly Run[], length: number): Generator<Omit<Run, 'token'> & { token?: Token }> {
  let start = 0;
  for (const run of runs) {
    if (run.start > start) yield { start, end: run.start };
    yield run;
    start = run.end;
  }
  if (length > start) yield { start, end: length };
}

function colourLine(text: string, inner: readonly Run[], walk: Walk): NestedLine {
  const runs: Run[] = [];
  let unmatched: number | undefined;
  for (const { start, end, token } of stretchesOf(inner, text.length)) {
    let kept = start;
    const keepUpTo = (offset: number): unknown =>
      token && offset > kept && runs.push({ start: kept, end: offset, token });
    const isLiteral = token === 'string' || token === 'number';
    if (isLiteral) walk.take('literal', false);
    const isOpaque = isLiteral || NOT_CODE.has(token);
    for (const { 0: piece, index } of isOpaque ? [] : text.slice(start, end).matchAll(PIECE)) {
      const level = walk.take(piece, token === 'keyword');
      if (level === undefined || (level < 0 && walk.state.midway)) continue;
      if (level < 0) unmatched ??= start + index;
      keepUpTo(start + index);
      kept = start + index + piece.length;
      runs.push({ start: start + index, end: kept, token: LEVELS[level % LEVELS.length] ?? 'invalid' });
    }
    keepUpTo(end);
  }
  walk.endLine();
  return { runs, state: walk.state, unmatched };
}

export interface NestingGrammar extends Grammar<Nesting> {
  colour(text: string, state: Nesting): NestedLine;
}

export function withNesting(grammar: Grammar, wanted: Wanted, logic = BRACES): NestingGrammar {
  const start: Nesting = { inner: grammar.start, open: '', parentheses: 0, statement: 'ended', midway: false };
  return {
    start,
    midway: { ...start, midway: true },
    limit: grammar.limit,
    disguise: grammar.disguise?.bind(grammar),
    colour(text, state) {
      const { runs, state: inner } = grammar.colour(text, state.inner);
      return colourLine(text, runs, new Walk({ ...state, inner }, logic, wanted));
    },
    same: (a, b) =>
      (['open', 'parentheses', 'statement', 'midway'] as const).every((key) => a[key] === b[key]) &&
      (a.inner === b.inner || (grammar.same?.(a.inner, b.inner) ?? false)),
  };
}
