import type { Encoding } from '../../codec/encoding';
import type { EditSession } from '../../session/edit-session';

/** The encoding by whose bytes SORT orders text. */
export function collationOf(edit: EditSession): Encoding {
  return edit.origin.format.encoding;
}
