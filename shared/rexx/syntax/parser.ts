import { asRexxError, type RexxError, rexxError } from '../errors';
import { type RawClause, splitClauses } from './clauses';
import { Cursor } from './cursor';
import { parseExpression } from './expressions';
import { parseInstruction } from './instructions';
import { parseRepetition } from './repetition';
import type { Clause, Ending, Invalid, Statement } from './tree';

const MISPLACED: Readonly<Record<string, readonly [number, number]>> = {
  THEN: [8, 1],
  ELSE: [8, 2],
  WHEN: [9, 1],
  OTHERWISE: [9, 2],
  END: [10, 1],
};

interface ParsedProgram {
  readonly statements: readonly Statement[];
  readonly labels: ReadonlySet<string>;
}

/** As in TSO/E, a fault stops the program only when its clause is reached. */
export function parseProgram(source: string): ParsedProgram {
  const clauses = splitClauses(source);
  const labels = new Set(clauses.filter(({ keyword }) => keyword === ':').map(({ tokens }) => tokens[0]!.value));
  return { statements: new Parser(clauses).statementsUntil(undefined), labels };
}

function deferred<T>(parse: () => T): T | Invalid {
  try {
    return parse();
  } catch (thrown) {
    return { kind: 'invalid', error: asRexxError(thrown) };
  }
}

function invalid(clause: Clause, error: RexxError): Statement {
  return { kind: 'invalid', error, clause };
}

/** Gathers clauses into IF, DO and SELECT. */
class Parser {
  private at = 0;

  constructor(private readonly clauses: readonly RawClause[]) {}

  private get next(): RawClause | undefined {
    return this.clauses[this.at];
  }

  private take(keyword: string): RawClause | undefined {
    return this.next?.keyword === keyword ? this.clauses[this.at++] : undefined;
  }

  statementsUntil(keyword: string | undefined): Statement[] {
    const statements: Statement[] = [];
    while (this.next && this.next.keyword !== keyword) statements.push(this.statement());
    return statements;
  }

  private statement(): Statement {
    const clause = this.clauses[this.at++]!;
    if (clause.keyword === 'IF') return this.branch('if', clause);
    if (clause.keyword === 'DO') return this.group(clause);
    if (clause.keyword === 'SELECT') return this.select(clause);
    const misplaced = MISPLACED[clause.keyword];
    if (misplaced) return invalid(clause, rexxError(...misplaced));
    return { ...deferred(() => parseInstruction(clause)), clause };
  }

  private labels(): Statement[] {
    const labels: Statement[] = [];
    while (this.next?.keyword === ':') labels.push(this.statement());
    return labels;
  }

  /** If `keyword` comes next, labels aside: those labels and the one instruction that it governs. */
  private governedBy(keyword: 'THEN' | 'ELSE'): Statement[] | undefined {
    const { at } = this;
    const before = this.labels();
    const clause = this.take(keyword);
    if (!clause) {
      this.at = at;
      return undefined;
    }
    const labels = before.concat(this.labels());
    const offset = keyword === 'THEN' ? 0 : 1;
    if (!this.next) return [...labels, invalid(clause, rexxError(14, 3 + offset))];
    if (this.next.keyword === 'END') return [...labels, invalid(this.next, rexxError(10, 5 + offset))];
    return [...labels, this.statement()];
  }

  private branch(kind: 'if' | 'when', clause: RawClause): Statement {
    const test = deferred(() => parseExpression(new Cursor(clause.tokens, 1)));
    const whenTrue = this.governedBy('THEN');
    if (whenTrue) return { kind, clause, test, whenTrue, whenFalse: (kind === 'if' && this.governedBy('ELSE')) || [] };
    const found = this.next?.tokens[0]?.value ?? '';
    return invalid(
      clause,
      test.kind === 'invalid' ? test.error : rexxError(18, kind === 'if' ? 1 : 2, clause.line, found),
    );
  }

  private group(clause: RawClause): Statement {
    const repetition = deferred(() => parseRepetition(new Cursor(clause.tokens, 1)));
    const body = this.statementsUntil('END');
    const control = repetition?.kind === 'repetition' ? repetition.control?.name : undefined;
    return { kind: 'do', clause, repetition, body, end: this.ending(clause, control) };
  }

  private select(clause: RawClause): Statement {
    const extra = clause.tokens[1];
    const body = extra ? [invalid(clause, rexxError(21, 1, extra.value))] : [];
    let subcode = 1;
    for (let next; (next = this.next) && next.keyword !== 'END' && next.keyword !== 'OTHERWISE';) {
      if (this.take('WHEN')) {
        body.push(this.branch('when', next));
        subcode = 2;
        continue;
      }
      if (next.keyword !== ':') body.push(invalid(next, rexxError(7, subcode, clause.line, next.tokens[0]!.value)));
      body.push(this.statement());
    }
    if (subcode === 1 && this.next) body.push(invalid(this.next, rexxError(7, 1, clause.line, this.next.keyword)));
    const otherwise = this.take('OTHERWISE');
    const rest: Statement[] = otherwise
      ? [{ kind: 'nop', clause: otherwise }, ...this.statementsUntil('END')]
      : [invalid(this.next ?? clause, this.next ? rexxError(7, 3, clause.line) : rexxError(14, 2))];
    return { kind: 'select', clause, body: body.concat(rest), end: this.ending(clause, undefined) };
  }

  private ending(opening: RawClause, control: string | undefined): Ending {
    const isSelect = opening.keyword === 'SELECT';
    const clause = this.take('END');
    if (!clause) return { clause: opening, error: rexxError(14, isSelect ? 2 : 1) };
    const [, name, extra] = clause.tokens;
    let error: RexxError | undefined;
    if (name && name.kind !== 'symbol') error = name.error ?? rexxError(20, 1, name.value);
    else if (name && name.value !== control) {
      error = rexxError(10, isSelect ? 4 : control ? 2 : 3, opening.line, name.value);
    } else if (extra) error = rexxError(21, 1, extra.value);
    return { clause, error };
  }
}
