// The text of a panel or of a member of messages, and what can be wrong with it.

import { Failed } from '../../macros/return-codes';

export interface SourceLine {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

export interface Member {
  /** In capitals. */
  readonly name: string;
  /** What an error calls it. */
  readonly file: string;
  readonly lines: readonly SourceLine[];
}

/** Something that is wrong on a line. `inFile` turns it into a `Malformed`. */
export class Flaw extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

export class Malformed extends Failed {
  constructor(
    file: string,
    readonly flaw: Flaw,
  ) {
    super(20, `${file}, line ${flaw.line}: ${flaw.message}`);
  }
}

export async function inFile<T>({ file }: Member, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Flaw ? new Malformed(file, error) : error;
  }
}

/** Sequence numbers in columns 73 to 80 are dropped when the first line has one. */
export function memberOf(name: string, file: string, texts: readonly string[]): Member {
  const numbered = /^.{72}\d{8}$/su.test(texts[0] ?? '');
  const plain = (text: string): string => (numbered ? text.replace(/^(.{72})\d{8}$/su, '$1') : text);
  return { name, file, lines: texts.map((text, i) => ({ number: i + 1, text: plain(text).replace(/(?<! ) +$/, '') })) };
}

export const NAME = '[A-Za-z#$@][\\w#$@]*';
const WHOLE_NAME = new RegExp(`^${NAME}$`);
const VARIABLE = new RegExp(`&(?:&|(${NAME})\\.?)`, 'g');

export function isName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

export type Lookup = (name: string) => string;

export function substituted(text: string, valueOf: Lookup): string {
  return text.replace(VARIABLE, (_, name?: string) => (name === undefined ? '&' : valueOf(name.toUpperCase())));
}

/** The names in a list such as `(a, b c)`, in capitals. */
export function namesIn(list: string): string[] {
  return list.toUpperCase().match(/[^\s,()&']+/g) ?? [];
}

/** A comment ends with its line, if not before. */
export function withoutComments(text: string): string {
  return text.replace(/'[^']*'|\/\*.*?(\*\/|$)/gs, (found) => (found[0] === "'" ? found : ' '.repeat(found.length)));
}

export function unquoted(text: string): string {
  return /^'.*'$/s.test(text) ? text.slice(1, -1).replaceAll("''", "'") : text;
}

export type Keywords = ReadonlyMap<string, string>;

/** Reads `NAME(value)` and bare words. A value may hold a parenthesis in quotes. */
export function readKeywords({ text, number }: SourceLine): Map<string, string> {
  const keywords = new Map<string, string>();
  const pattern = /[\s,]*(?:\/\*.*?(?:\*\/|$)|([A-Za-z]\w*)(?: *\(( *'(?:[^']|'')*' *|[^)]*)(\)?))?|(\S+))/gsy;
  for (const [, name, value, closer, stray] of text.matchAll(pattern)) {
    if (stray !== undefined && stray !== ',') throw new Flaw(number, `${stray} is not a keyword`);
    if (closer === '') throw new Flaw(number, `${name}( has no closing parenthesis`);
    if (name) keywords.set(name.toUpperCase(), value?.replace(/^ +| +$/g, '') ?? '');
  }
  return keywords;
}
