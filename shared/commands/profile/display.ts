// The =PROF> lines.

import type { EditSession } from '../../session/edit-session';
import type { Profile } from '../../session/profile';
import type { Workspace } from '../../session/workspace';
import { Flag, kindOf, newLine, type Kind, type Line } from '../../text/line';
import { Lines } from '../../text/lines';
import { definitionLine } from '../line/definitions';
import { ENTRIES } from './entries';

const DEFINITIONS = ['word', 'mark', 'mask', 'tabs', 'cols', 'bnds'] as const;
const DISPLAY: readonly Kind[] = ['prof', ...DEFINITIONS];

export function describeProfile({ name, master, values }: Profile): string {
  return `${name}${master ? ` USING ${master.name}` : ''} ${values.locked ? 'LOCKED' : 'UNLOCKED'}`;
}

/** What each session's =PROF> lines say. */
const shown = new WeakMap<EditSession, string>();

function itemsOf({ profile, options }: EditSession): string[] {
  const items = ENTRIES.filter(({ isLine }) => !isLine).map((entry) => `${entry.name} ${entry.show(options) || "''"}`);
  return [`PROFILE ${describeProfile(profile)}`, ...items];
}

function profLines(edit: EditSession): Line[] {
  const items = itemsOf(edit);
  const { cells } = edit.view.geometry();
  const texts: string[] = [];
  for (const item of items) {
    const joined = `${texts.at(-1)}, ${item}`;
    if (texts.length > 0 && joined.length <= cells) texts[texts.length - 1] = joined;
    else texts.push(item);
  }
  shown.set(edit, items.join());
  return texts.map((text) => newLine(text, 'prof'));
}

/** Takes away an earlier display: its =PROF> lines, and the special lines that follow them directly. */
function removeDisplay({ buffer }: EditSession): void {
  let next = -1;
  buffer.editNow(
    buffer.body,
    (line) => {
      const kind = kindOf(line.flags);
      if (kind !== 'prof' && (line.index !== next || !DISPLAY.includes(kind))) return;
      next = line.index + 1;
      line.remove();
    },
    Flag.special,
  );
}

/** Shows at most `most` lines, at the top of the screen. */
export function showProfile(edit: EditSession, most = Infinity): void {
  const { buffer, view } = edit;
  removeDisplay(edit);
  const { top } = view;
  const lines = [...profLines(edit), ...DEFINITIONS.map((kind) => definitionLine(kind, edit.options))];
  buffer.insert(Math.max(top, 1), Lines.of(lines.slice(0, most)));
  view.top = top;
}

function refresh(edit: EditSession): void {
  if (!shown.has(edit) || shown.get(edit) === itemsOf(edit).join()) return;
  const { buffer, view } = edit;
  const old = Array.from(edit.lines.indexesWith(Flag.special)).filter((i) => kindOf(edit.lines.flags(i)) === 'prof');
  const [from] = old;
  if (from === undefined) return void shown.delete(edit);
  const { top } = view;
  buffer.splice({ from, to: from + old.filter((index, n) => index === from + n).length }, Lines.of(profLines(edit)));
  if (top <= from) view.top = top;
}

/** Keeps the =PROF> lines true as the profile changes. */
export function followProfiles({ hooks }: Workspace): void {
  hooks.settled.push(({ sessions }) => sessions.forEach(refresh));
}
