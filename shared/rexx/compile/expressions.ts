// An expression becomes a closure that never waits. A call that might is lifted into a step of its own before it.
import { findBuiltin, findWaitingBuiltin, readsClock } from '../functions/table';
import { ARITHMETIC } from '../numbers/operators';
import { type Term, written } from '../numbers/short-decimals';
import { callInternal, callOutside, deliver } from '../runtime/control';
import { type Arguments, type Evaluate, type Frame, TO_RESULT } from '../runtime/frame';
import { traceValue } from '../runtime/tracing';
import type { Expression, Invocation } from '../syntax/tree';
import type { Task } from '../task';
import { canonical, text, upper } from '../values';
import type { Emitter } from './emitter';
import { binaryOperation, prefixOperation } from './operations';

type Binary = Extract<Expression, { kind: 'binary' }>;
type EvaluateTerm = (frame: Frame) => Term;

/** A clause's whole expression, whose value TRACE R shows. */
export function compileResult(emitter: Emitter, expression: Expression): Evaluate {
  return emitter.shown('>>>', compileExpression(emitter, expression));
}

export function compileExpression(emitter: Emitter, expression: Expression): Evaluate {
  switch (expression.kind) {
    case 'literal': {
      const value = canonical(expression.value);
      return emitter.shown('>L>', () => value);
    }
    case 'variable':
      return emitter.shown('>V>', compileVariable(emitter, expression.name));
    case 'reserved':
      return emitter.shown('>V>', (frame) => frame.runner.reserved[expression.name] ?? expression.name);
    case 'prefix':
      return emitter.shown('>P>', prefixOperation(expression.operator, compileExpression(emitter, expression.operand)));
    case 'binary': {
      if (expression.operator in ARITHMETIC) return emitter.shown('>O>', compileArithmetic(emitter, expression));
      const left = compileBefore(emitter, expression.left, isLifted(emitter, expression.right));
      const right = compileExpression(emitter, expression.right);
      return emitter.shown('>O>', binaryOperation(expression.operator, left, right));
    }
    case 'call':
      return emitter.shown('>F>', compileFunction(emitter, expression));
    case 'invalid':
      return () => {
        throw expression.error;
      };
  }
}

function compileOperands(emitter: Emitter, { left, right }: Binary): [EvaluateTerm, EvaluateTerm] {
  return [compileTerm(emitter, left, isLifted(emitter, right)), compileTerm(emitter, right, false)];
}

function compileArithmetic(emitter: Emitter, expression: Binary): Evaluate {
  const operate = ARITHMETIC[expression.operator]!;
  const [left, right] = compileOperands(emitter, expression);
  return (frame) => written(operate(left(frame), right(frame), frame));
}

/** An operand of arithmetic. If it is arithmetic itself, its result is written only to be traced or saved. */
function compileTerm(emitter: Emitter, expression: Expression, liftedLater: boolean): EvaluateTerm {
  const isArithmetic = expression.kind === 'binary' && expression.operator in ARITHMETIC;
  if (!isArithmetic || liftedLater || emitter.traced) return compileBefore(emitter, expression, liftedLater);
  const operate = ARITHMETIC[expression.operator]!;
  const [left, right] = compileOperands(emitter, expression);
  return (frame) => operate(left(frame), right(frame), frame);
}

function compileVariable(emitter: Emitter, name: string): Evaluate {
  if (!/\../.test(name)) {
    const slot = emitter.slots.of(name);
    return (frame) => frame.scope[slot]?.value ?? frame.noValue(name);
  }
  const { get, derivedName } = emitter.reference(name);
  const read: Evaluate = (frame) => get(frame.scope) ?? frame.noValue(derivedName(frame.scope));
  if (!emitter.traced) return read;
  return (frame) => {
    traceValue(frame, '>C>', derivedName(frame.scope));
    return read(frame);
  };
}

/** A lifted call could change what an earlier operand reads, so that operand is evaluated ahead of it. */
function compileBefore(emitter: Emitter, expression: Expression, liftedLater: boolean): Evaluate {
  const evaluate = compileExpression(emitter, expression);
  return liftedLater ? emitter.save(evaluate) : evaluate;
}

function isInternal(emitter: Emitter, { name, quoted }: Invocation): boolean {
  return !quoted && emitter.routines.has(name);
}

function mayWait(emitter: Emitter, call: Invocation): boolean {
  return isInternal(emitter, call) || !findBuiltin(call.name, call.args.length);
}

function isLifted(emitter: Emitter, expression: Expression | undefined): boolean {
  if (expression?.kind === 'prefix') return isLifted(emitter, expression.operand);
  if (expression?.kind === 'binary') return isLifted(emitter, expression.right) || isLifted(emitter, expression.left);
  if (expression?.kind !== 'call') return false;
  return mayWait(emitter, expression) || expression.args.some((arg) => isLifted(emitter, arg));
}

function compileArguments(emitter: Emitter, args: Invocation['args']): (frame: Frame) => Arguments {
  const lastLifted = args.findLastIndex((arg) => isLifted(emitter, arg));
  const all = args.map((arg, i) => (arg ? compileBefore(emitter, arg, i < lastLifted) : () => undefined));
  const [first, second, third, fourth] = all;
  if (all.length === 1) return (frame) => [first!(frame)];
  if (all.length === 2) return (frame) => [first!(frame), second!(frame)];
  if (all.length === 3) return (frame) => [first!(frame), second!(frame), third!(frame)];
  if (all.length === 4) return (frame) => [first!(frame), second!(frame), third!(frame), fourth!(frame)];
  return (frame) => all.map((evaluate) => evaluate(frame));
}

function compileFunction(emitter: Emitter, call: Invocation): Evaluate {
  if (mayWait(emitter, call)) {
    const index = emitter.temporary();
    compileCall(emitter, call, index);
    return (frame) => frame.temporaries[index]!;
  }
  if (readsClock(call.name)) emitter.resetClock();
  const builtin = findBuiltin(call.name, call.args.length)!;
  const args = compileArguments(emitter, call.args);
  return (frame) => builtin(args(frame), frame);
}

export function compileCall(emitter: Emitter, call: Invocation, destination: number): void {
  const args = compileArguments(emitter, call.args);
  const invoke = resolve(call.name, isInternal(emitter, call), call.args.length, destination);
  if (readsClock(call.name)) emitter.resetClock();
  emitter.emit((frame) => invoke(frame, args(frame)));
}

/** `CALL (name)`. */
export function compileVariableCall(emitter: Emitter, variable: string, list: Invocation['args']): void {
  const { routines } = emitter;
  const routine = emitter.save(compileVariable(emitter, variable));
  const args = compileArguments(emitter, list);
  emitter.resetClock();
  emitter.emit((frame) => {
    const name = upper(text(routine(frame)));
    resolve(name, routines.has(name), list.length, TO_RESULT)(frame, args(frame));
  });
}

function resolve(
  name: string,
  internal: boolean,
  count: number,
  destination: number,
): (frame: Frame, args: Arguments) => void {
  if (internal) return (frame, args) => void callInternal(frame, name, args, destination);
  const builtin = findBuiltin(name, count);
  if (builtin) return (frame, args) => deliver(frame, name, destination, builtin(args, frame));
  const waiting = findWaitingBuiltin(name);
  if (!waiting) return (frame, args) => frame.runner.start(callOutside(frame, name, args, destination));
  const call = function* (frame: Frame, args: Arguments): Task {
    deliver(frame, name, destination, yield* waiting(args, frame));
  };
  return (frame, args) => frame.runner.start(call(frame, args));
}
