import type { EditSession } from '../../session/edit-session';
import { indentColumn } from '../../text/columns';
import { parseField } from './field';

export const COBOL_PROFILE = /^(COB|CBL|COBOL|CPY)$/;
const COBOL_FIELD = '1 6';
/** What stands from here on in a numbered card identifies the program. */
const IDENTIFICATION_COLUMN = 73;

/** The column of a line's first non-blank, not counting a sequence number that it starts with. */
export function textStart({ options, profile, lines }: EditSession, index: number): number | undefined {
  const text = lines.text(index);
  const field = parseField(COBOL_PROFILE.test(profile.name) ? COBOL_FIELD : options.numtype);
  const digits = field?.left === 1 ? text.slice(0, field.right) : '';
  if (digits.length !== field?.right || !/^\d+$/.test(digits)) return indentColumn(text);
  // On an empty card, the column after COBOL's indicator.
  return digits.length + (indentColumn(text.slice(digits.length, IDENTIFICATION_COLUMN - 1)) ?? 2);
}
