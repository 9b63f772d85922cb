import { PatternError } from '../spec';
import { ASSIGNMENTS, BINARY, type BinaryOperator, SWAPS, UNARY } from './calculation-operators';
import { literalValue, tokenize } from './calculation-tokens';
import { type Circumstances, variableIndex, Variables } from './calculation-variables';

export type Calculation = (initial: bigint, circumstances: Circumstances) => bigint;

interface Expression {
  readonly evaluate: () => bigint;
  /** Set if the expression is a bare variable. */
  readonly variable?: number;
}

/** What a plain = means: one assignment in a statement or a clause of a set, comparison in parentheses. */
interface Enclosure {
  equalSign: 'assigns' | 'spent' | 'compares';
}

/** The precedences outside the table of binary operators. */
const ASSIGNMENT = 1;
const SET = 2;
const SWAP = 3;

function precedenceOf(token: string): number {
  if (token === '[') return SET;
  if (SWAPS.has(token)) return SWAP;
  return ASSIGNMENTS.has(token) ? ASSIGNMENT : (BINARY.get(token)?.precedence ?? 0);
}

function variableOf(expression: Expression, operator: string): number {
  if (expression.variable === undefined) throw new PatternError(`${operator} can only change a variable, A to Z`);
  return expression.variable;
}

function combine({ apply }: BinaryOperator, left: Expression, right: Expression): Expression {
  return { evaluate: () => BigInt.asIntN(64, apply(left.evaluate(), right.evaluate())) };
}

/** Precedence climbing, straight to closures over `variables`. */
class Parser {
  private position = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly variables: Variables,
  ) {}

  statements(): Expression[] {
    const statements: Expression[] = [];
    while (this.next !== '') {
      if (this.accept(';')) continue;
      statements.push(this.expression(ASSIGNMENT, { equalSign: 'assigns' }));
      if (this.next !== '') this.expect(';', 'an operator');
    }
    return statements;
  }

  /** '' at the end. */
  private get next(): string {
    return this.tokens[this.position] ?? '';
  }

  private accept(token: string): boolean {
    if (this.next !== token) return false;
    this.position++;
    return true;
  }

  private expect(token: string, wanted = token): void {
    if (!this.accept(token)) throw this.missing(wanted);
  }

  private missing(wanted: string): PatternError {
    const where = this.next === '' ? 'at its end' : `in place of ${this.next}`;
    return new PatternError(`the calculation needs ${wanted} ${where}`);
  }

  private expression(lowest: number, enclosure: Enclosure): Expression {
    let left = this.term();
    for (;;) {
      const operator = this.next === '=' && enclosure.equalSign === 'compares' ? '==' : this.next;
      if (precedenceOf(operator) < lowest) return left;
      this.position++;
      left = this.operation(left, operator, enclosure);
    }
  }

  private operation(left: Expression, operator: string, enclosure: Enclosure): Expression {
    const binary = BINARY.get(operator);
    if (binary) return combine(binary, left, this.expression(binary.precedence + 1, enclosure));
    const shouldSwap = SWAPS.get(operator);
    if (shouldSwap) {
      const right = this.expression(SWAP + 1, enclosure);
      return this.swap(variableOf(left, operator), variableOf(right, operator), shouldSwap);
    }
    const store = ASSIGNMENTS.get(operator);
    if (!store) return this.set(left);
    if (operator === '=') {
      if (enclosure.equalSign === 'spent') throw new PatternError('a second = needs to be := or ==');
      enclosure.equalSign = 'spent';
    }
    return this.assignment(variableOf(left, operator), store, this.expression(ASSIGNMENT, enclosure));
  }

  private assignment(target: number, store: BinaryOperator['apply'], right: Expression): Expression {
    const { variables } = this;
    return {
      evaluate() {
        const value = right.evaluate();
        variables.set(target, store(variables.get(target), value));
        return variables.get(target);
      },
    };
  }

  private swap(left: number, right: number, shouldSwap: (a: bigint, b: bigint) => boolean): Expression {
    const { variables } = this;
    return {
      evaluate() {
        const a = variables.get(left);
        const b = variables.get(right);
        if (!shouldSwap(a, b)) return a;
        variables.set(left, b);
        variables.set(right, a);
        return b;
      },
    };
  }

  /** The selector counts clauses from 1; any other value chooses the last. */
  private set(selector: Expression): Expression {
    const clauses: Expression[] = [];
    let last: Expression;
    do clauses.push((last = this.expression(ASSIGNMENT, { equalSign: 'assigns' })));
    while (this.accept(','));
    this.expect(']');
    return { evaluate: () => (clauses[Number(selector.evaluate()) - 1] ?? last).evaluate() };
  }

  private term(): Expression {
    if (this.accept('(')) {
      const { evaluate } = this.expression(ASSIGNMENT, { equalSign: 'compares' });
      this.expect(')');
      return { evaluate };
    }
    const unary = UNARY.get(this.next);
    if (!unary) return this.atom();
    this.position++;
    const operand = this.term();
    return { evaluate: () => BigInt.asIntN(64, unary(operand.evaluate())) };
  }

  private atom(): Expression {
    const variable = variableIndex(this.next);
    if (variable !== undefined) {
      this.position++;
      return { evaluate: () => this.variables.get(variable), variable };
    }
    const value = literalValue(this.next);
    if (value === undefined) throw this.missing('a number or a variable');
    this.position++;
    return { evaluate: () => value };
  }
}

export function compileCalculation(source: string): Calculation {
  const tokens = tokenize(source);
  // A leading operator that can have a left side, + and - among them, has X there.
  if (precedenceOf(tokens[0] ?? '') > 0) tokens.unshift('X');
  const variables = new Variables();
  const statements = new Parser(tokens, variables).statements();
  return (initial, circumstances) => {
    variables.reset(initial, circumstances);
    let last: bigint | undefined;
    for (const statement of statements) last = statement.evaluate();
    return variables.outcome(last);
  };
}
