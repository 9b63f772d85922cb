// WYLBUR's words, strings, line numbers and columns.

import { recase } from '../../search/characters';
import type { EditSession } from '../../session/edit-session';
import { excerpt, Refusal } from '../../session/message';
import { shortForm, type Reader } from '../reader';
import { ONE } from './numbering';
import { wylburOf, type Call, type Series } from './state';

/** A short line is padded up to a column. */
const LAST_COLUMN = 1_000_000;

/** A word is written in full or in its one short form. */
export function spells(typed: string, word: string): boolean {
  return typed.toUpperCase() === word.toUpperCase() || typed.toUpperCase() === shortForm(word);
}

/** Takes the next operand, with any `=` after it, if it is one of these words. Gives that word in capitals. */
export function word<const Word extends string>(operands: Reader, ...words: Word[]): Uppercase<Word> | undefined {
  const typed = /^ *([a-z]+)/i.exec(operands.rest)?.[1] ?? '';
  const found = words.find((it) => spells(typed, it));
  if (found) operands.take(/^[a-z]+( *=)?/i);
  return found?.toUpperCase() as Uppercase<Word> | undefined;
}

export function folded(edit: EditSession, text: string): string {
  return edit.capitalises ? recase(text, 'upper') : wylburOf(edit).lowerCase ? recase(text, 'lower') : text;
}

/** A quote is doubled inside its own kind. */
export function readString({ edit, operands }: Call): string | undefined {
  if (!operands.sees(/^['"]/)) return undefined;
  const [quoted] = operands.take(/^(?:(?:'[^']*')+|(?:"[^"]*")+)/) ?? [];
  if (quoted === undefined) throw new Refusal(`${excerpt(operands.rest.trim())} has no closing quote`);
  const quote = quoted.charAt(0);
  return folded(edit, quoted.slice(1, -1).replaceAll(quote + quote, quote));
}

interface Decimal {
  readonly number: number;
  /** 1 in the last decimal place that was typed, if any was. */
  readonly place?: number;
}

export function readDecimal(operands: Reader): Decimal | undefined {
  const [typed, whole = '', fraction = ''] = operands.take(/^(?=\.?\d)(\d*)(?:\.(\d*))?/) ?? [];
  if (typed === undefined) return undefined;
  if (fraction.length > 3 || whole.length > 10)
    throw new Refusal(`${excerpt(typed)} is no line number: it may have ten digits and three decimals`);
  return {
    number: Number(whole) * ONE + Number(fraction.padEnd(3, '0')),
    place: fraction ? 10 ** (3 - fraction.length) : undefined,
  };
}

export function readStep(operands: Reader): number {
  const step = readDecimal(operands)?.number ?? operands.lacks('a step');
  if (step === 0) throw new Refusal('The step must be at least .001');
  return step;
}

export function readLineNumber({ operands, file }: Pick<Call, 'operands' | 'file'>): Decimal | undefined {
  const name = word(operands, 'First', 'Last', 'END');
  if (!name) return readDecimal(operands);
  return { number: name === 'END' ? file.end : ((name === 'FIRST' ? file.first : file.last) ?? ONE) };
}

/** `[number] [BY step]`. */
export function readSeries(call: Call, usual?: Series): Series {
  const { operands, state } = call;
  const typed = readLineNumber(call);
  const start = typed?.number ?? usual?.start ?? operands.lacks('a line number');
  const implied = typed ? (typed.place ?? state.delta) : (usual?.step ?? state.delta);
  return { start, step: word(operands, 'BY') ? readStep(operands) : implied };
}

export interface Columns {
  readonly left: number;
  /** Absent when one column was given. */
  readonly right?: number;
}

export function readColumn(operands: Reader): number {
  return operands.positive('a column', LAST_COLUMN);
}

export function readColumns(operands: Reader): Columns | undefined {
  if (!operands.sees(/^\d/)) return undefined;
  const left = readColumn(operands);
  const right = operands.take(/^\//) && readColumn(operands);
  if (right !== undefined && right < left) throw new Refusal(`Columns ${left}/${right} are the wrong way round`);
  return { left, right };
}

/** `(1,3,5/10)`, as a test of a count from 1. */
export function readInstances(operands: Reader): (instance: number) => boolean {
  if (!operands.take(/^\(/)) return () => true;
  const spans: (readonly [number, number])[] = [];
  do {
    const first = operands.positive('an instance');
    spans.push([first, operands.take(/^\//) ? operands.positive('an instance') : first]);
  } while (operands.take(/^,/));
  if (!operands.take(/^\)/)) operands.lacks('a closing parenthesis');
  return (instance) => spans.some(([first, last]) => instance >= first && instance <= last);
}
