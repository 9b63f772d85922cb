// Where a line's sequence number stands.

import { Refusal } from '../../session/message';
import { characterCount, padToLength, sliceColumns, spliceColumns } from '../../text/columns';

export interface SequenceField {
  /** Both included. Negative columns count from the end of the line, whose last character is -1. */
  readonly left: number;
  readonly right: number;
  /** Whatever follows the field is cut off. */
  readonly truncates: boolean;
  /** The number is the line's own. */
  readonly real: boolean;
}

const [NARROWEST, WIDEST] = [4, 8];
const LAST_COLUMN = 32_760;

export function widthOf({ left, right }: SequenceField): number {
  return right - left + 1;
}

export function largestNumber(field: SequenceField): number {
  return 10 ** widthOf(field) - 1;
}

/** The field as the profile holds it, which is as NUMTYPE takes it. Refuses one that can't be. */
export function describeField(field: SequenceField): string {
  const { left, right } = field;
  if (left * right <= 0) throw new Refusal('The columns must both be above 0, or both below 0 to count from the end');
  if (left > right) throw new Refusal(`The start column, ${left}, must come before the end column, ${right}`);
  if (Math.max(-left, right) > LAST_COLUMN) throw new Refusal(`A sequence field can't lie past column ${LAST_COLUMN}`);
  const width = widthOf(field);
  if (width < NARROWEST || width > WIDEST)
    throw new Refusal(`A sequence field is ${NARROWEST} to ${WIDEST} columns wide, not ${width}`);
  return `${left} ${right}${field.truncates ? ' TRUNC' : ''}${field.real ? ' REAL' : ''}`;
}

/** Undefined for NONE. */
export function parseField(description: string): SequenceField | undefined {
  const [left, right, ...options] = description.split(' ');
  if (right === undefined) return undefined;
  const [truncates, real] = [options.includes('TRUNC'), options.includes('REAL')];
  const field = { left: Number(left), right: Number(right), truncates, real };
  describeField(field);
  return field;
}

function startColumn(text: string, { left }: SequenceField): number {
  return left > 0 ? left : Math.max(characterCount(text) + left + 1, 1);
}

/** 0 when the field is not all digits. */
export function numberIn(text: string, field: SequenceField): number {
  const start = startColumn(text, field);
  const digits = sliceColumns(text, start, start + widthOf(field) - 1);
  return digits.length === widthOf(field) && /^\d+$/.test(digits) ? Number(digits) : 0;
}

/** Overlays the field with a number, or without one with blanks. */
export function withNumber(text: string, field: SequenceField, number?: number): string {
  const width = widthOf(field);
  const content = number === undefined ? ' '.repeat(width) : String(number).padStart(width, '0');
  const padded = field.left < 0 ? padToLength(text, -field.left) : text;
  const start = startColumn(padded, field);
  const numbered = spliceColumns(padded, start, width, content);
  return field.truncates ? sliceColumns(numbered, 1, start + width - 1) : numbered;
}
