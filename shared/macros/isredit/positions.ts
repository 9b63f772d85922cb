// The cursor, and what the screen shows.

import { Refusal } from '../../session/message';
import { characterCount } from '../../text/columns';
import { Flag, isData } from '../../text/line';
import { Failed } from '../return-codes';
import {
  asColumn,
  asLine,
  editorOperands,
  isPointer,
  lineOf,
  numberOf,
  valuesOf,
  wholeNumber,
  wordsOf,
  type Answer,
  type Call,
  type Statement,
  type Statements,
} from './statement';

function setCursor(call: Call): number {
  const { editing } = call;
  const { lines } = editing;
  const [pointer, typed] = valuesOf(call);
  const number = pointer ? lineOf(call, pointer, 0) : lines.cursor.number;
  const column = typed ? wholeNumber(typed) : lines.cursor.column;
  // Macros write line 0 for the top, so that a FIND goes on to look at every line.
  const fits = number > 0 && (column <= editing.width || column <= characterCount(lines.line(number).text));
  if (fits) editing.moveCursor({ number, column });
  else if (number > 0 && number === lines.count) editing.moveCursor({ number, column: editing.width + 1 });
  else editing.moveCursor({ number: Math.min(number + 1, lines.count), column: 0 });
  return fits || number === 0 ? 0 : 4;
}

async function locateKind(call: Call): Promise<number> {
  const { editing } = call;
  const { view } = editing.edit;
  if (editing.lines.count === 0) return 8;
  editing.settle();
  const { cursor } = view;
  // The search starts from the top line shown, wherever the cursor is.
  editing.edit.goHome();
  const message = await editing.command('LOCATE', `${editorOperands(call)} TOP`).finally(() => (view.cursor = cursor));
  return message?.severity === 'warning' ? 4 : 0;
}

function locate(call: Call): Promise<number> | number {
  const { editing } = call;
  const [first, second] = wordsOf(call.operands);
  if (!first) throw new Refusal('LOCATE needs a line, or a kind of line');
  if (second ?? !isPointer(first.word)) return locateKind(call);
  const number = Math.min(numberOf(call, first.raw), editing.lines.count);
  editing.scrollTo(editing.lines.indexOf(number));
  return editing.lines.count === 0 && first.word !== '0' ? 8 : 0;
}

function scrolling(way: 'UP' | 'DOWN' | 'LEFT' | 'RIGHT'): Statement {
  return {
    async run(call) {
      const { editing } = call;
      const { view } = editing.edit;
      const [amount] = valuesOf(call);
      if (!amount) throw new Failed(12, `${way} needs an amount`);
      if (editing.lines.count === 0) return 8;
      editing.settle();
      const { top } = view;
      await editing.commandKeepingCursor(way, amount === 'CURSOR' ? 'CSR' : amount);
      const stuck = (way === 'UP' || way === 'DOWN') && view.top === top && !/^(M|MAX|0+)$/.test(amount);
      return stuck ? 2 : 0;
    },
  };
}

function displayLines({ editing }: Call): Answer {
  editing.settle();
  const { lines, view } = editing.edit;
  const shown = view.shownLines().filter((it) => isData(lines.flags(it)) && !(lines.flags(it) & Flag.excluded));
  const values = [shown[0], shown.at(-1)].map((index) => asLine(lines.numberOf(index ?? 0)));
  return { values, rc: shown.length > 0 ? 0 : lines.dataCount > 0 ? 4 : 8 };
}

export const POSITIONS: Statements = {
  CURSOR: {
    query({ editing }) {
      const { number, column } = editing.lines.cursor;
      return [asLine(number), asColumn(column === Infinity ? editing.width + 1 : column)];
    },
    run: setCursor,
  },
  'LOCATE LOC L': { run: locate },
  UP: scrolling('UP'),
  DOWN: scrolling('DOWN'),
  LEFT: scrolling('LEFT'),
  RIGHT: scrolling('RIGHT'),
  DISPLAY_LINES: { query: displayLines },
  DISPLAY_COLS: {
    query({ editing }) {
      editing.settle();
      const { view } = editing.edit;
      return [view.left + 1, Math.min(view.left + view.geometry().cells, editing.width)].map(asColumn);
    },
  },
};
