// USER_STATE: the cursor, the screen's place, the last search and the modes, to be put back later.

import { searchMemoryOf } from '../../commands/search/memory';
import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import type { ProfileValues } from '../../session/profile';
import type { Editing } from './editing';
import { dataOf } from './line-data';
import { changeProfile, idleModesOf } from './modes';
import { assignmentOf, type Statements } from './statement';

const MODE_KEYS = [
  ...(['caps', 'hex', 'hexStyle', 'tabs', 'autonum', 'numtype', 'autosave', 'promptAtEnd'] as const),
  ...(['leftBound', 'rightBound', 'maskLine', 'tabsLine'] as const),
];

interface Modes {
  readonly values: Partial<ProfileValues>;
  readonly autoCaps: boolean;
  readonly idle: ReadonlyMap<string, readonly string[]>;
}

export function modesOf(edit: EditSession): Modes {
  const values = Object.fromEntries(MODE_KEYS.map((key) => [key, edit.options[key]]));
  return { values, autoCaps: edit.autoCaps, idle: new Map(idleModesOf(edit)) };
}

export async function restoreModes(edit: EditSession, { values, autoCaps, idle }: Modes): Promise<void> {
  edit.autoCaps = autoCaps;
  idleModesOf(edit).clear();
  for (const [name, value] of idle) idleModesOf(edit).set(name, value);
  await changeProfile(edit, values);
}

/** A macro holds only a state's key, which it may keep for a later run. So many are kept for each session. */
const MOST_STATES = 1000;
const statesOf = attached((_owner: EditSession) => new Map<string, (editing: Editing) => Promise<void>>());
let lastKey = 0;

function capture(from: Editing): (editing: Editing) => Promise<void> {
  const { edit } = from;
  const { view } = edit;
  from.settle();
  const { search, change, replacement } = searchMemoryOf(edit);
  const [modes, { left }] = [modesOf(edit), view];
  const top = view.top === 0 ? 0 : from.lines.numberFrom(view.top);
  const cursor = view.lineCursor && from.lines.cursor;
  return async (editing) => {
    const { lines } = editing;
    if (cursor) lines.cursor = { ...cursor, column: Math.min(cursor.column, editing.width + 1) };
    editing.scrollTo(lines.indexOf(Math.min(top, lines.count)));
    if (!cursor) edit.goHome();
    view.left = left;
    Object.assign(searchMemoryOf(edit), { search, change, replacement });
    await restoreModes(edit, modes);
  };
}

export const USER_STATE: Statements = {
  USER_STATE: {
    query({ editing }) {
      const states = statesOf(editing.edit);
      const key = `STATE${++lastKey}`;
      states.set(key, capture(editing));
      if (states.size > MOST_STATES) states.delete(states.keys().next().value ?? key);
      return [key];
    },
    run(call) {
      const restore = statesOf(call.editing.edit).get(dataOf(call, assignmentOf(call)[1]).trim());
      if (!restore) throw new Refusal('That is not a value that USER_STATE gave for this file');
      return restore(call.editing);
    },
  },
};
