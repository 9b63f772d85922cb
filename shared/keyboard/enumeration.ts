import { primary } from '../commands/command';
import { rest } from '../commands/grammar/operands';
import { attached } from '../session/attached';
import { excerpt, info, Refusal } from '../session/message';
import type { Workspace } from '../session/workspace';

export type Numerals = 'decimal' | 'lower-case hex' | 'upper-case hex';

export const incrementOf = attached<Workspace, { value: bigint }>(() => ({ value: 1n }));

/** Splits a model such as `X'0A'` at its last run of digits. */
function splitModel(model: string, digit: RegExp): [prefix: string, digits: string, suffix: string] {
  let end = model.length;
  while (end > 0 && !digit.test(model.charAt(end - 1))) end--;
  let start = end;
  while (start > 0 && digit.test(model.charAt(start - 1))) start--;
  return [model.slice(0, start), model.slice(start, end), model.slice(end)];
}

function withoutLastBlanks(text: string, count: number): string {
  let shorter = text;
  for (let left = count; left > 0; left--) {
    const blank = shorter.lastIndexOf(' ');
    shorter = shorter.slice(0, blank) + shorter.slice(blank + 1);
  }
  return shorter;
}

/**
 * Gives the field of each line, as wide as the model. A number that grows uses up the blanks before it. When none is
 * left it wraps round to zero, and from there on has no leading zeros.
 */
export function enumerator(model: string, numerals: Numerals, increment: bigint): (ordinal: number) => string {
  const radix = numerals === 'decimal' ? 10 : 16;
  const [prefix, digits, suffix] = splitModel(model, radix === 10 ? /\d/ : /[\da-f]/i);
  if (digits === '') throw new Refusal(`The first line has no number to count from in "${excerpt(model)}"`);
  const first = BigInt(radix === 10 ? digits : `0x${digits}`);
  const limit = BigInt(radix) ** BigInt(digits.length + prefix.split(' ').length - 1);
  return (ordinal) => {
    const value = first + increment * BigInt(ordinal);
    const number = (value % limit).toString(radix).padStart(digits.length, value < limit ? '0' : ' ');
    const cased = numerals === 'upper-case hex' ? number.toUpperCase() : number;
    return withoutLastBlanks(prefix, number.length - digits.length) + cased + suffix;
  };
}

export const enumwith = primary({
  name: 'ENUMWITH',
  summary: 'Set or show the step by which the (Enum) primitives count',
  example: 'ENUMWITH 10',
  operands: { step: rest("[number | X'hex']") },
  run({ workspace, operands }) {
    const step = operands.step.trim();
    const increment = incrementOf(workspace);
    if (step !== '') {
      const [, decimal, hex] = /^(?:(\d{1,20})|X['"`]([\dA-F]{1,16})['"`])$/i.exec(step) ?? [];
      const value = BigInt(decimal ?? `0x${hex ?? 0}`);
      if (value === 0n) throw new Refusal(`ENUMWITH takes a number above zero, not ${excerpt(step)}`);
      increment.value = value;
    }
    return info(`ENUMWITH is ${increment.value}`);
  },
});
