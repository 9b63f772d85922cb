// Typing on the two rows of digits that HEX ON shows, which changes the bytes that the file would hold.

import type { EditSession } from '../session/edit-session';
import { Refusal } from '../session/message';
import type { LineCursor } from '../session/view';
import { characterCount, padToLength, sliceColumns, spliceColumns } from '../text/columns';
import { retype } from './retyping';

type DigitCursor = LineCursor & Required<Pick<LineCursor, 'hex'>>;

/** A changed byte may join this many characters on either side into one, or split one. */
const REACH = 3;

export function digitCursorOf({ view }: EditSession): DigitCursor | undefined {
  const cursor = view.lineCursor;
  return cursor?.area === 'text' && cursor.hex && view.heightOf(cursor.line) > 1
    ? { ...cursor, hex: cursor.hex }
    : undefined;
}

function byteCount({ collation }: EditSession, text: string): number {
  return collation.encode(text)?.length ?? characterCount(text);
}

/** The place that is so many bytes right of the cursor; left, when negative. */
function stepBytes(edit: EditSession, cursor: DigitCursor, bytes: number): DigitCursor {
  const text = edit.lines.text(cursor.line);
  const start = Math.max(1, cursor.column + Math.min(bytes, 0));
  const characters = Array.from(sliceColumns(text, start, cursor.column + Math.max(bytes, 0) + 2 * REACH));
  const widthAt = (column: number): number => byteCount(edit, characters[column - start] ?? ' ');
  let { column } = cursor;
  let byte = cursor.hex.byte + bytes;
  while (byte < 0 && column > 1) byte += widthAt(--column);
  while (byte >= widthAt(column)) byte -= widthAt(column++);
  return { ...cursor, column, hex: { row: cursor.hex.row, byte: Math.max(0, byte) } };
}

/** The place that is so many digits further along the cursor's row, which under HEX DATA holds both of each byte. */
export function stepDigits(edit: EditSession, cursor: DigitCursor, digits: number): DigitCursor {
  if (edit.options.hexStyle === 'VERT') return stepBytes(edit, cursor, digits);
  const { column, hex } = cursor;
  const half = Math.max(hex.row - 1 + digits, column === 1 ? -2 * hex.byte : -Infinity);
  return stepBytes(edit, { ...cursor, hex: { ...hex, row: half % 2 === 0 ? 1 : 2 } }, Math.floor(half / 2));
}

function typeDigit(edit: EditSession, cursor: DigitCursor, digit: number): DigitCursor {
  const encoding = edit.collation;
  const { column, hex } = cursor;
  const text = padToLength(edit.lines.text(cursor.line), column);
  const reach = encoding.encode(sliceColumns(text, Math.max(1, column - REACH), column + REACH)) ? REACH : 0;
  const left = Math.max(1, column - reach);
  const bytes = encoding.encode(sliceColumns(text, left, column + reach))?.slice();
  if (!bytes) throw new Refusal(`${encoding.name} has no bytes for ${sliceColumns(text, column, column)}`);
  const at = Math.min(byteCount(edit, sliceColumns(text, left, column - 1)) + hex.byte, bytes.length - 1);
  const old = bytes[at] ?? 0;
  bytes[at] = hex.row === 1 ? (digit << 4) | (old & 0x0f) : (old & 0xf0) | digit;
  const changed = spliceColumns(text, left, column + reach - left + 1, encoding.decode(bytes));
  edit.buffer.update(cursor.line, (line) => retype(edit, line, changed, true));
  return stepDigits(edit, stepBytes(edit, { ...cursor, column: left, hex: { row: hex.row, byte: 0 } }, at), 1);
}

/** Digits always overtype. Any other character is ignored. */
export async function typeDigits(edit: EditSession, start: DigitCursor, typed: string): Promise<void> {
  let cursor = start;
  for (const [digit] of typed.matchAll(/[\da-f]/gi)) {
    cursor = typeDigit(edit, cursor, parseInt(digit, 16));
    await edit.buffer.pace(0);
  }
  edit.view.follow(cursor);
}
