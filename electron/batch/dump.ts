import { EditSession } from '../../shared/session/edit-session';
import type { Message } from '../../shared/session/message';
import type { Tab } from '../../shared/session/tab';
import { Flag, isData, kindOf } from '../../shared/text/line';

/** What `--dump` prints. Scripts depend on it, so fields may be added but never changed. */
export interface Dump {
  readonly lines: readonly {
    readonly text: string;
    readonly kind: string;
    readonly excluded: boolean;
    readonly user: boolean;
    readonly label: string | null;
    readonly tag: string | null;
  }[];
  readonly cursor: { readonly line: number; readonly column: number } | null;
  readonly message: Message | null;
}

export function dumpOf(tab: Tab): Dump {
  const message = tab.message ?? null;
  if (!(tab instanceof EditSession)) return { lines: [], cursor: null, message };
  const { lines, buffer, view } = tab;
  const cursor = view.lineCursor;
  return {
    lines: Array.from(lines.each(buffer.body), ({ text, flags, marks }) => ({
      text,
      kind: kindOf(flags),
      excluded: (flags & Flag.excluded) !== 0,
      user: (flags & Flag.user) !== 0,
      label: marks?.label ?? null,
      tag: marks?.tag ?? null,
    })),
    cursor: cursor
      ? {
          line: isData(lines.flags(cursor.line)) ? lines.numberOf(cursor.line) : 0,
          column: cursor.area === 'text' ? cursor.column : 0,
        }
      : null,
    message,
  };
}
