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

/** Where `mask` has the character `marker`, the picture's code holds; elsewhere the mask's own character. */
function fitsMask(value: string, [marker = '', mask = '', picture = '']: readonly string[]): boolean {
  const [characters, constants, codes] = [Array.from(value), Array.from(mask), Array.from(picture)];
  const fits = (constant: string, i: number): boolean =>
    constant === marker ? fitsPicture(characters[i] ?? '', codes[i] ?? '') : constant === characters[i];
  return characters.length === constants.length && constants.every(fits);
}

const KINDS: Readonly<Record<string, string>> = { ALPHA: '\\p{L}#$@', ALPHAB: '\\p{L}', NUM: '\\d', IMBLK: ' ' };

/** The later parts may be left off. A year of two digits is taken to be in this century. */
function date(pattern: RegExp, form: string): Check {
  return (value) => {
    const { year, month = '1', day = '1', ofYear } = pattern.exec(value)?.groups ?? {};
    const full = Number(year?.padStart(4, '20'));
    const meant = new Date(new Date(0).setUTCFullYear(full, Number(month) - 1, Number(ofYear ?? day)));
    const exists =
      meant.getUTCFullYear() === full && (ofYear !== undefined || meant.getUTCMonth() === Number(month) - 1);
    return !exists && ['Invalid date', `Enter a date as ${form}`];
  };
}

const OCTET = '(25[0-5]|2[0-4]\\d|[01]?\\d?\\d)';
const AMOUNT = '((\\d{1,3}(,\\d{3})+|\\d+)(\\.\\d*)?|\\.\\d+)';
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
  DSNAMEFM: dataSetName('A-Z#$@', 'A-Z\\d#$@-', MEMBER_PATTERN),
  DSNAMEF: dataSetName('A-Z#$@*%', 'A-Z\\d#$@*%-', MEMBER_PATTERN),
  NAMEF: matching(
    new RegExp(`^${MEMBER_PATTERN}$`, 'i'),
    'Invalid name',
    'Enter a name of 1 to 8 characters, which may hold * and %',
  ),
  ENUM: matching(
    new RegExp(`^([+-]? *${AMOUNT}|${AMOUNT} *-|\\( *${AMOUNT} *\\))$`),
    'Must be numeric',
    'Enter a number, such as -1,234.50',
  ),
  INCLUDE: (value, kinds) =>
    !new RegExp(`^[${kinds.map((kind) => KINDS[kind.toUpperCase()] ?? '').join('')}]+$`, 'u').test(value) && [
      'Invalid characters',
      `Enter only characters of these kinds: ${kinds.join(', ')}`,
    ],
  IDATE: date(/^(?<year>\d\d)(\/(?<month>\d\d)(\/(?<day>\d\d))?)?$/, 'YY/MM/DD'),
  STDDATE: date(/^(?<year>\d{4})(\/(?<month>\d\d)(\/(?<day>\d\d))?)?$/, 'YYYY/MM/DD'),
  JDATE: date(/^(?<year>\d\d)\.(?<ofYear>\d{3})$/, 'YY.DDD'),
  JSTD: date(/^(?<year>\d{4})\.(?<ofYear>\d{3})$/, 'YYYY.DDD'),
  ITIME: matching(/^([01]\d|2[0-3])(:[0-5]\d)?$/, 'Invalid time', 'Enter a time as HH:MM'),
  STDTIME: matching(/^([01]\d|2[0-3])(:[0-5]\d){0,2}$/, 'Invalid time', 'Enter a time as HH:MM:SS'),
  IPADDR4: matching(
    new RegExp(`^${OCTET}(\\.${OCTET}){3}$`),
    'Invalid address',
    'Enter four numbers up to 255, with dots between',
  ),
  PICTCN: (value, operands) => !fitsMask(value, operands) && ['Invalid format', `Enter it as ${operands[2]}`],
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
