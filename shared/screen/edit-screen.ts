import { dialectLookOf } from '../session/dialect-look';
import type { EditSession } from '../session/edit-session';
import type { Workspace } from '../session/workspace';
import { positionOfColumn } from '../text/cells';
import { markColumns } from '../text/stops';
import { commandRow } from './header';
import { echoesOf, keyboardStatus } from './keyboard-modes';
import { hintsOf } from './message-area';
import { cellOfCursor, headerOf, placedLines } from './placement';
import { rowsAboveRuler } from './ruler';
import type { Row, Screen } from './screen';
import { statusOf } from './status';
import { fixedRuler, rowsOfLine } from './text-rows';

/** A tab's own part of the screen. */
export interface TabScreen extends Pick<Screen, 'cursor' | 'echoes' | 'scroll' | 'status'> {
  /** The cells that have a line of MARK at their left. */
  readonly columnMarks: readonly number[];
  readonly commandRow: Row;
  /** What a tab that shows its message itself has in the message's row. */
  readonly secondRow?: Row;
  /** The rows below the message. */
  readonly body: readonly Row[];
}

function markCells({ options, view, prefixWidth }: EditSession): number[] {
  const { cells, measure } = view.geometry();
  return (options.mark ? markColumns(options.markLine) : [])
    .map((column) => positionOfColumn('', column, measure).cell - view.left)
    .filter((cell) => cell >= 0 && cell <= cells)
    .map((cell) => prefixWidth + 1 + cell);
}

function withRuler(edit: EditSession, text: readonly Row[]): Row[] {
  const above = Array.from({ length: rowsAboveRuler(edit) }, (_, row) => text[row] ?? { spans: [] });
  return [...above, fixedRuler(edit), ...text.slice(above.length)];
}

export function editScreen(workspace: Workspace, edit: EditSession): TabScreen {
  const { view } = edit;
  const placed = placedLines(edit);
  const cell = cellOfCursor(edit, view.cursor, placed);
  const dialect = dialectLookOf(edit);
  const pointer = dialect?.pointer && cellOfCursor(edit, dialect.pointer(), placed);
  const keywords = workspace.settings.highlightKeywords && !dialect ? hintsOf(workspace).keywords?.(edit) : [];
  const text = placed.flatMap(({ line }) => rowsOfLine(edit, line, workspace.settings.banding));
  return {
    commandRow: commandRow(headerOf(edit), keywords),
    body: edit.options.cols ? withRuler(edit, text) : text,
    cursor: cell && { ...cell, insert: workspace.insertMode !== 'overtype' },
    echoes: [...echoesOf(workspace, edit), ...(pointer ? [{ ...pointer, insert: false }] : [])],
    columnMarks: markCells(edit),
    scroll: {
      top: view.rowOf(view.top),
      shown: Math.max(placed.length, view.geometry().hex ? 1 : view.geometry().rows),
      total: view.rowCount,
    },
    status: [
      ...statusOf(workspace, edit),
      ...(dialect ? [{ name: 'Dialect', text: dialect.name, alert: true }] : []),
      ...keyboardStatus(workspace, edit),
    ],
  };
}
