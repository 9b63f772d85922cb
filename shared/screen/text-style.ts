// How each character of a line looks: its pen, and whether it is selected or found.

import { compileSearch } from '../search/searcher';
import type { Match, SearchSpec } from '../search/spec';
import { attached } from '../session/attached';
import type { EditSession } from '../session/edit-session';
import { markingOf } from '../session/marking';
import { powerLinesOf } from '../session/power-typing';
import { rectangleOf } from '../session/selection';
import type { Rectangle } from '../session/view';
import { Flag, isData, kindOf, type Line } from '../text/line';
import { penAt } from '../text/pens';
import type { Style } from './spans';

const searcherOf = attached((spec: SearchSpec) => compileSearch(spec));

/** How far left of the screen a highlighted match may begin, so that a huge line is not searched from its start. */
const LOOK_BACK = 1000;

/** Tells whether an offset lies in a highlighted match. Offsets must be asked in ascending order. */
function foundTest(
  { highlight, options }: EditSession,
  index: number,
  { text, flags }: Line,
): (offset: number) => boolean {
  if (!highlight || !options.hiliteFind || !(flags & Flag.found)) return () => false;
  const { only, spec } = highlight;
  if (only) return (offset) => only.line === index && offset >= only.start && offset < only.end;
  let match: Match | undefined = { start: -1, end: 0 };
  return (offset) => {
    while (match && match.end <= offset) {
      match = searcherOf(spec).next(text, Math.max(match.end, match.start + 1, offset - LOOK_BACK));
    }
    return match !== undefined && match.start <= offset;
  };
}

type Columns = Pick<Rectangle, 'left' | 'right'>;

/** In power typing the columns that are selected on the model line are selected on every line. */
function selectedColumns(edit: EditSession, index: number, flags: number): Columns | undefined {
  if (!edit.selection) return undefined;
  const rectangle = rectangleOf(edit.selection);
  const power = powerLinesOf(edit);
  const { from, to } = power ?? rectangle;
  return index >= from && index < to && (power?.includes(flags, index) ?? true) ? rectangle : undefined;
}

function swappedColumns(edit: EditSession, index: number, flags: number): Columns | undefined {
  const { swap } = markingOf(edit);
  if (!swap || !isData(flags)) return undefined;
  const below = edit.lines.numberOf(index) - edit.lines.numberOf(swap.top.index);
  return below >= 0 && below < swap.height ? swap : undefined;
}

function covers(columns: Columns | undefined, column: number): boolean {
  return columns !== undefined && column >= columns.left && column <= columns.right;
}

export interface TextStyle {
  readonly styleAt: (offset: number, column: number) => Style;
  /** The last selected column, which may lie past the text. */
  readonly padTo: number;
}

export function textStyleOf(edit: EditSession, index: number, line: Line): TextStyle {
  const selected = selectedColumns(edit, index, line.flags);
  const swapped = swappedColumns(edit, index, line.flags);
  const role = isData(line.flags) ? 'text' : kindOf(line.flags) === 'note' ? 'note' : 'special';
  const isFound = foundTest(edit, index, line);
  const pens = line.marks?.pens;
  return {
    padTo: Math.max(selected?.right ?? 0, swapped?.right ?? 0),
    styleAt(offset, column) {
      const pen = penAt(pens, offset);
      return {
        role,
        highlight: covers(selected, column)
          ? 'selected'
          : covers(swapped, column) || isFound(offset)
            ? 'found'
            : undefined,
        pen: pen === 'STD' ? undefined : pen.toLowerCase(),
      };
    },
  };
}
