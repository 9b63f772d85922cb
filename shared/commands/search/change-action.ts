import type { Match, Searcher } from '../../search/spec';
import { substituteAll } from '../../search/substitute';
import type { EditSession } from '../../session/edit-session';
import { columnOfOffset } from '../../text/columns';
import { Flag } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { followText, penAt, splicePens, type Pen } from '../../text/pens';
import type { Action } from './search';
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

function onlyMatch(match: Match): Searcher {
  return { next: (_, from) => (from === 0 ? match : undefined), previous: () => match, matchingLines: () => [] };
}

/** Replaces each match, and flags its line ==CHG>. */
export function changeAction(edit: EditSession, replace: Replace, options: ChangeOptions): Action {
  const changeLine = (line: LineDraft, searcher: Searcher, changes: Change[] | undefined): number => {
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
    line.text = text;
    line.flags |= Flag.changed;
    if (changes && (pens ?? options.paint)) line.mark({ pens: repaint(pens, old, text, changes, options.paint) });
    return count;
  };
  return {
    done: 'Changed',
    wholeLine: false,
    reveals: true,
    apply(line, match) {
      const changes: Change[] = [];
      changeLine(line, onlyMatch(match), changes);
      const { start, end } = changes[0]?.after ?? match;
      // After an empty match the search must move on, or it would match there for ever.
      return {
        cursor: Math.max(start, end - 1),
        resume: match.end > match.start ? end : end + 1,
        highlight: { start, end },
      };
    },
    applyToAll: (line, searcher) => changeLine(line, searcher, (line.marks?.pens ?? options.paint) ? [] : undefined),
  };
}
