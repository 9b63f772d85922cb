import { rexxError } from '../errors';
import { isMark } from './clauses';
import type { Cursor } from './cursor';
import { isConstant } from './symbols';
import { type Expression, type Invocation, RESERVED } from './tree';

const COMPARISON = 3;
const CONCATENATION = 4;
const PRECEDENCE: Readonly<Record<string, number>> = {
  '|': 1,
  '&&': 1,
  '&': 2,
  '||': CONCATENATION,
  '+': 5,
  '-': 5,
  '*': 6,
  '/': 6,
  '%': 6,
  '//': 6,
  '**': 7,
};

export function literal(value: string): Expression {
  return { kind: 'literal', value };
}

/** An expression that runs to the end of the clause or to one of the keywords `stops`. */
export function parseExpression(cursor: Cursor, stops: readonly string[] = []): Expression {
  const expression = binary(cursor, stops, 1);
  if (cursor.done || cursor.atKeyword(stops)) return expression;
  throw unexpected(cursor);
}

export function parseOptional(cursor: Cursor, stops: readonly string[] = []): Expression | undefined {
  return cursor.done || cursor.atKeyword(stops) ? undefined : parseExpression(cursor, stops);
}

/** The arguments of CALL. Like a function's, they may stand in parentheses. */
export function parseCallArguments(cursor: Cursor): Invocation['args'] {
  const enclosed = cursor.attempt(() => {
    if (!cursor.takeMark('(')) return undefined;
    const args = argumentList(cursor);
    return cursor.takeMark(')') && cursor.done ? args : undefined;
  });
  const args = enclosed ?? argumentList(cursor);
  if (!cursor.done) throw unexpected(cursor);
  return args;
}

function unexpected(cursor: Cursor): Error {
  if (isMark(cursor.peek(), ',')) return rexxError(37, 1);
  return isMark(cursor.peek(), ')') ? rexxError(37, 2) : rexxError(35, 1, cursor.found);
}

function binary(cursor: Cursor, stops: readonly string[], lowest: number): Expression {
  let left = term(cursor, stops);
  for (let token; (token = cursor.peek()) && !cursor.atKeyword(stops);) {
    const written = token.kind === 'mark' && token.value !== '(' && token.value !== '\\';
    if (written && '),:'.includes(token.value)) break;
    const precedence = written ? (PRECEDENCE[token.value] ?? COMPARISON) : CONCATENATION;
    if (precedence < lowest) break;
    if (written) cursor.next();
    const operator = written ? token.value : token.spaced ? ' ' : '||';
    left = { kind: 'binary', operator, left, right: binary(cursor, stops, precedence + 1) };
  }
  return left;
}

function term(cursor: Cursor, stops: readonly string[]): Expression {
  for (const operator of '+-\\') {
    if (cursor.takeMark(operator)) return { kind: 'prefix', operator, operand: term(cursor, stops) };
  }
  if (cursor.takeMark('(')) return closed(cursor, binary(cursor, [], 1));
  const token = cursor.atKeyword(stops) ? undefined : cursor.takeConstant();
  if (!token) throw rexxError(35, 1, cursor.found);
  const quoted = token.kind === 'string';
  if (cursor.peek()?.spaced === false && cursor.takeMark('(')) {
    return closed(cursor, { kind: 'call', name: token.value, quoted, args: argumentList(cursor) });
  }
  const reserved = quoted ? undefined : RESERVED.find((name) => name === token.value);
  if (reserved) return { kind: 'reserved', name: reserved };
  return quoted || isConstant(token.value) ? literal(token.value) : { kind: 'variable', name: token.value };
}

function closed(cursor: Cursor, expression: Expression): Expression {
  if (cursor.takeMark(')')) return expression;
  throw cursor.done ? rexxError(36) : unexpected(cursor);
}

function argumentList(cursor: Cursor): Invocation['args'] {
  const args: (Expression | undefined)[] = [];
  do {
    const omitted = cursor.done || isMark(cursor.peek(), ',') || isMark(cursor.peek(), ')');
    args.push(omitted ? undefined : binary(cursor, [], 1));
  } while (cursor.takeMark(','));
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  return args;
}
