import { MESSAGES } from '../messages';
import { magnitude, plainParts } from '../numbers/decimal';
import { changeTrace, describeTrace, TRACE_LETTERS } from '../runtime/trace-setting';
import { isConstant, isSymbol } from '../syntax/symbols';
import { type Task, wait } from '../task';
import { upper, type Value } from '../values';
import type { Call, Family } from './call';

const LINE_SIZE = 80;

function address(call: Call): string {
  const option = call.option(0, 'NEIO');
  const { name, connection } = call.frame.settings.environment;
  if (option === 'N') return name;
  const resource = connection?.[option === 'I' ? 'INPUT' : option === 'O' ? 'OUTPUT' : 'ERROR'];
  const position = option === 'I' ? 'INPUT' : resource?.append ? 'APPEND' : 'REPLACE';
  return resource ? `${position} ${resource.kind} ${resource.name}` : `${position} NORMAL`;
}

function argument(call: Call): Value {
  const { args } = call.frame;
  if (call.args.length === 0) return args.length;
  if (!call.has(0)) throw call.error(5, 1);
  const value = args[call.position(0) - 1];
  const option = call.option(1, 'NEO');
  return option === 'N' ? (value ?? '') : Number((option === 'E') === (value !== undefined));
}

function describeCondition(call: Call): string {
  const option = call.option(0, 'ICDES');
  const { condition, traps } = call.frame.settings;
  if (!condition) return '';
  const { name, description, trap, error } = condition;
  if (option === 'I') return trap.instruction;
  if (option === 'C') return name;
  if (option === 'D') return description;
  if (option === 'E') return error ? `${error.code}${error.subcode ? `.${error.subcode}` : ''}` : '';
  return traps[name]?.delayed ? 'DELAY' : traps[name] ? 'ON' : 'OFF';
}

function errorText(call: Call): string {
  const number = call.number(0);
  call.option(1, 'NS');
  if (number.negative || magnitude(number) > 2) throw call.error(17, call.text(0));
  const [code, subcode] = plainParts(number);
  return MESSAGES[Number(subcode) === 0 ? Number(code) : `${Number(code)}.${subcode}`] ?? '';
}

function sourceLine(call: Call): Value {
  const { lines } = call.frame.program;
  if (!call.has(0)) return lines.length;
  const line = lines[call.position(0) - 1];
  if (line === undefined) throw call.error(34, call.text(0), lines.length);
  return line;
}

function symbol(call: Call): string {
  const name = call.text(0);
  if (!isSymbol(name)) return 'BAD';
  return !isConstant(name) && call.frame.get(name) !== undefined ? 'VAR' : 'LIT';
}

function trace(call: Call): string {
  const { frame } = call;
  const before = frame.settings.trace;
  if (call.has(0)) {
    const setting = changeTrace(before, call.text(0));
    if (!setting) throw call.error(28, 1, TRACE_LETTERS, call.text(0));
    frame.setTrace(setting);
  }
  return describeTrace(before);
}

function value(call: Call): Value {
  const name = call.text(0);
  if (!isSymbol(name) || (isConstant(name) && call.has(1))) throw call.error(26, name);
  if (isConstant(name)) return upper(name);
  const { scope } = call.frame;
  const variable = call.frame.lookUp(name);
  const old = variable.get(scope) ?? variable.derivedName(scope);
  if (call.has(1)) variable.set(scope, call.args[1]);
  return old;
}

function* valueInPool(call: Call): Task<Value> {
  const pool = call.frame.runner.system.findPool?.(upper(call.text(2)));
  if (!pool) throw call.error(37, call.text(2));
  const old = yield* wait(pool.get(call.text(0)));
  if (call.has(1)) yield* wait(pool.set(call.text(0), call.text(1)));
  return old ?? '';
}

export const PROGRAM_STATE: Family = {
  ADDRESS: [0, 1, address],
  ARG: [0, 2, argument],
  CONDITION: [0, 1, describeCondition],
  ERRORTEXT: [1, 2, errorText],
  // TSO/E has no buffer of typed-ahead lines either, and always answers 0.
  EXTERNALS: [0, 0, () => 0],
  LINESIZE: [0, 0, () => LINE_SIZE],
  QUEUED: [0, 0, (call) => call.frame.stack.size],
  SOURCELINE: [0, 1, sourceLine],
  SYMBOL: [1, 1, symbol],
  TRACE: [0, 1, trace],
  VALUE: [1, 2, value],
};

export const POOL_FUNCTIONS: Family<Task<Value>> = { VALUE: [1, 3, valueInPool] };
