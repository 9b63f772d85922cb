// The forms of VER, and the comparisons that IF shares with it.

import { characterCount } from '../../text/columns';

const INTEGER = /^[+-]?\d+$/;

/** Each operator, with the signs of a comparison for which it holds. */
const OPERATORS: readonly [RegExp, readonly number[]][] = [
  [/^(=|EQ)$/, [0]],
  [/^([¬^\\/!~]=|<>|NE)$/, [-1, 1]],
  [/^(>|GT)$/, [1]],
  [/^(<|LT)$/, [-1]],
  [/^(>=|GE|[¬^]<|NL)$/, [0, 1]],
  [/^(<=|LE|[¬^]>|NG)$/, [-1, 0]],
];

/** Undefined if the operator is none. Equality holds for any of the values, and inequality for all. */
export function compare(left: string, operator: string, values: readonly string[]): boolean | undefined {
  const signs = OPERATORS.find(([spellings]) => spellings.test(operator.toUpperCase()))?.[1];
  if (!signs) return undefined;
  const orders = signs.includes(1) !== signs.includes(-1);
  const holds = (value: string): boolean => {
    const [a, b] = [left.trimEnd(), value.trimEnd()];
    const [x, y] = orders && INTEGER.test(a.trim()) && INTEGER.test(b.trim()) ? [BigInt(a), BigInt(b)] : [a, b];
    return signs.includes(x < y ? -1 : x > y ? 1 : 0);
  };
  return signs.includes(0) ? values.some(holds) : values.every(holds);
}

type Complaint = readonly [short: string, long: string];
type Check = (value: string, operands: readonly string[]) => Complaint | false;

function matching(pattern: RegExp, short: string, long: string): Check {
  return (value) => !pattern.test(value) && [short, long];
}

function dataSetName(first: string, rest: string, member: string): Check {
  const qualifier = `[${first}][${rest}]{0,7}`;
  const pattern = new RegExp(
    `^('?)(${qualifier}(?:\\.${qualifier})*)(?:\\((?:${member}|[+-]?\\d{1,3})\\))?(?:\\1|$)$`,
    'i',
  );
  const long = 'A data set name has parts of 1 to 8 characters with dots between, and 44 characters at most';
  return (value) => (pattern.exec(value)?.[2]?.length ?? Infinity) > 44 && ['Invalid data set name', long];
}

const MEMBER = '[A-Z#$@][A-Z\\d#$@]{0,7}';
const MEMBER_PATTERN = '[A-Z#$@*%][A-Z\\d#$@*%]{0,7}';
const PICTURE: Readonly<Record<string, RegExp>> = { C: /./su, A: /[\p{L}#$@]/u, N: /\d/, 9: /\d/, X: /[\dA-F]/i };

function fitsPicture(value: string, mask: string): boolean {
  const [characters, codes] = [Array.from(value), Array.from(mask)];
  const fits = (code: string, i: number): boolean =>
    PICTURE[code.toUpperCase()]?.test(characters[i] ?? '') ?? code === characters[i];
  return characters.length === codes.length && codes.every(fits);
}

const plainName = dataSetName('A-Z#$@', 'A-Z\\d#$@-', MEMBER);

const FORMS: Readonly<Record<string, Check>> = {
  LIST: (value, list) => !list.includes(value) && ['Invalid value', `Enter one of these: ${list.join(', ')}`],
  LISTX: (value, list) => list.includes(value) && ['Invalid value', `Enter none of these: ${list.join(', ')}`],
  LISTV: (value, lists) => FORMS['LIST']!(value, lists.join(' ').match(/[^\s,]+/g) ?? []),
  LISTVX: (value, lists) => FORMS['LISTX']!(value, lists.join(' ').match(/[^\s,]+/g) ?? []),
  RANGE: (value, [low = '', high = '']) =>
    !(INTEGER.test(value) && Number(value) >= Number(low) && Number(value) <= Number(high || Infinity)) && [
      'Value out of range',
      `Enter a whole number from ${low} to ${high}`,
    ],
  NUM: matching(/^\d+$/, 'Must be numeric', 'Enter digits only'),
  HEX: matching(/^[\dA-F]+$/i, 'Must be hexadecimal', 'Enter only 0 to 9 and A to F'),
  BIT: matching(/^[01]+$/, 'Must be binary', 'Enter only 0 and 1'),
  ALPHA: matching(/^[\p{L}#$@]+$/u, 'Must be alphabetic', 'Enter only letters, #, $ and @'),
  ALPHAB: matching(/^\p{L}+$/u, 'Must be alphabetic', 'Enter only letters'),
  NAME: matching(
    new RegExp(`^${MEMBER}$`, 'i'),
    'Invalid name',
    'A name has 1 to 8 letters, digits, #, $ or @, and does not start with a digit',
  ),
  DSNAME: plainName,
  DSNAMEQ: plainName,
  DSNAMEPQ: dataSetName('A-Z#$@', 'A-Z\\d#$@-', MEMBER_PATTERN),
  PICT: (value, [mask = '']) =>
    !fitsPicture(value, mask) && [
      'Invalid format',
      `Enter it as ${mask}, where C is any character, A a letter, N or 9 a digit and X a hex digit`,
    ],
  LEN: (value, [operator = '', length = '']) =>
    compare(`${characterCount(value)}`, operator, [`${Number(length)}`]) === false && [
      'Invalid length',
      `Its length must be ${operator} ${length}`,
    ],
};

export function isCheckedForm(form: string): boolean {
  return form in FORMS;
}

/** What is wrong with a value, if anything. `operands` are VER's, after the variable and without MSG. */
export function complaintAbout(value: string, operands: readonly string[]): Complaint | undefined {
  const required = /^(NB|NONBLANK)$/i.test(operands[0] ?? '');
  const [form = '', ...rest] = operands.slice(required ? 1 : 0);
  if (value.trim() === '')
    return required ? ['Enter required field', 'The field at the cursor needs a value'] : undefined;
  return FORMS[form.toUpperCase()]?.(value.trim(), rest) || undefined;
}
