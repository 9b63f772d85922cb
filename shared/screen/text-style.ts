// How each character of a line looks: its token, its pen, and whether it is selected or found.

import { capitaliserOf, choiceOf } from '../colour/colouring';
import type { Run, Token } from '../colour/grammar';
import { COLOURED_LENGTH } from '../colour/painter';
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

/** Offsets must be asked in ascending order. */
function tokenTest(runs: readonly Run[]): (offset: number) => Token | undefined {
  let next = 0;
  return (offset) => {
    let run = runs[next];
    while (run && run.end <= offset) run = runs[++next];
    return run && run.start <= offset ? run.token : undefined;
  };
}

function colouredLine(edit: EditSession, index: number, { text, flags }: Line): { text: string; runs: readonly Run[] } {
  if (!isData(flags)) return { text, runs: [] };
  const file = edit.fileAt(index);
  const { painter } = choiceOf(file);
  const capitals = capitaliserOf(file)?.capitalise(text.slice(0, COLOURED_LENGTH));
  return {
    text: capitals ? capitals + text.slice(COLOURED_LENGTH) : (painter?.grammar.disguise?.(text) ?? text),
    runs: painter?.runsOf(edit.lines, index, text) ?? [],
  };
}

export interface TextStyle {
  /** The line as it shows, which AUTOCAPS and a masked password make differ from what it holds. */
  readonly text: string;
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
  const { text, runs } = colouredLine(edit, index, line);
  const tokenAt = tokenTest(runs);
  return {
    text,
    padTo: Math.max(selected?.right ?? 0, swapped?.right ?? 0),
    styleAt(offset, column) {
      const name = penAt(pens, offset);
      const pen = name === 'STD' ? undefined : name.toLowerCase();
      const highlight = covers(selected, column)
        ? 'selected'
        : covers(swapped, column) || isFound(offset)
          ? 'found'
          : undefined;
      return { role, highlight, pen, token: (highlight ?? pen) ? undefined : tokenAt(offset) };
    },
  };
}
