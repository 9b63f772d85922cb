import { rexxError } from '../errors';
import { readLineOf } from '../functions/streams';
import { toWhole } from '../numbers/operators';
import type { Evaluate, Frame } from '../runtime/frame';
import { traceValue } from '../runtime/tracing';
import { variableAt } from '../runtime/variables';
import type { Parse, Template } from '../syntax/tree';
import type { Task } from '../task';
import { lower, skipBlanks, skipWord, text, upper } from '../values';
import type { Emitter } from './emitter';
import { compileExpression, compileResult } from './expressions';

const VERSION = 'REXX-Greenbar 5.00 21 Dec 2026';

type Assign = (frame: Frame, value: string) => void;

export function compileParse(emitter: Emitter, { fold, from, templates }: Parse): void {
  const first = compileSource(emitter, from);
  const folded = fold === 'UPPER' ? upper : fold === 'LOWER' ? lower : undefined;
  const parsers = templates.map((template) => compileTemplate(emitter, template));
  emitter.emit((frame) => {
    for (let i = 0; i < parsers.length; i++) {
      const string = text(i === 0 ? first(frame) : from === 'ARG' ? (frame.args[i] ?? '') : '');
      parsers[i]!(frame, folded ? folded(string) : string);
    }
  });
}

function compileSource(emitter: Emitter, from: Parse['from']): Evaluate {
  switch (from) {
    case 'ARG':
      return (frame) => frame.args[0] ?? '';
    case 'VERSION':
      return () => VERSION;
    case 'NUMERIC':
      return ({ numeric }) => `${numeric.digits} ${numeric.fuzz} ${numeric.engineering ? 'ENGINEERING' : 'SCIENTIFIC'}`;
    case 'SOURCE':
      return ({ runner, settings, source }) =>
        [runner.system.name ?? 'TSO', settings.invocation, source.name, source.origin].filter(Boolean).join(' ');
    case 'PULL':
    case 'LINEIN':
    case 'EXTERNAL':
      return compileInput(emitter, from);
    default:
      return from.kind === 'variable' ? compileExpression(emitter, from) : compileResult(emitter, from);
  }
}

function compileInput(emitter: Emitter, from: 'PULL' | 'LINEIN' | 'EXTERNAL'): Evaluate {
  const index = emitter.temporary();
  function* ask(frame: Frame): Task {
    const line = from === 'LINEIN' ? readLineOf(frame, '') : frame.runner.streams.terminal.readLine();
    frame.temporaries[index] = (yield* line) ?? '';
  }
  emitter.emit((frame) => {
    const stacked = from === 'PULL' ? frame.stack.pull() : undefined;
    if (stacked === undefined) frame.runner.start(ask(frame));
    else frame.temporaries[index] = stacked;
  });
  return (frame) => frame.temporaries[index]!;
}

function compileTarget(emitter: Emitter, name: string): Assign | undefined {
  if (name === '.') return emitter.traced ? (frame, value) => void traceValue(frame, '>.>', value) : undefined;
  const { set } = emitter.reference(name);
  if (emitter.traced) return (frame, value) => set(frame.scope, traceValue(frame, '>>>', value));
  if (name.includes('.')) return (frame, value) => set(frame.scope, value);
  const slot = emitter.slots.of(name);
  return (frame, value) => void (variableAt(frame.scope, slot).value = value);
}

function compileTemplate(emitter: Emitter, template: Template): Assign {
  const sections = template.map(({ targets, pattern }) => ({
    targets: targets.map((name) => compileTarget(emitter, name)),
    kind: pattern?.kind,
    operand: pattern && compileExpression(emitter, pattern.value),
  }));
  return (frame, string) => {
    const { length } = string;
    // Where the previous pattern matched. The two differ only for a string pattern.
    let matchStart = 0;
    let matchEnd = 0;
    for (const { targets, kind, operand } of sections) {
      let start = matchEnd;
      let end = length;
      if (kind === 'string') {
        const needle = text(operand!(frame));
        const found = needle === '' ? -1 : string.indexOf(needle, start);
        matchStart = end = found < 0 ? length : found;
        matchEnd = found < 0 ? length : found + needle.length;
      } else if (kind !== undefined) {
        const number = position(frame, operand!);
        if (kind !== '=') start = matchStart;
        const wanted = kind === '=' ? number - 1 : kind === '+' ? start + number : start - number;
        matchStart = matchEnd = Math.max(0, Math.min(wanted, length));
        if (matchStart > start) end = matchStart;
      }
      assignWords(frame, targets, string, start, end);
    }
  };
}

function position(frame: Frame, operand: Evaluate): number {
  const value = operand(frame);
  const number = toWhole(value, frame.numeric);
  if (number === undefined || number < 0) throw rexxError(26, 4, value);
  return number;
}

/** Each target but the last takes a word. The last takes the rest, less the one blank that ended the word before. */
function assignWords(
  frame: Frame,
  targets: readonly (Assign | undefined)[],
  string: string,
  start: number,
  end: number,
): void {
  const last = targets.length - 1;
  for (let i = 0; i < last; i++) {
    const wordStart = skipBlanks(string, start, end);
    const wordEnd = skipWord(string, wordStart, end);
    targets[i]?.(frame, string.slice(wordStart, wordEnd));
    start = Math.min(wordEnd + 1, end);
  }
  if (last >= 0) targets[last]?.(frame, string.slice(start, end));
}
