import { rexxError } from '../errors';
import { checkLength } from '../limits';
import { compare, prefixed } from '../numbers/operators';
import type { Evaluate } from '../runtime/frame';
import { text, type Value } from '../values';

/** The result of each comparison when the left side is less, equal and greater. */
const NORMAL: Readonly<Record<string, string>> = {
  '=': '010',
  '\\=': '101',
  '/=': '101',
  '<>': '101',
  '><': '101',
  '<': '100',
  '>': '001',
  '<=': '110',
  '\\>': '110',
  '>=': '011',
  '\\<': '011',
};
const STRICT: Readonly<Record<string, string>> = {
  '==': '010',
  '\\==': '101',
  '/==': '101',
  '<<': '100',
  '>>': '001',
  '<<=': '110',
  '\\>>': '110',
  '>>=': '011',
  '\\<<': '011',
};

/** Error 34 with this subcode unless the value is exactly 0 or 1. */
export function truth(value: Value, subcode: number, operator?: string): boolean {
  if (value === 1 || value === '1') return true;
  if (value === 0 || value === '0') return false;
  throw operator === undefined ? rexxError(34, subcode, value) : rexxError(34, subcode, operator, value);
}

export function prefixOperation(operator: string, operand: Evaluate): Evaluate {
  if (operator === '\\') return (frame) => (truth(operand(frame), 6, operator) ? 0 : 1);
  return (frame) => prefixed(operator, operand(frame), frame);
}

/** Any but arithmetic. */
export function binaryOperation(operator: string, left: Evaluate, right: Evaluate): Evaluate {
  if (operator === ' ' || operator === '||') return concatenation(left, operator === ' ' ? ' ' : '', right);
  const results = NORMAL[operator] ?? STRICT[operator];
  if (results === undefined) return logical(operator, left, right);
  const [less = 0, equal = 0, greater = 0] = Array.from(results, Number);
  if (operator in NORMAL) {
    return (frame) => {
      const order = compare(left(frame), right(frame), frame);
      return order < 0 ? less : order > 0 ? greater : equal;
    };
  }
  return (frame) => {
    const a = text(left(frame));
    const b = text(right(frame));
    return a === b ? equal : less === greater || a < b ? less : greater;
  };
}

function concatenation(left: Evaluate, between: string, right: Evaluate): Evaluate {
  return (frame) => {
    const joined = text(left(frame)) + between + text(right(frame));
    checkLength(joined.length);
    return joined;
  };
}

/** Both sides are always evaluated. */
function logical(operator: string, left: Evaluate, right: Evaluate): Evaluate {
  const ifOne = operator === '&' ? 0 : 1;
  const ifBoth = operator === '&&' ? 0 : 1;
  return (frame) => {
    const a = left(frame);
    const b = right(frame);
    const first = truth(a, 5, operator);
    return first !== truth(b, 6, operator) ? ifOne : first ? ifBoth : 0;
  };
}
