import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import type { Message } from '../../session/message';
import type { Anchor } from '../../text/buffer';
import type { EditContext } from '../command';
import type { Token } from '../grammar/tokens';
import type { Action, Pattern, Search } from './search';

/** Where the last search left the cursor, and how to go on from there. Offsets are into the line. */
export interface Position {
  readonly line: number;
  readonly column: number;
  readonly resume: number;
  /** The start of a match that was found and left as it was, which RCHANGE is to change. */
  readonly untouched: number | undefined;
}

export interface RepeatableChange {
  readonly search: Search;
  readonly action: Action;
  /** The same change for the string of a later search. Without it, the change keeps to its own string. */
  actionFor?(pattern: Pattern): Action;
}

/** What RFIND, RCHANGE and `*` repeat. */
interface SearchMemory {
  search?: Search;
  change?: RepeatableChange;
  /** The line that was last changed. */
  changed?: Anchor;
  replacement?: Token;
  position?: Position;
  /** The last search ran off the end of the data, so a repeat starts at the other end. */
  exhausted: boolean;
  /** RFIND was pressed with a command typed, which is to find its string and do no more. */
  findOnly: boolean;
  /** Repeats whichever of FIND and LOCATE came last. */
  repeatLatest?: (context: EditContext, reverse: boolean) => Promise<Message | undefined>;
}

export const searchMemoryOf = attached<EditSession, SearchMemory>(() => ({ exhausted: false, findOnly: false }));
