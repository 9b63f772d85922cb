import { recase } from '../../search/characters';
import type { Match, Scanner } from '../../search/spec';
import { substituteAll } from '../../search/substitute';
import type { EditSession } from '../../session/edit-session';
import { placesScanner } from '../../session/highlight';
import { columnOfOffset } from '../../text/columns';
import { Flag } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { followText, penAt, splicePens, type Pen } from '../../text/pens';
import type { Action, Rest } from './search';
import type { Replace } from './strings';

export interface ChangeOptions {
  readonly shift: 'DS' | 'CS';
  readonly truncate: boolean;
  readonly paint: Pen | undefined;
}

/** A match, and the place of its replacement in the new text. */
interface Change {
  readonly before: Match;
  readonly after: Match;
}

/** A replacement can't be searched for, so its place is kept. Millions of places would outweigh the text. */
const MOST_HIGHLIGHTED = 10_000;

/** The places of the first replacements. A line's places hold only while it has the same index and text. */
class Replaced {
  readonly lines = new Map<number, { readonly text: string; readonly places: readonly Match[] }>();
  room = MOST_HIGHLIGHTED;

  add({ index, text }: LineDraft, changes: readonly Change[]): void {
    const places = changes.slice(0, this.room).map(({ after }) => after);
    this.room -= places.length;
    if (places.length > 0) this.lines.set(index, { text, places });
  }
}

/** A replacement takes the colour of what it replaced, and the text between keeps its own. */
function repaint(
  pens: string | undefined,
  old: string,
  text: string,
  changes: Change[],
  paint: Pen | undefined,
): string | undefined {
  let painted = '';
  let [oldAt, at] = [0, 0];
  const carry = (oldEnd: number, end: number): void => {
    const kept = followText((pens ?? '').slice(oldAt, oldEnd), old.slice(oldAt, oldEnd), text.slice(at, end));
    painted += (kept ?? '').slice(0, end - at).padEnd(end - at);
  };
  for (const { before, after } of changes) {
    carry(before.start, after.start);
    const length = after.end - after.start;
    painted += (splicePens('', 0, 0, length, paint ?? penAt(pens, before.start)) ?? '').padEnd(length);
    [oldAt, at] = [before.end, after.end];
  }
  carry(old.length, text.length);
  return splicePens(painted, 0, 0, 0, 'STD');
}

function onlyMatch(match: Match): Scanner {
  return { next: (_, from) => (from === 0 ? match : undefined) };
}

/** After an empty match the search must move on, or it would match there for ever. */
function restAfter({ before, after }: Change): Rest {
  const { start, end } = after;
  return { cursor: Math.max(start, end - 1), resume: before.end > before.start ? end : end + 1, highlight: after };
}

/** Text as a command leaves it in a line: in upper case under CAPS ON. */
export function capitalised(edit: EditSession, text: string): string {
  return edit.capitalises ? recase(text, 'upper') : text;
}

/** Replaces each match, and flags its line ==CHG>. */
export function changeAction(
  edit: EditSession,
  replace: Replace,
  options: ChangeOptions,
): Action & Required<Pick<Action, 'applyToAll'>> {
  const changeLine = (line: LineDraft, searcher: Scanner, changes: Change[] | undefined): number => {
    const [old, pens] = [line.text, line.marks?.pens];
    let before: Match = { start: 0, end: 0 };
    const place = (): { line: number; column: number } => ({
      line: edit.lines.numberOf(line.index),
      column: columnOfOffset(old, before.start),
    });
    const { text, count } = substituteAll(
      old,
      searcher,
      (found, match) => {
        before = match;
        return replace(found, place);
      },
      options,
      changes && ((start, end) => changes.push({ before, after: { start, end } })),
    );
    line.text = capitalised(edit, text);
    line.flags |= Flag.changed;
    if (changes && (pens ?? options.paint)) line.mark({ pens: repaint(pens, old, text, changes, options.paint) });
    return count;
  };
  const replaced = new Replaced();
  return {
    done: 'Changed',
    wholeLine: false,
    reveals: true,
    apply(line, match) {
      const changes: Change[] = [];
      changeLine(line, onlyMatch(match), changes);
      return changes[0] && restAfter(changes[0]);
    },
    applyToAll(line, searcher, restAt) {
      const needsPlaces = replaced.room > 0 || (restAt ?? line.marks?.pens ?? options.paint);
      const changes: Change[] | undefined = needsPlaces ? [] : undefined;
      const count = changeLine(line, searcher, changes);
      if (changes?.[0]) restAt?.(restAfter(changes[0]));
      if (changes) replaced.add(line, changes);
      return count;
    },
    highlight({ text }, index) {
      const kept = replaced.lines.get(index);
      return kept?.text === text ? placesScanner(kept.places) : undefined;
    },
  };
}
