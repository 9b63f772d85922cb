import { holdsUndisplayable } from '../../search/picture';
import type { Match } from '../../search/spec';
import type { EditSession } from '../../session/edit-session';
import type { Pattern } from './search';

/** In UTF-16 units. A longer match would not fit the message. */
const LONGEST = 16;

/** As in ISPF, a picture's match that can't be displayed is named by its bytes: the X string that would find it. */
export function unseenText(
  edit: EditSession,
  pattern: Pattern | undefined,
  line: number,
  { start, end }: Match,
): string | undefined {
  if (pattern?.spec.kind !== 'picture' || end - start > LONGEST) return undefined;
  const text = edit.lines.text(line).slice(start, end);
  const bytes = holdsUndisplayable(text) ? edit.collation.encode(text) : undefined;
  return bytes && `X'${Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join('')}'`;
}
