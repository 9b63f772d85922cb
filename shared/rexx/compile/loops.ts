import { rexxError } from '../errors';
import { compare, isNumber, plus, prefixed, toWhole } from '../numbers/operators';
import { written } from '../numbers/short-decimals';
import type { Evaluate, Frame, Loop, Step } from '../runtime/frame';
import type { Clause, Ending, Expression, Repetition } from '../syntax/tree';
import { text, type Value } from '../values';
import type { Emitter } from './emitter';
import { compileExpression, compileResult } from './expressions';
import { truth } from './operations';

type Plan = Loop['plan'];

export function compileLoop(
  emitter: Emitter,
  clause: Clause,
  repetition: Repetition,
  end: Ending,
  body: () => void,
): void {
  const { control, whileTest, untilTest } = repetition;
  const plan = { name: control?.name, iterate: 0, exit: 0 };
  compileEntry(emitter, repetition, plan);
  const top = emitter.here;
  emitter.begin(clause, undefined);
  if (whileTest) compileTest(emitter, whileTest, false, plan);
  body();
  plan.iterate = emitter.here;
  emitter.begin(end.clause, 'clause');
  emitter.emit(({ loops }) => {
    if (end.error) throw end.error;
    if (loops[loops.length - 1]?.plan !== plan) throw rexxError(10, 1);
  });
  emitter.begin(clause, 'clause');
  if (untilTest) compileTest(emitter, untilTest, true, plan);
  emitter.emit(advance(emitter, control?.name, top));
  plan.exit = emitter.here;
  if (end.error) {
    const { error } = end;
    emitter.begin(end.clause, undefined);
    emitter.emit(() => {
      throw error;
    });
  }
}

function leave(frame: Frame, plan: Plan): void {
  frame.loops.pop();
  frame.next = plan.exit;
}

function compileTest(emitter: Emitter, test: Expression, leaveIf: boolean, plan: Plan): void {
  const evaluate = compileResult(emitter, test);
  emitter.emit((frame) => {
    if (truth(evaluate(frame), leaveIf ? 4 : 3) === leaveIf) leave(frame, plan);
  });
}

function compileBound(emitter: Emitter, keyword: string, expression: Expression): Evaluate {
  const evaluate = compileResult(emitter, expression);
  return emitter.save((frame) => {
    const value = evaluate(frame);
    if (keyword === 'FOR' || keyword === 'COUNT') {
      const count = toWhole(value, frame.numeric) ?? -1;
      if (count < 0) throw rexxError(26, keyword === 'FOR' ? 3 : 2, value);
      return count;
    }
    if (!isNumber(value)) throw rexxError(41, keyword === 'TO' ? 4 : keyword === 'BY' ? 5 : 6, value);
    return prefixed('+', value, frame);
  });
}

function compileEntry(emitter: Emitter, { control, bounds }: Repetition, plan: Plan): void {
  const start = control && compileBound(emitter, 'START', control.start);
  const variable = control && emitter.reference(control.name);
  const given: Partial<Record<string, Evaluate>> = {};
  for (const { keyword, value } of bounds) given[keyword] = compileBound(emitter, keyword, value);
  const { TO, BY, FOR = given['COUNT'] } = given;
  emitter.emit((frame) => {
    const by = BY?.(frame) ?? 1;
    const descending = typeof by === 'number' ? by < 0 : text(by).startsWith('-');
    const loop = { plan, to: TO?.(frame), by, descending, passesLeft: FOR ? Number(FOR(frame)) : -1 };
    const value = start?.(frame) ?? 0;
    variable?.set(frame.scope, value);
    frame.loops.push(loop);
    if (!passes(frame, loop, value)) leave(frame, plan);
  });
}

/** Whether the loop runs once more with its variable at `value`. A negative `passesLeft` is no limit. */
function passes(frame: Frame, loop: Loop, value: Value): boolean {
  if (loop.to !== undefined) {
    const order = compare(value, loop.to, frame);
    if (loop.descending ? order < 0 : order > 0) return false;
  }
  return loop.passesLeft < 0 || loop.passesLeft-- > 0;
}

function advance(emitter: Emitter, name: string | undefined, top: number): Step {
  const read = name === undefined ? undefined : compileExpression(emitter, { kind: 'variable', name });
  const set = name === undefined ? undefined : emitter.reference(name).set;
  return (frame) => {
    const loop = frame.loops[frame.loops.length - 1]!;
    const value = read ? written(plus(read(frame), loop.by, frame)) : 0;
    set?.(frame.scope, value);
    if (passes(frame, loop, value)) frame.next = top;
    else leave(frame, loop.plan);
  };
}

/** Which loops are active is known only when it runs, since SIGNAL and CALL can enter a loop's body. */
export function leaveOrIterate(kind: 'leave' | 'iterate', name: string | undefined): Step {
  const subcode = kind === 'leave' ? 1 : 2;
  return (frame) => {
    const { loops } = frame;
    if (loops.length === 0) throw rexxError(28, subcode);
    const index = name === undefined ? loops.length - 1 : loops.findLastIndex(({ plan }) => plan.name === name);
    if (index < 0) throw rexxError(28, subcode + 2, name!);
    while (loops.length > index + 1) loops.pop();
    const { plan } = loops[index]!;
    if (kind === 'leave') leave(frame, plan);
    else frame.next = plan.iterate;
  };
}
