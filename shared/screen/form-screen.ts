import type { Workspace } from '../session/workspace';
import { cellWidth } from '../text/cells';
import type { TabScreen } from './edit-screen';
import { FIRST_BODY_ROW, isField, type FormRow, type FormTab } from './form-tab';
import { keyboardStatus } from './keyboard-modes';
import type { Row } from './screen';
import { SpanList, widthOf } from './spans';

function drawRow(form: FormTab, { items, banded }: FormRow, row: number): Row {
  const list = new SpanList();
  let cell = 0;
  for (const item of items) {
    const cells = Math.min(item.width ?? widthOf(item.text), form.size.columns - cell);
    const hasCursor = form.cursor.row === row && form.cursor.cell >= cell && form.cursor.cell < cell + cells;
    const filler = isField(item) ? (item.filler ?? '').repeat(Math.max(0, cells)) : '';
    const window = { left: hasCursor ? form.fieldShift : 0, cells, measure: cellWidth };
    list.addText((isField(item) && item.hidden ? '' : item.text) + filler, window, () => item.style, Infinity);
    cell += cells;
  }
  return { spans: list.spans, banded };
}

export function formScreen(workspace: Workspace, form: FormTab): TabScreen {
  const { insertMode, settings } = workspace;
  const rows = form
    .rows()
    .map((row, index) => drawRow(form, { ...row, banded: row.banded && settings.banding }, index));
  const { top, shown, total } = form.scroll;
  return {
    commandRow: rows[0] ?? { spans: [] },
    secondRow: form.fillsScreen ? (rows[1] ?? { spans: [] }) : undefined,
    body: rows.slice(FIRST_BODY_ROW),
    cursor: { ...form.cursor, width: 1, insert: insertMode !== 'overtype' },
    echoes: [],
    columnMarks: [],
    scroll: { top, shown, total },
    status: [...form.status, ...keyboardStatus(workspace)],
  };
}
