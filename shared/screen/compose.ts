import { EditSession } from '../session/edit-session';
import type { Tab } from '../session/tab';
import type { Workspace } from '../session/workspace';
import { editScreen, type TabScreen } from './edit-screen';
import { formScreen } from './form-screen';
import { FIRST_BODY_ROW, FormTab } from './form-tab';
import { messageArea } from './message-area';
import type { ColumnMark, Row, Screen, ScreenCursor, StatusBox } from './screen';
import { joinPanes, type PaneRows } from './split-screen';
import { chosenBoxes } from './status-boxes';

const BLANK_ROW: Row = { spans: [] };

function tabScreen(workspace: Workspace, tab: Tab): TabScreen {
  if (tab instanceof EditSession) return editScreen(workspace, tab);
  if (tab instanceof FormTab) return formScreen(workspace, tab);
  throw new TypeError(`${tab.title} has no screen`);
}

function paneOf(workspace: Workspace, tab = workspace.active): TabScreen & PaneRows {
  const { area } = workspace.panes;
  const screen = tabScreen(workspace, tab);
  const message = screen.secondRow ? [screen.secondRow] : messageArea(workspace, area.columns);
  // The rest of a long message covers the first rows of the text, until the next Enter.
  const rows = [screen.commandRow, ...message, ...screen.body.slice(message.length - 1)];
  return {
    ...screen,
    area,
    title: tab.title,
    rows: Array.from({ length: area.rows }, (_, row) => rows[row] ?? BLANK_ROW),
  };
}

function marksOf({ columnMarks, area }: TabScreen & PaneRows): ColumnMark[] {
  const [row, rows] = [area.row + FIRST_BODY_ROW, area.rows - FIRST_BODY_ROW];
  return columnMarks.map((cell) => ({ cell: area.cell + cell, row, rows }));
}

function progressBoxes({ work: { progress } }: Workspace): StatusBox[] {
  if (progress === undefined) return [];
  const text = `Working${progress > 0 ? ` ${Math.floor(progress * 100)}%` : ''}, Esc stops`;
  return [{ name: 'Progress', text, alert: true }];
}

/** A panel or a side pane has no label, so the tab that it covers or stands beside is marked. */
function markedTab({ active, tabs, openers, panes }: Workspace): Tab | undefined {
  return [active, openers.get(active)?.deref(), panes.other].find((tab) => tab && tabs.includes(tab));
}

export function screenOf(workspace: Workspace): Screen {
  const { active, tabs, panes } = workspace;
  const pane = paneOf(workspace, panes.preview);
  const other = panes.other && panes.inOther(() => paneOf(workspace));
  const { area } = pane;
  const marked = markedTab(workspace);
  const inWindow = (cursor: ScreenCursor): ScreenCursor => ({
    ...cursor,
    row: cursor.row + area.row,
    cell: cursor.cell + area.cell,
  });
  return {
    title: `${active.title}${active.modified ? ' *' : ''} - Greenbar`,
    tabs: tabs.map((tab) => ({
      title: tab.title,
      detail: tab.detail,
      active: tab === marked,
      modified: tab.modified,
      readOnly: tab.readOnly,
      permanent: tab.permanent,
    })),
    rows: other ? joinPanes(pane, other, panes.window) : pane.rows,
    cursor: pane.cursor && inWindow(pane.cursor),
    echoes: pane.echoes.map(inWindow),
    columnMarks: [...marksOf(pane), ...(other ? marksOf(other) : [])],
    scroll: pane.scroll,
    status: [
      ...progressBoxes(workspace),
      ...chosenBoxes(panes.preview ? [] : pane.status, workspace.settings.statusBoxes),
    ],
  };
}

/** The screen's rows as plain text, without trailing blanks. */
export function screenText({ rows }: Screen): string[] {
  return rows.map(({ spans }) =>
    spans
      .map(({ text }) => text)
      .join('')
      .trimEnd(),
  );
}
