// Transfers of control: calls, returns, SIGNAL and INTERPRET.
import { rexxError } from '../errors';
import { checkLength, MAX_DEPTH } from '../limits';
import { numericSettings } from '../numbers/operators';
import { type Task, wait } from '../task';
import { text, upper, type Value } from '../values';
import { type Arguments, type Condition, Frame, type Program, type Runner, TO_NOWHERE, TO_RESULT } from './frame';
import { NORMAL_TRACE } from './trace-setting';
import { RESULT, SIGL, variableAt } from './variables';

function checkDepth(frame: Frame): void {
  if (frame.depth >= MAX_DEPTH) throw rexxError(11, 1, `more than ${MAX_DEPTH} routines are active`);
}

export function mainFrame(
  runner: Runner,
  program: Program,
  start: { parent?: Frame; args: Arguments; destination: number; environment: string; invocation: string },
): Frame {
  const environment = { name: start.environment, connection: undefined };
  const settings = {
    invocation: start.invocation,
    environment,
    previousEnvironment: environment,
    traps: {},
    condition: undefined,
    trace: NORMAL_TRACE,
    clockStart: undefined,
  };
  const { parent, args, destination } = start;
  const scope = program.slots.newScope();
  return new Frame(
    runner,
    program,
    parent,
    undefined,
    args,
    destination,
    scope,
    numericSettings(9, 0, false),
    settings,
  );
}

function findLabel(frame: Frame, label: string): number {
  const { labels } = frame.program.unit;
  const entry = labels.get(label) ?? labels.get(upper(label));
  if (entry === undefined) throw rexxError(16, 1, label);
  return entry;
}

export function callInternal(frame: Frame, label: string, args: Arguments, destination: number): Frame {
  checkDepth(frame);
  const { runner, program, scope } = frame;
  const callee = new Frame(runner, program, frame, label, args, destination, scope, frame.numeric, frame.settings);
  callee.entry = findLabel(frame, label);
  callee.goTo(program.unit, callee.entry);
  variableAt(scope, SIGL).value = runner.reserved['.SIGL'] = frame.line;
  return (runner.frame = callee);
}

/** A function of the system, or else another program. */
export function* callOutside(frame: Frame, name: string, args: Arguments, destination: number): Task {
  const { runner } = frame;
  const hostFunction = runner.system.findFunction?.(name);
  if (hostFunction) {
    const strings = args.map((arg) => (arg === undefined ? undefined : text(arg)));
    return deliver(frame, name, destination, yield* wait(hostFunction(strings, frame)));
  }
  checkDepth(frame);

  const program = yield* runner.load(name, frame.source);
  if (!program) throw rexxError(43, 1, name);
  const invocation = destination === TO_RESULT ? 'SUBROUTINE' : 'FUNCTION';
  const environment = frame.settings.environment.name;
  runner.frame = mainFrame(runner, program, { parent: frame, args, destination, environment, invocation });
}

export function deliver(frame: Frame, name: string, destination: number, value: Value | undefined): void {
  if (destination === TO_RESULT) variableAt(frame.scope, RESULT).value = frame.runner.reserved['.RESULT'] = value;
  else if (destination !== TO_NOWHERE) {
    if (value === undefined) throw rexxError(44, 1, name);
    frame.temporaries[destination] = value;
  }
}

export function returnFrom(frame: Frame, value: Value | undefined): void {
  const { runner, parent, label, destination } = frame;
  if (!parent) return runner.exit(value);
  if (value === undefined && label !== undefined && destination >= 0) throw rexxError(45, 1, label);
  runner.frame = parent;
  if (parent.watched || parent.callingBack) runner.interrupt();
  deliver(parent, label ?? frame.source.name, destination, value);
}

/** The frame in which the running program began. */
export function programFrame(frame: Frame): Frame {
  while (frame.label !== undefined) frame = frame.parent!;
  return frame;
}

export function signal(frame: Frame, label: string, line = frame.line): void {
  const target = findLabel(frame, label);
  variableAt(frame.scope, SIGL).value = frame.runner.reserved['.SIGL'] = line;
  for (; frame.resumption; frame.resumption = frame.resumption.outer) frame.depth--;
  frame.loops = [];
  frame.goTo(frame.program.unit, target);
}

export function signalTrap(frame: Frame, condition: Condition): void {
  frame.setTrap(condition.name, undefined);
  frame.change({ condition });
  signal(frame, condition.trap.label, condition.line);
}

export function callTrap(frame: Frame, condition: Condition): void {
  const handler = callInternal(frame, condition.trap.label, [], TO_NOWHERE);
  variableAt(frame.scope, SIGL).value = frame.runner.reserved['.SIGL'] = condition.line;
  handler.setTrap(condition.name, { ...condition.trap, delayed: true });
  handler.change({ condition });
}

export function beginInterpret(frame: Frame, code: string, typed = frame.resumption?.typed ?? false): void {
  checkDepth(frame);
  checkLength(code.length);
  const compiled = frame.program.compileString(code);
  const { unit, next, loops, line, resumption: outer } = frame;
  frame.resumption = { unit, next, loops, outer, line, typed };
  frame.depth++;
  frame.loops = [];
  frame.goTo(compiled, 0);
}

export function endInterpret(frame: Frame): void {
  const { unit, next, loops, outer } = frame.resumption!;
  frame.resumption = outer;
  frame.depth--;
  frame.loops = loops;
  frame.goTo(unit, next);
}
