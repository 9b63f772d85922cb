// The commands that scroll, and CURSOR.

import { cursorAtCell } from '../../../screen/placement';
import { attached } from '../../../session/attached';
import type { EditSession } from '../../../session/edit-session';
import type { Cursor, LineCursor } from '../../../session/view';
import { FARTHEST_COLUMN } from '../../../text/columns';
import { arrive, keyword, soleCount, type Call, type Result, type XeditCommand } from '../command';
import { showCurrent } from '../following';
import { cursorPriorityOf, followPriorities } from '../priority';
import { edgeOf, step, type Direction } from '../scope';

/** From the edge of the file a page goes round to the other end. */
async function page({ state, edit: { view }, operands }: Call, direction: Direction): Promise<Result> {
  const pages = soleCount(operands);
  const edge = edgeOf(state, direction);
  if (pages === Infinity) return arrive(state, edge);
  if (state.current === edge)
    return arrive(state, await step(state, direction > 0 ? state.top : state.bottom, direction));
  const { rows, hex } = view.geometry();
  return arrive(state, view.step(state.current, direction * pages * Math.max(1, Math.floor(rows / (hex ? 4 : 1)) - 1)));
}

/** By 0 columns means back to column 1. */
function slide({ edit: { view }, operands }: Call, direction: Direction, usual: number): void {
  const columns = operands.number() ?? usual;
  operands.end();
  view.left = columns === 0 ? 0 : view.left + direction * columns;
}

/** Where CURSOR HOME last took the cursor from. */
const leftFrom = attached((_edit: EditSession): { cursor?: LineCursor } => ({}));

function readCursor({ state, edit, operands }: Call): Cursor {
  const column = (): number => (operands.sees(/^\d/) ? operands.positive('a column', FARTHEST_COLUMN) : 1);
  const pointer = { area: 'text', line: state.current, column: state.column } as const;
  switch (keyword(operands, 'CMdline', 'Column', 'File', 'Home', 'Screen')) {
    case 'CMDLINE':
      return { area: 'command', column: column() };
    case 'COLUMN':
      return pointer;
    case 'FILE':
      return {
        area: 'text',
        line: state.indexOfNumber(operands.number() ?? operands.lacks('a line number')),
        column: column(),
      };
    case 'SCREEN':
      return cursorAtCell(edit, operands.positive('a row') - 1, column() - 1);
    case 'HOME':
      if (!edit.view.lineCursor) return leftFrom(edit).cursor ?? pointer;
      leftFrom(edit).cursor = edit.view.lineCursor;
      return { area: 'command', column: 1 };
    default:
      return operands.lacks('CMDLINE, COLUMN, FILE, HOME or SCREEN');
  }
}

const cursor: XeditCommand = {
  name: 'CURsor',
  run(call) {
    const { state, edit, operands } = call;
    showCurrent(state);
    const place = readCursor(call);
    const priority = keyword(operands, 'Priority') ? (operands.number() ?? operands.lacks('a priority')) : undefined;
    operands.end();
    followPriorities(call.workspace);
    const placed = cursorPriorityOf(edit);
    if (priority !== undefined && priority < placed.highest) return;
    placed.highest = priority ?? placed.highest;
    edit.view.follow(place);
    state.shownTop.index = edit.view.top;
  },
};

export const SCREEN: readonly XeditCommand[] = [
  { name: 'FOrward', run: (call) => page(call, 1) },
  { name: 'BAckward', run: (call) => page(call, -1) },
  { name: 'LEft', run: (call) => slide(call, -1, 1) },
  { name: 'RIght', run: (call) => slide(call, 1, 1) },
  {
    name: 'RGTLEFT',
    run(call) {
      const { view } = call.edit;
      slide(call, view.left > 0 ? -1 : 1, Math.floor(view.geometry().cells * 0.75));
    },
  },
  cursor,
];
