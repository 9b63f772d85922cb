// What an ISREDIT statement is, and how it reads its operands.

import type { StringType, Token } from '../../commands/grammar/tokens';
import type { Awaitable } from '../../rexx/system';
import { attached } from '../../session/attached';
import { excerpt, Refusal } from '../../session/message';
import type { Macro, Request } from '../macro';
import { Failed } from '../return-codes';
import type { Editing } from './editing';

export interface Call extends Request {
  readonly editing: Editing;
  /** In capitals. */
  readonly name: string;
  /** The text after the name. */
  readonly operands: string;
}

/** The values for the variables of `(a,b) = NAME`, alone when the return code is 0. */
export type Answer = readonly string[] | { readonly values: readonly string[]; readonly rc: number };

export interface Statement {
  query?(call: Call): Answer;
  /** Gives the return code, or nothing for 0. Throws `Failed` for one of 12 or more. */
  run?(call: Call): Awaitable<number | void>;
}

/** By their spellings, with blanks between. */
export type Statements = Readonly<Record<string, Statement>>;

/** Whether &name is replaced, and whether MACRO has been issued, which an exec that a macro calls need not do. */
export const progressOf = attached(({ level }: Macro) => ({ begun: level > 1, scans: true }));

export const padded = (number: number, digits: number): string => `${number}`.padStart(digits, '0');
export const asLine = (number: number): string => padded(number, 8);
export const asColumn = (number: number): string => padded(number, 5);

export interface Word extends Token {
  /** RC'..': a regular expression that heeds case. */
  readonly heedsCase?: boolean;
}

/** A quote closes a string only before a blank, a comma, the end or a type letter. */
const WORD = /(RC|[CTXPR])?(['"])(.*?)\2(RC|[CTXPR])?(?=[\s,]|$)|[^\s,]+/gisu;

/** Blanks and commas part them. */
export function wordsOf(text: string): Word[] {
  return Array.from(text.matchAll(WORD), ({ 0: raw, 1: before, 3: quoted, 4: after, index: start }): Word => {
    if (quoted === undefined) return { raw, text: raw, word: raw.toUpperCase(), type: undefined, start };
    const letters = (before ?? after)?.toUpperCase();
    const type = letters?.[0] as StringType | undefined;
    return { raw, text: quoted, word: undefined, type, start, heedsCase: letters === 'RC' };
  });
}

/** The values of `KEY = a,b`, `KEY a b` or `KEY = (a,b)`, in capitals. One that a comma leaves out is empty. */
export function valuesOf({ operands, caller }: Call): string[] {
  const text = operands.replace(/^\s*=/, '').trim();
  const split = (list: string): string[] => (list === '' ? [] : list.split(/\s*,\s*|\s+/));
  return split(text.replace(/\(([^()]*)\)/g, (_, names: string) => split(names.trim()).map(valueOf).join(','))).map(
    (value) => value.replace(/^(['"])(.*)\1$/, '$2').toUpperCase(),
  );

  function valueOf(name: string): string {
    return name === '' ? '' : (caller.get(name) ?? '').trim();
  }
}

export function wholeNumber(text: string): number {
  if (!/^\+?\d+$/.test(text)) throw new Refusal(`'${excerpt(text)}' is not a whole number`);
  return Number(text);
}

export const isLabel = (text: string | undefined): boolean => /^\.\p{L}[\p{L}\d]*$/u.test(text ?? '');
export const isPointer = (text: string | undefined): boolean => isLabel(text) || /^(\d+|\(.+\))$/.test(text ?? '');

/** The number that a line pointer stands for, whether or not there is such a line. */
export function numberOf({ editing, macro, caller, name }: Call, pointer = ''): number {
  const typed = pointer.trim();
  const text =
    typed.startsWith('(') && typed.endsWith(')') ? (caller.get(typed.slice(1, -1).trim()) ?? '').trim() : typed;
  if (/^[+-]?\d+$/.test(text)) return Number(text);
  if (!isLabel(text)) throw new Refusal(`${name} needs a line number or a label${text && `, not ${excerpt(text)}`}`);
  const number = editing.numberOfLabel(text.toUpperCase(), macro.level);
  if (number === undefined) throw new Refusal(`Label ${text.toUpperCase()} is not defined`);
  return number;
}

/** As `numberOf`, for a line that must exist. With a `least` of 0, Top of Data will do. */
export function lineOf(call: Call, pointer: string | undefined, least = 1): number {
  const number = numberOf(call, pointer);
  if (number < least || number > call.editing.lines.count) throw new Failed(12, `There is no line ${number}`);
  return number;
}

/** The two sides of `NAME pointer = value`. */
export function assignmentOf({ operands, name }: Call): [pointer: string, value: string] {
  const equals = operands.indexOf('=');
  if (equals < 0) throw new Refusal(`${name} needs = and a value`);
  return [operands.slice(0, equals), operands.slice(equals + 1)];
}

/** Operands for a command of the editor, which knows no label of a macro and no comma. */
export function editorOperands(call: Call, words = wordsOf(call.operands)): string {
  const { editing, macro } = call;
  const numbered = ({ word, raw }: Word): string => {
    const number = isLabel(word) ? editing.numberOfLabel(word ?? '', macro.level) : undefined;
    return number ? `.${number}` : raw;
  };
  return words.map(numbered).join(' ');
}
