// Selection levels. A line is excluded when its level is outside DISPLAY.

import { setFlag } from '../../commands/line/line-by-line';
import { Flag, isSaved, type Marks } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import type { XeditState } from './state';

type Display = XeditState['display'];

const hides = ({ low, high }: Display, level: number): boolean => level < low || level > high;

/** A line that was excluded or shown in some other way has the nearest level that agrees with that. */
export function levelOf(display: Display, { flags, marks }: { flags: number; marks?: Marks }): number {
  const [level, excluded] = [marks?.level ?? 0, (flags & Flag.excluded) !== 0];
  if (hides(display, level) === excluded) return level;
  if (!excluded) return display.low;
  return display.low > 0 || display.high === Infinity ? 0 : display.high + 1;
}

export function setLevel(display: Display, line: LineDraft, level: number): void {
  if (level !== (line.marks?.level ?? 0)) line.mark({ level: level || undefined });
  setFlag(line, Flag.excluded, hides(display, level));
}

export async function setDisplay(state: XeditState, display: Display): Promise<void> {
  const { buffer } = state.edit;
  await buffer.edit(
    buffer.body,
    (line) => isSaved(line.flags) && setLevel(display, line, levelOf(state.display, line)),
  );
  state.display = display;
}
