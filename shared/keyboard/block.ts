// The selected text, as the keys that act on it see it.

import { EditSession } from '../session/edit-session';
import { selectedCommandColumns } from '../session/marking';
import { Refusal } from '../session/message';
import { powerLinesOf } from '../session/power-typing';
import { rectangleOf, type Area } from '../session/selection';
import type { Tab } from '../session/tab';
import type { Rectangle } from '../session/view';
import { padToLength, sliceColumns } from '../text/columns';
import { isData } from '../text/line';
import { fieldAt } from './field';
import { isTypable, retypeLines, type Rewrite } from './retyping';

/** Some columns of the command line, or of one or more lines. */
export interface Block {
  readonly left: number;
  readonly right: number;
  /** What each line has in those columns, padded to their width. */
  pieces(most?: number): Promise<string[]>;
  /** `rewrite` gets whole lines. With `keepsCase` CAPS leaves them alone. */
  change(rewrite: Rewrite, keepsCase?: boolean): Promise<void> | void;
  /** Puts the cursor on the block's first line. */
  moveTo(column: number): void;
}

export function pieceOf(text: string, { left, right }: Pick<Block, 'left' | 'right'>): string {
  return padToLength(sliceColumns(text, left, right), right - left + 1);
}

/** A rectangle over several lines holds the data lines, excluded or not, and passes over special lines. */
function areaOf(edit: EditSession, rectangle: Rectangle): Area | undefined {
  const { lines, buffer } = edit;
  const powerLines = powerLinesOf(edit);
  if (powerLines) return { ...rectangle, ...powerLines };
  const { from } = rectangle;
  const to = Math.min(rectangle.to, buffer.body.to);
  if (from >= to) return undefined;
  if (to - from === 1 && isTypable(lines.flags(from))) return { ...rectangle, to, includes: isTypable };
  const first = lines.numberOf(from - 1) + 1;
  if (first > lines.numberOf(to - 1)) return undefined;
  return { ...rectangle, from: lines.indexOfNumber(first), to, includes: isData };
}

export function selectedArea(edit: EditSession): Area | undefined {
  return edit.selection && areaOf(edit, rectangleOf(edit.selection));
}

/** With nothing selected, the character at the cursor counts as selected. */
export function areaAtCursor(edit: EditSession): Area | undefined {
  const cursor = edit.view.lineCursor;
  if (edit.selection || cursor?.area !== 'text' || !isTypable(edit.lines.flags(cursor.line))) return selectedArea(edit);
  return areaOf(edit, rectangleOf({ anchor: cursor, head: cursor }));
}

export function blockOf(edit: EditSession, area: Area): Block {
  return {
    left: area.left,
    right: area.right,
    change: (rewrite, keepsCase) => retypeLines(edit, area, rewrite, keepsCase),
    moveTo: (column) => edit.view.follow({ area: 'text', line: area.from, column }),
    async pieces(most = Infinity) {
      const pieces: string[] = [];
      for (const { chunk, start } of edit.lines.chunks(area)) {
        const end = Math.min(area.to - start, chunk.totals.count);
        for (let i = Math.max(area.from - start, 0); i < end && pieces.length < most; i++)
          if (area.includes(chunk.flagsAt(i), start + i)) pieces.push(pieceOf(chunk.textAt(i), area));
        await edit.buffer.pace((start - area.from) / (area.to - area.from));
      }
      return pieces;
    },
  };
}

function commandBlock(edit: EditSession): Block | undefined {
  const columns = edit.onCommandLine ? selectedCommandColumns(edit) : undefined;
  const field = columns && fieldAt(edit);
  if (!field) return undefined;
  return {
    ...columns,
    pieces: async () => [sliceColumns(field.text, columns.left, columns.right)],
    change: (rewrite) => field.change(rewrite, field.column),
    moveTo: (column) => field.moveTo(column),
  };
}

export function selectedBlock(tab: Tab): Block | undefined {
  if (!(tab instanceof EditSession)) return undefined;
  const area = selectedArea(tab);
  return area ? blockOf(tab, area) : commandBlock(tab);
}

/** What typing or pasting takes the place of. The T line command selects text while the cursor is elsewhere. */
export function blockToReplace(tab: Tab): Block | undefined {
  if (!(tab instanceof EditSession)) return undefined;
  return tab.view.cursor.area === 'text' ? selectedBlock(tab) : commandBlock(tab);
}

export function requireSelected<T>(selected: T | undefined): T {
  if (selected === undefined) throw new Refusal('No text is selected');
  return selected;
}

/** The selection, or else the character at the cursor. */
export function blockAtCursor(edit: EditSession): Block {
  const area = areaAtCursor(edit);
  return area ? blockOf(edit, area) : requireSelected(commandBlock(edit));
}

/** The cursor goes to where the block began. */
export async function deleteBlock(
  block: Block,
  remove: (text: string, column: number, count: number) => string,
): Promise<void> {
  await block.change((text) => remove(text, block.left, block.right - block.left + 1));
  block.moveTo(block.left);
}
