import { runCommand } from '../runtime/commands';
import { beginInterpret, programFrame, returnFrom, signal } from '../runtime/control';
import { type Frame, type Step, TO_RESULT } from '../runtime/frame';
import { requestTrace } from '../runtime/tracing';
import { variableAt } from '../runtime/variables';
import type { Expression, Instruction } from '../syntax/tree';
import { wait } from '../task';
import { text } from '../values';
import type { Emitter } from './emitter';
import { compileCall, compileResult, compileVariableCall } from './expressions';
import { leaveOrIterate } from './loops';
import { compileParse } from './parsing';
import { changeNumeric, compileAddress } from './settings';
import { dropOrUpper, procedure } from './variable-lists';

/** The instructions that evaluate one string and act on it. */
const ACTIONS = {
  command: (frame, command) => frame.runner.start(runCommand(frame, frame.settings.environment, command)),
  say: ({ runner }, line) => {
    const written = runner.system.write(`${line}\n`);
    if (written instanceof Promise) runner.start(wait(written));
  },
  push: (frame, line) => frame.stack.push(line),
  queue: (frame, line) => frame.stack.queue(line),
  interpret: (frame, code) => beginInterpret(frame, code),
  signal: (frame, label) => signal(frame, label),
  trace: requestTrace,
  // The language requires that words which an interpreter does not know be ignored.
  options: () => {},
} satisfies Record<string, (frame: Frame, value: string) => void>;

export function compileInstruction(emitter: Emitter, instruction: Instruction): void {
  switch (instruction.kind) {
    case 'call':
      return compileCall(emitter, instruction, TO_RESULT);
    case 'callVariable':
      return compileVariableCall(emitter, instruction.name, instruction.args);
    case 'address':
      return compileAddress(emitter, instruction);
    case 'parse':
      return compileParse(emitter, instruction);
    default:
      return emitter.emit(lastStep(emitter, instruction));
  }
}

function lastStep(
  emitter: Emitter,
  instruction: Exclude<Instruction, { kind: 'call' | 'callVariable' | 'address' | 'parse' }>,
): Step {
  switch (instruction.kind) {
    case 'assign':
      return assignment(emitter, instruction.name, instruction.value);
    case 'exit':
    case 'return': {
      const evaluate = instruction.value && compileResult(emitter, instruction.value);
      if (instruction.kind === 'return') return (frame) => returnFrom(frame, evaluate?.(frame));
      return (frame) => returnFrom(programFrame(frame), evaluate?.(frame));
    }
    case 'digits':
    case 'fuzz':
    case 'form': {
      const { kind, value } = instruction;
      const evaluate = value && compileResult(emitter, value);
      return (frame) => void (frame.numeric = changeNumeric(frame.numeric, kind, evaluate?.(frame)));
    }
    case 'trap': {
      const { condition, label } = instruction;
      const trap = label === undefined ? undefined : { instruction: instruction.instruction, label, delayed: false };
      return (frame) => frame.setTrap(condition, trap);
    }
    case 'drop':
    case 'upper':
      return dropOrUpper(emitter, instruction.kind, instruction.names);
    case 'procedure':
      return procedure(emitter, instruction.names);
    case 'leave':
    case 'iterate':
      return leaveOrIterate(instruction.kind, instruction.name);
    case 'label':
      if (!emitter.labels.has(instruction.name)) emitter.labels.set(instruction.name, emitter.here);
      return () => {};
    case 'nop':
      return () => {};
    case 'invalid':
      return () => {
        throw instruction.error;
      };
    default: {
      const act = ACTIONS[instruction.kind];
      const { kind, value } = instruction;
      const named = value.kind === 'literal' && (kind === 'signal' || kind === 'trace');
      const evaluate = named ? () => value.value : compileResult(emitter, value);
      return (frame) => act(frame, text(evaluate(frame)));
    }
  }
}

function assignment(emitter: Emitter, name: string, expression: Expression): Step {
  const evaluate = compileResult(emitter, expression);
  if (name.includes('.')) {
    const { set } = emitter.reference(name);
    return (frame) => set(frame.scope, evaluate(frame));
  }
  const slot = emitter.slots.of(name);
  return (frame) => void (variableAt(frame.scope, slot).value = evaluate(frame));
}
