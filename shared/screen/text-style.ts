// How each character of a line looks: its token, its pen, and whether it is selected or found.

import { capitaliserOf, choiceOf } from '../colour/colouring';
import type { Run, Token } from '../colour/grammar';
import { COLOURED_LENGTH } from '../colour/painter';
import type { Match } from '../search/spec';
import type { EditSession } from '../session/edit-session';
import { markingOf } from '../session/marking';
import { powerLinesOf } from '../session/power-typing';
import { rectangleOf } from '../session/selection';
import type { Rectangle } from '../session/view';
import { columnOfOffset, offsetOfColumn } from '../text/columns';
import { Flag, isData, kindOf, type Line } from '../text/line';
import { penAt } from '../text/pens';
import type { Style } from './spans';

const STRIKES: Readonly<Record<string, string | undefined>> = { b: 'bold', u: 'underlined' };

/** How far left of the screen a highlighted match may begin, so that a huge line is not searched from its start. */
const LOOK_BACK = 1000;

/** Tells whether an offset lies in a highlighted match. Offsets must be asked in ascending order. */
function foundTest({ highlight, options }: EditSession, index: number, line: Line): (offset: number) => boolean {
  const scanner = options.hiliteFind && line.flags & Flag.found ? highlight?.(line, index) : undefined;
  if (!scanner) return () => false;
  let match: Match | undefined = { start: -1, end: 0 };
  return (offset) => {
    while (match && match.end <= offset) {
      match = scanner.next(line.text, Math.max(match.end, match.start + 1, offset - LOOK_BACK));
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

/** HILITE CURSOR: the run of characters between blanks that the cursor is in. */
function phraseColumns({ view, options }: EditSession, index: number, { text, flags }: Line): Columns | undefined {
  const cursor = options.hiliteCursor && isData(flags) ? view.lineCursor : undefined;
  if (cursor?.area !== 'text' || cursor.line !== index) return undefined;
  const offset = offsetOfColumn(text, cursor.column);
  if ((text[offset] ?? ' ') === ' ') return undefined;
  const end = (text.indexOf(' ', offset) + 1 || text.length + 1) - 1;
  return { left: columnOfOffset(text, text.lastIndexOf(' ', offset) + 1), right: columnOfOffset(text, end) - 1 };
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

function shownText(file: EditSession, { text, flags }: Line): string {
  if (!isData(flags)) return text;
  const capitals = capitaliserOf(file)?.capitalise(text.slice(0, COLOURED_LENGTH));
  return capitals ? capitals + text.slice(COLOURED_LENGTH) : (choiceOf(file).painter?.grammar.disguise?.(text) ?? text);
}

function roleOf(flags: number): Style['role'] {
  return isData(flags) ? 'text' : kindOf(flags) === 'note' ? 'note' : 'special';
}

/** A character's style where no highlight covers it. */
function inkOf({ flags, marks }: Line, runs: readonly Run[] = []): (offset: number) => Style {
  const [role, tokenAt] = [roleOf(flags), tokenTest(runs)];
  return (offset) => {
    const pen = penAt(marks?.pens, offset);
    return pen === 'STD'
      ? { role, token: STRIKES[marks?.strikes?.[offset] ?? ''] ?? tokenAt(offset) }
      : { role, pen: pen.toLowerCase() };
  };
}

interface TextStyle {
  /** The line as it shows, which AUTOCAPS and a masked password make differ from what it holds. */
  readonly text: string;
  readonly styleAt: (offset: number, column: number) => Style;
  /** The last selected column, which may lie past the text. */
  readonly padTo: number;
}

export function textStyleOf(edit: EditSession, index: number, line: Line): TextStyle {
  const selected = selectedColumns(edit, index, line.flags);
  const swapped = swappedColumns(edit, index, line.flags);
  const phrase = phraseColumns(edit, index, line);
  const isFound = foundTest(edit, index, line);
  const callout = edit.callouts.find((it) => it.line === index);
  const file = edit.fileAt(index);
  const inkAt = inkOf(line, isData(line.flags) ? choiceOf(file).painter?.runsOf(edit.lines, index, line.text) : []);
  return {
    text: shownText(file, line),
    padTo: Math.max(selected?.right ?? 0, swapped?.right ?? 0),
    styleAt(offset, column) {
      if (callout?.faulty && !covers(selected, column)) return { role: 'text', token: 'invalid' };
      const highlight = covers(selected, column)
        ? 'selected'
        : covers(swapped, column) || covers(callout, column) || covers(phrase, column) || isFound(offset)
          ? 'found'
          : undefined;
      return highlight ? { ...inkAt(offset), highlight, token: undefined } : inkAt(offset);
    },
  };
}

/** Paper has no highlights, and waits for its colouring. */
export function printedStyleOf(edit: EditSession, index: number, line: Line): (offset: number) => Style {
  const { painter } = choiceOf(edit.fileAt(index));
  return inkOf(line, isData(line.flags) ? painter?.finalRunsOf(edit.lines, index, line.text) : []);
}
