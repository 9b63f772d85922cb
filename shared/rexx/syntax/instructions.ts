import { rexxError } from '../errors';
import { parseAddress } from './address';
import type { RawClause } from './clauses';
import { Cursor } from './cursor';
import { literal, parseCallArguments, parseExpression, parseOptional } from './expressions';
import { isConstant } from './symbols';
import { parseParse, parseTemplates } from './templates';
import type { ConditionName, Expression, Instruction, ListedName } from './tree';

const CALL_CONDITIONS: ConditionName[] = ['ERROR', 'FAILURE', 'HALT', 'NOTREADY'];
const SIGNAL_CONDITIONS: ConditionName[] = [...CALL_CONDITIONS, 'NOVALUE', 'SYNTAX', 'LOSTDIGITS'];

const KEYWORDS: Readonly<Record<string, (cursor: Cursor) => Instruction>> = {
  ADDRESS: parseAddress,
  ARG: (cursor) => ({ kind: 'parse', fold: 'UPPER', from: 'ARG', templates: parseTemplates(cursor) }),
  CALL: (cursor) => parseTrap(cursor, 'CALL') ?? parseCall(cursor),
  DROP: (cursor) => ({ kind: 'drop', names: parseNames(cursor) }),
  EXIT: (cursor) => ({ kind: 'exit', value: parseOptional(cursor) }),
  INTERPRET: (cursor) => ({ kind: 'interpret', value: orNull(cursor) }),
  ITERATE: (cursor) => ({ kind: 'iterate', name: loopName(cursor) }),
  LEAVE: (cursor) => ({ kind: 'leave', name: loopName(cursor) }),
  NOP: () => ({ kind: 'nop' }),
  NUMERIC: parseNumeric,
  OPTIONS: (cursor) => ({ kind: 'options', value: orNull(cursor) }),
  PARSE: parseParse,
  PROCEDURE: parseProcedure,
  PULL: (cursor) => ({ kind: 'parse', fold: 'UPPER', from: 'PULL', templates: parseTemplates(cursor) }),
  PUSH: (cursor) => ({ kind: 'push', value: orNull(cursor) }),
  QUEUE: (cursor) => ({ kind: 'queue', value: orNull(cursor) }),
  RETURN: (cursor) => ({ kind: 'return', value: parseOptional(cursor) }),
  SAY: (cursor) => ({ kind: 'say', value: orNull(cursor) }),
  SIGNAL: (cursor) => parseTrap(cursor, 'SIGNAL') ?? parseSignal(cursor),
  TRACE: parseTrace,
  UPPER: (cursor) => ({ kind: 'upper', names: parseNames(cursor) }),
};

/** Any clause that is no part of an IF, DO or SELECT. */
export function parseInstruction({ keyword, tokens }: RawClause): Instruction {
  if (keyword === ':') return { kind: 'label', name: tokens[0]!.value };
  const parse = KEYWORDS[keyword];
  const cursor = new Cursor(tokens, parse ? 1 : 0);
  if (keyword === '=') {
    const name = cursor.variableName();
    cursor.next();
    return { kind: 'assign', name, value: orNull(cursor) };
  }
  const instruction: Instruction = parse?.(cursor) ?? { kind: 'command', value: parseExpression(cursor) };
  cursor.finish();
  return instruction;
}

function orNull(cursor: Cursor): Expression {
  return parseOptional(cursor) ?? literal('');
}

function loopName(cursor: Cursor): string | undefined {
  if (cursor.done) return undefined;
  if (cursor.peek()?.kind !== 'symbol' || isConstant(cursor.found)) throw rexxError(20, 2, cursor.found);
  return cursor.variableName();
}

function parseNames(cursor: Cursor): ListedName[] {
  const names: ListedName[] = [];
  do {
    const indirect = cursor.takeMark('(');
    names.push({ name: indirect ? cursor.enclosedName() : cursor.variableName(), indirect });
  } while (!cursor.done);
  return names;
}

function parseProcedure(cursor: Cursor): Instruction {
  if (!cursor.done && !cursor.takeKeyword('EXPOSE')) throw rexxError(25, 17, cursor.found);
  return { kind: 'procedure', names: cursor.done ? [] : parseNames(cursor) };
}

function parseTrap(cursor: Cursor, instruction: 'CALL' | 'SIGNAL'): Instruction | undefined {
  const state = cursor.takeKeyword('ON', 'OFF');
  if (!state) return undefined;
  const subcode = (instruction === 'CALL' ? 1 : 3) + (state === 'ON' ? 0 : 1);
  const condition = cursor.requireKeyword(subcode, ...(instruction === 'CALL' ? CALL_CONDITIONS : SIGNAL_CONDITIONS));
  if (state === 'OFF') return { kind: 'trap', instruction, condition, label: undefined };
  const label = cursor.takeKeyword('NAME') ? cursor.takeConstant()?.value : condition;
  if (label === undefined) throw rexxError(19, 3, cursor.found);
  return { kind: 'trap', instruction, condition, label };
}

function parseCall(cursor: Cursor): Instruction {
  if (cursor.takeMark('(')) {
    return { kind: 'callVariable', name: cursor.enclosedName(), args: parseCallArguments(cursor) };
  }
  const name = cursor.takeConstant();
  if (!name) throw rexxError(19, 2, cursor.found);
  return { kind: 'call', name: name.value, quoted: name.kind === 'string', args: parseCallArguments(cursor) };
}

/** `name`, `VALUE expression`, or an expression that starts with neither a symbol nor a string. */
function constantOrValue(cursor: Cursor): Expression {
  if (cursor.peek(1) && cursor.takeKeyword('VALUE')) return parseExpression(cursor);
  const constant = cursor.takeConstant();
  return constant ? literal(constant.value) : orNull(cursor);
}

function parseSignal(cursor: Cursor): Instruction {
  if (cursor.done) throw rexxError(19, 4, '');
  return { kind: 'signal', value: constantOrValue(cursor) };
}

function parseTrace(cursor: Cursor): Instruction {
  return { kind: 'trace', value: constantOrValue(cursor) };
}

function parseNumeric(cursor: Cursor): Instruction {
  const setting = cursor.requireKeyword(15, 'DIGITS', 'FORM', 'FUZZ');
  if (setting !== 'FORM') return { kind: setting === 'FUZZ' ? 'fuzz' : 'digits', value: parseOptional(cursor) };
  if (cursor.takeKeyword('VALUE')) return { kind: 'form', value: parseExpression(cursor) };
  if (cursor.peek()?.kind !== 'symbol') return { kind: 'form', value: parseOptional(cursor) };
  return { kind: 'form', value: literal(cursor.requireKeyword(11, 'ENGINEERING', 'SCIENTIFIC')) };
}
