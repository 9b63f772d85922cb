// Reads SPFLite's AUTO files.

import { excerpt, Refusal, suggestion } from '../session/message';
import type { Token } from './grammar';

/** By scheme number, from 1. The numbers get the meanings that AUTO files customarily give them. */
const SCHEMES: readonly Token[] = [
  'comment',
  'label',
  'keyword',
  'type',
  'string',
  'number',
  'comment',
  'operator',
  'data',
  'directive',
  'keyword',
  'function',
  'variable',
  'label',
];

export interface AutoComment {
  readonly token: Token | undefined;
  readonly opener: string;
  /** Without one the comment runs to the end of the line. */
  readonly closer?: string;
  /** 0 for any. */
  readonly column: number;
}

export interface AutoWord {
  readonly text: string;
  readonly token: Token | undefined;
  readonly capitalised: boolean;
}

export interface LineTest {
  /** 0 for any. */
  readonly column: number;
  readonly text: string;
}

export interface AutoRules {
  mixedCase: boolean;
  delimiters: string;
  escape?: string;
  quoted?: { readonly token: Token | undefined };
  numeric?: Token;
  readonly comments: AutoComment[];
  readonly words: AutoWord[];
  readonly includes: LineTest[];
  readonly excludes: LineTest[];
}

/** Scheme 0 is plain text. */
function scheme(operand = ''): Token | undefined {
  if (/^\d+$/.test(operand) && Number(operand) <= SCHEMES.length) return SCHEMES[Number(operand) - 1];
  throw new Refusal(`needs a scheme number up to ${SCHEMES.length}${operand && `, not ${excerpt(operand)}`}`);
}

function needed(operand: string | undefined, what: string): string {
  if (operand === undefined) throw new Refusal(`needs ${what}`);
  return operand;
}

function lineTest([column = '', text]: string[]): LineTest {
  if (!/^\d+$/.test(column)) throw new Refusal('needs a column, or 0 for any');
  return { column: Number(column), text: needed(text, 'a string after the column') };
}

/** Whatever follows a statement's operands is a remark. */
type Statement = (rules: AutoRules, operands: string[]) => unknown;

const comment: Statement = ({ comments }, [number, start, last]) => {
  const [token, opener] = [scheme(number), needed(start, 'the string that starts a comment')];
  const end = needed(last, '0, a column or the string that ends a comment');
  comments.push(/^\d+$/.test(end) ? { token, opener, column: Number(end) } : { token, opener, closer: end, column: 0 });
};

function word(capitalised: boolean): Statement {
  return ({ words }, [number, text]) =>
    words.push({ token: scheme(number), text: needed(text, 'a word'), capitalised });
}

const STATEMENTS = new Map<string, Statement>([
  ...Array.from('123456789', (digit) => [`COMMENT${digit}`, comment] as const),
  ['WORD', word(false)],
  ['AUTOCAPS', word(true)],
  ['INCLUDE', ({ includes }, operands) => includes.push(lineTest(operands))],
  ['EXCLUDE', ({ excludes }, operands) => excludes.push(lineTest(operands))],
  ['QUOTED', (rules, [number]) => (rules.quoted = { token: scheme(number) })],
  ['NUMERIC', (rules, [number]) => (rules.numeric = scheme(number))],
  [
    'DELIMS',
    (rules, [first, ...more]) => {
      const remark = more.findIndex((operand) => /^;|[\p{L}\p{N}]/u.test(operand));
      rules.delimiters += needed(first, 'the delimiters') + more.slice(0, remark < 0 ? undefined : remark).join('');
    },
  ],
  [
    'ESCAPECHR',
    (rules, [character = '']) => {
      if (Array.from(character).length !== 1) throw new Refusal('needs one character');
      rules.escape = character;
    },
  ],
  [
    'MIXEDCASE',
    (rules, [answer = '']) => {
      if (!/^(YES|NO|Y|N)$/i.test(answer)) throw new Refusal('needs YES or NO');
      rules.mixedCase = /^Y/i.test(answer);
    },
  ],
]);

/** Older files chose their own colours with these. The theme does that. */
const OBSOLETE = /^(SCHEME\d*|NORMHI|NORMLO|LINEHI|LINELO)$/;

/** A wrong statement is left out, and the others hold. */
export function readAutoFile(lines: readonly string[]): { rules: AutoRules; mistakes: string[] } {
  const rules: AutoRules = { mixedCase: false, delimiters: '', comments: [], words: [], includes: [], excludes: [] };
  const mistakes: string[] = [];
  lines.forEach((line, i) => {
    const [first = '', ...operands] = line.replaceAll('\x1a', '').trim().split(/\s+/);
    const name = first.toUpperCase();
    if (name === '' || name.startsWith(';') || OBSOLETE.test(name)) return;
    try {
      const statement = STATEMENTS.get(name);
      if (!statement) throw new Refusal(`is not a statement${suggestion(name, STATEMENTS.keys())}`);
      statement(rules, operands);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      mistakes.push(`line ${i + 1}: ${excerpt(name)} ${error.message}`);
    }
  });
  return { rules, mistakes };
}
