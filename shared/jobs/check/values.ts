// What is wrong with the value of one parameter. No value here holds a symbol.

import { excerpt } from '../../session/message';
import { subparameters, unquoted } from './parameters';
import { NAME, NAME_RULE } from './vocabulary';

type Check = (value: string) => string | undefined;

const oneOf = (words: readonly string[]): string => `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;

function dataSetName(value: string): string | undefined {
  if (/^['*]/.test(value)) return undefined;
  const [, name = value, member] = /^([^(]*)\(([^()]*)\)$/.exec(value) ?? [];
  if (name.length > 44) return `The data set name has ${name.length} characters; the most is 44`;
  const wrong = name.split('.').find((qualifier) => !/^[A-Z#$@][A-Z\d#$@{-]{0,7}$/.test(qualifier));
  if (wrong === '') return `${excerpt(name)} has an empty qualifier`;
  if (wrong !== undefined) return `The qualifier ${excerpt(wrong)} must be ${NAME_RULE}`;
  if (member === undefined || /^([A-Z#$@][A-Z\d#$@{-]{0,7}|[+-]?\d{1,3})$/.test(member)) return undefined;
  return `(${excerpt(member)}) is neither a member name nor a generation number`;
}

const DISPOSITIONS = [
  ['status', ['NEW', 'OLD', 'SHR', 'MOD']],
  ['normal disposition', ['DELETE', 'KEEP', 'PASS', 'CATLG', 'UNCATLG']],
  ['abnormal disposition', ['DELETE', 'KEEP', 'CATLG', 'UNCATLG']],
] as const satisfies readonly (readonly [string, readonly string[]])[];

function disposition(value: string): string | undefined {
  const parts = subparameters(value);
  if (parts.length > DISPOSITIONS.length) return 'DISP has three parts at most';
  for (const [i, [what, words]] of DISPOSITIONS.entries()) {
    const part = parts[i];
    // The system also takes SHARE.
    if (part && !words.some((word) => word === part) && !(i === 0 && part === 'SHARE'))
      return `DISP's ${what} is ${oneOf(words)}, not ${excerpt(part)}`;
  }
  return undefined;
}

const RELATIONS = ['GT', 'GE', 'EQ', 'LT', 'LE', 'NE'];

/** Each is a code, a relation and perhaps a step. EVEN and ONLY are left out. */
export function conditionTests(value: string): string[][] {
  const parts = subparameters(value);
  const isOne = !parts.some((part) => /^(\(|EVEN$|ONLY$)/.test(part));
  return (isOne ? [parts] : parts.map(subparameters)).filter(([first = '']) => !/^(EVEN|ONLY|)$/.test(first));
}

function condition(value: string): string | undefined {
  const tests = conditionTests(value);
  if (tests.length > 8) return 'COND has eight tests at most';
  for (const [code = '', relation = ''] of tests) {
    if (!/^\d+$/.test(code) || Number(code) > 4095) return `COND's code is 0 to 4095, not ${excerpt(code)}`;
    if (!RELATIONS.includes(relation))
      return `COND's operator is ${oneOf(RELATIONS)}${relation ? `, not ${excerpt(relation)}` : ''}`;
  }
  return undefined;
}

function programParameter(value: string): string | undefined {
  const { length } = subparameters(value).map(unquoted).join(',');
  return length > 100 ? `PARM has ${length} characters; the most is 100` : undefined;
}

function program(value: string): string | undefined {
  return value.startsWith('*.') || NAME.test(value) ? undefined : `The program ${excerpt(value)} must be ${NAME_RULE}`;
}

/** By operation and keyword. */
export const VALUE_CHECKS: Readonly<Record<string, Check | undefined>> = {
  'JOB COND': condition,
  'EXEC COND': condition,
  'EXEC PARM': programParameter,
  'EXEC PGM': program,
  'DD DSN': dataSetName,
  'DD DISP': disposition,
};
