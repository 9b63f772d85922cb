// How each character of a line looks: its pen, and whether it is selected or found.

import { compileSearch } from '../search/searcher';
import type { Match, SearchSpec } from '../search/spec';
import { attached } from '../session/attached';
import type { EditSession } from '../session/edit-session';
import { rectangleOf } from '../session/selection';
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

export interface TextStyle {
  readonly styleAt: (offset: number, column: number) => Style;
  /** The last selected column, which may lie past the text. */
  readonly padTo: number;
}

export function textStyleOf(edit: EditSession, index: number, line: Line): TextStyle {
  const rectangle = edit.selection && rectangleOf(edit.selection);
  const selected = rectangle && index >= rectangle.from && index < rectangle.to ? rectangle : undefined;
  const role = isData(line.flags) ? 'text' : kindOf(line.flags) === 'note' ? 'note' : 'special';
  const isFound = foundTest(edit, index, line);
  const pens = line.marks?.pens;
  return {
    padTo: selected?.right ?? 0,
    styleAt(offset, column) {
      const isSelected = selected !== undefined && column >= selected.left && column <= selected.right;
      const pen = penAt(pens, offset);
      return {
        role,
        highlight: isSelected ? 'selected' : isFound(offset) ? 'found' : undefined,
        pen: pen === 'STD' ? undefined : pen.toLowerCase(),
      };
    },
  };
}
