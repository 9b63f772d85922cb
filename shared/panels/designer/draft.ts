// The panel that an edit session holds, saved or not.

import { attached } from '../../session/attached';
import type { EditSession, Size } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import { isData } from '../../text/line';
import { Display, type Dialog } from '../ispf/display';
import type { Form } from '../ispf/fields';
import { hasWindow } from '../ispf/macro-dialog';
import { inFile, memberOf, type Member } from '../ispf/source';
import { Variables } from '../ispf/variables';

/** A line of the file, from 1, and a column. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

interface Design {
  /** The values that the variables start with. */
  readonly samples: Map<string, string>;
  /** Where the cursor last was in the text. */
  place?: Place;
}

export const designOf = attached((_edit: EditSession): Design => ({ samples: new Map() }));

export const STANDARD: Size = { rows: 24, columns: 80 };
const MOST_LINES = 5000;
const LONGEST_LINE = 1000;

export function memberIn({ lines, buffer, title }: EditSession): Member {
  if (lines.dataCount > MOST_LINES) throw new Refusal(`${title} has over ${MOST_LINES} lines, too many for a panel`);
  const texts = Array.from(lines.each(buffer.body)).filter(({ flags }) => isData(flags));
  const name = title.replace(/\.pnl$/i, '').replace(/[^\w#$@-]/g, '');
  return memberOf(
    name.toUpperCase(),
    title,
    texts.map(({ text }) => text.slice(0, LONGEST_LINE)),
  );
}

/** That of the cursor or, while it is on the command line, where it last was. */
export function placeIn(edit: EditSession): Place | undefined {
  const [cursor, design] = [edit.view.lineCursor, designOf(edit)];
  if (cursor?.area === 'text') design.place = { line: edit.lines.numberOf(cursor.line), column: cursor.column };
  return design.place;
}

/** Reads the panel and runs its )INIT on the samples alone: no REXX runs, and no pool is read or changed. */
export function openDraft(edit: EditSession, room: Size): Promise<Display> {
  const member = memberIn(edit);
  const known = new Map([['ZSCREENW', `${room.columns}`], ['ZSCREEND', `${room.rows}`], ...designOf(edit).samples]);
  const dialog: Dialog = {
    variables: new Variables(new Map(), { value: async (name) => known.get(name), put: async () => undefined }),
    room,
    popUp: hasWindow(member) ? { row: 0, cell: 0 } : undefined,
    runRexx: async () => undefined,
  };
  return Display.open(dialog, member);
}

export async function layOutDraft(edit: EditSession, room: Size): Promise<{ display: Display; form: Form }> {
  const display = await openDraft(edit, room);
  return { display, form: await inFile(display.member, () => display.form()) };
}
