import { codeOf, escapeCode, inEveryCase } from '../characters';
import { noneOf, type OneCharacter, oneOf } from '../pattern';
import type { Reader } from './reader';

/** `members` is the inside of a RegExp class. */
interface CharacterSet {
  readonly members: string;
  readonly negated: boolean;
}

export interface ClassOptions {
  readonly ignoreCase: boolean;
  /** `(*UCP)`: `\d`, `\s`, `\w` and the POSIX classes reach beyond ASCII. */
  readonly unicode: boolean;
}

export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';
const HORIZONTAL_SPACE = '\\t\\p{Zs}\\u180e';
const UNICODE_SPACE = '\\p{Z}\\t-\\r\\x85';
const ALPHANUMERIC = '\\p{L}\\p{N}';
const GRAPHIC = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}';

const POSIX_CLASSES = new Map<string, readonly [ascii: string, unicode?: string]>([
  ['alnum', ['A-Za-z0-9', ALPHANUMERIC]],
  ['alpha', ['A-Za-z', '\\p{L}']],
  ['ascii', ['\\x00-\\x7f']],
  ['blank', [' \\t', HORIZONTAL_SPACE]],
  ['cntrl', ['\\x00-\\x1f\\x7f', '\\p{Cc}']],
  ['digit', ['0-9', '\\p{Nd}']],
  ['graph', ['!-~', GRAPHIC]],
  ['lower', ['a-z', '\\p{Ll}']],
  ['print', [' -~', `${GRAPHIC}\\p{Zs}`]],
  ['punct', ['!-\\/:-@\\[-`\\{-~', '!-\\/:-@\\[-`\\{-~\\p{P}']],
  ['space', [' \\t-\\r', UNICODE_SPACE]],
  ['upper', ['A-Z', '\\p{Lu}']],
  ['word', ['A-Za-z0-9_', `${ALPHANUMERIC}_`]],
  ['xdigit', ['0-9A-Fa-f']],
]);

const PCRE_PROPERTIES = new Map([
  ['L&', '\\p{LC}'],
  ['Xan', ALPHANUMERIC],
  ['Xps', UNICODE_SPACE],
  ['Xsp', UNICODE_SPACE],
  ['Xuc', '$@`\\xa0-\\u{d7ff}\\u{e000}-\\u{10ffff}'],
  ['Xwd', `${ALPHANUMERIC}_`],
]);

const TYPE_NAMES: Readonly<Record<string, string>> = { d: 'digit', s: 'space', w: 'word' };
const CONTROLS: Readonly<Record<string, string>> = { a: '\x07', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' };

export function posixMembers(reader: Reader, name: string, { ignoreCase, unicode }: ClassOptions): string {
  const caseBlind = ignoreCase && (name === 'upper' || name === 'lower');
  const members = POSIX_CLASSES.get(caseBlind ? 'alpha' : name) ?? reader.fail(`There is no POSIX class [:${name}:]`);
  return (unicode ? members[1] : undefined) ?? members[0];
}

function isValid(members: string): boolean {
  try {
    RegExp(`[${members}]`, 'u');
    return true;
  } catch {
    return false;
  }
}

function readProperty(reader: Reader, negated: boolean): CharacterSet {
  const written = reader.take(/\{(\^?[\w&]+)\}|([A-Z])/y) ?? reader.fail('\\p needs a property, as in \\p{Lu}');
  const name = written.replace('^', '');
  const members = PCRE_PROPERTIES.get(name) ?? [`\\p{${name}}`, `\\p{Script=${name}}`].find(isValid);
  return { members: members ?? reader.fail(`There is no property ${name}`), negated: negated !== (name !== written) };
}

/** After a backslash: `\d`, `\p{..}` and their like, if one comes next. */
function readSetEscape(reader: Reader, options: ClassOptions): CharacterSet | undefined {
  const letter = reader.take(/[dswhvp]/iy);
  if (letter === undefined) return undefined;
  const type = letter.toLowerCase();
  const negated = letter !== type;
  if (type === 'p') return readProperty(reader, negated);
  const name = TYPE_NAMES[type];
  if (name) return { members: posixMembers(reader, name, options), negated };
  return { members: type === 'h' ? HORIZONTAL_SPACE : VERTICAL_SPACE, negated };
}

function setPattern({ members, negated }: CharacterSet): OneCharacter {
  return negated ? noneOf(members) : oneOf(members);
}

export function readCharacterType(reader: Reader, options: ClassOptions): OneCharacter | undefined {
  const set = readSetEscape(reader, options);
  return set && setPattern(set);
}

function characterWithCode(reader: Reader, digits: string, radix: number): string {
  const code = parseInt(`0${digits}`, radix);
  return code > 0x10ffff ? reader.fail(`No character has the code ${digits}`) : String.fromCodePoint(code);
}

/** After a backslash: the one character that the escape stands for. */
export function readEscapedCharacter(reader: Reader): string {
  const hex = reader.take(/x\{([\da-fA-F]+)\}|x(?!\{)([\da-fA-F]{0,2})/y);
  if (hex !== undefined) return characterWithCode(reader, hex, 16);
  const octal = reader.take(/o\{([0-7]+)\}|([0-7]{1,3})/y);
  if (octal !== undefined) return characterWithCode(reader, octal, 8);
  const control = reader.take(/c([ -~])/y);
  if (control !== undefined) return String.fromCharCode(codeOf(control.toUpperCase()) ^ 0x40);
  const character = reader.character('Nothing follows the last \\');
  if ('xoc'.includes(character)) reader.fail(`\\${character} is not followed by a valid character code`);
  if (/[a-z]/i.test(character)) return CONTROLS[character] ?? reader.fail(`\\${character} has no meaning here`);
  return character;
}

/** After `\Q`: the characters up to `\E`, or to the end. */
export function readQuoted(reader: Reader): string[] {
  return Array.from(reader.take(/(.*?)(?:\\E|$)/sy) ?? '');
}

/** A hyphen that may join two characters into a range. */
const HYPHEN = Symbol('hyphen');
type ClassItem = string | CharacterSet | typeof HYPHEN;

function readClassItems(reader: Reader, options: ClassOptions): ClassItem[] {
  const posix = reader.take(/\[:(\^?\w+):\]/y);
  if (posix) return [{ members: posixMembers(reader, posix.replace('^', ''), options), negated: posix[0] === '^' }];
  if (reader.skip('-')) return [HYPHEN];
  if (reader.skip('\\Q')) return readQuoted(reader);
  if (reader.skip('\\E')) return [];
  if (reader.skip('\\b')) return ['\b'];
  if (reader.skip('\\')) return [readSetEscape(reader, options) ?? readEscapedCharacter(reader)];
  return [reader.character('A [ has no closing ]')];
}

function rangeMembers(reader: Reader, items: readonly ClassItem[]): string {
  const characters = items.map((item) => (item === HYPHEN ? '-' : item));
  let members = '';
  for (let index = 0; index < items.length; index++) {
    const [first, , last] = characters.slice(index, index + 3);
    if (typeof first !== 'string') continue;
    members += escapeCode(codeOf(first));
    if (items[index + 1] !== HYPHEN || typeof last !== 'string') continue;
    if (codeOf(first) > codeOf(last)) reader.fail(`The range ${first}-${last} must ascend`);
    members += `-${escapeCode(codeOf(last))}`;
    index += 2;
  }
  return members;
}

/** After `[`: the rest of a class. */
export function readClass(reader: Reader, options: ClassOptions): OneCharacter {
  const misplaced = reader.take(/:\^?[a-z]+:\]/y);
  if (misplaced) reader.fail(`A POSIX class goes inside a class, as in [[${misplaced}]`);
  const negated = reader.skip('^');
  const items: ClassItem[] = [];
  while (items.length === 0 || !reader.skip(']')) for (const item of readClassItems(reader, options)) items.push(item);
  const ranges = rangeMembers(reader, items);
  const sets = items.filter((item) => typeof item === 'object');
  const included = sets.filter((set) => !set.negated).map((set) => set.members);
  const members = (options.ignoreCase ? inEveryCase(ranges) : ranges) + included.join('');
  const complements = sets.filter((set) => set.negated).map(setPattern);
  if (complements.length === 0) return setPattern({ members, negated });
  // Classes don't nest without the v flag.
  const choices = [oneOf(members), ...complements].map(({ source }) => source);
  return { type: 'character', source: `(?:(?${negated ? '!' : '='}${choices.join('|')})[^])` };
}
