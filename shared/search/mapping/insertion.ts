import { codeOf } from '../characters';
import { PatternError } from '../spec';
import type { ItemCompiler, Operands } from './operands';
import { checkLength, type MappingEnvironment, modifyResult, type Step } from './run';

export const TEXT_RANGES = /^\[(?:.-.,)*.-.\]/su;
const MAX_RANGE_LENGTH = 10_000;

function insert(text: string, copies: number): Step {
  return (run) => {
    checkLength(run, text.length * copies);
    run.result += text.repeat(copies);
  };
}

export function literal(operands: Operands): Step {
  return insert(operands.text() ?? '', operands.count() ?? 1);
}

export function quoteMark(quote: string): ItemCompiler {
  return (operands) => insert(quote, operands.count() ?? 1);
}

export function repeat(operands: Operands): Step {
  const copies = (operands.count() ?? 1) + 1;
  return modifyResult((text, run) => {
    checkLength(run, text.length * copies);
    return text.repeat(copies);
  });
}

function enumerate(first: number, last: number, character: (code: number) => string): string {
  const step = first <= last ? 1 : -1;
  let text = character(first);
  for (let code = first; code !== last && text.length <= MAX_RANGE_LENGTH;) text += character((code += step));
  return text;
}

function unicodeCharacter(code: number): string {
  return code >= 0xd800 && code <= 0xdfff ? '' : String.fromCodePoint(code);
}

/** In the order of the ANSI code page if it has both ends, otherwise of Unicode. */
function expandRange(first: string, last: string, environment: MappingEnvironment): string {
  const from = environment.toAnsi(first);
  const to = environment.toAnsi(last);
  if (from !== undefined && to !== undefined) return enumerate(from, to, (byte) => environment.fromAnsi(byte));
  return enumerate(codeOf(first), codeOf(last), unicodeCharacter);
}

export function textRanges(operands: Operands): Step {
  const ranges = operands.take(TEXT_RANGES)?.[0];
  if (ranges === undefined) throw new PatternError('a text range is written [A-Z] or [A-Z,0-9]');
  let text = '';
  for (const [, first = '', last = ''] of ranges.matchAll(/[[,](.)-(.)/gsu)) {
    text += expandRange(first, last, operands.environment);
    if (text.length > MAX_RANGE_LENGTH) throw new PatternError(`it has more than ${MAX_RANGE_LENGTH} characters`);
  }
  return insert(text, 1);
}
