import { EditSession } from '../session/edit-session';
import type { Tab } from '../session/tab';
import type { Workspace } from '../session/workspace';
import { editScreen, type TabScreen } from './edit-screen';
import { formScreen } from './form-screen';
import { FormTab } from './form-tab';
import { messageRows } from './header';
import type { Row, Screen, StatusBox } from './screen';

const BLANK_ROW: Row = { spans: [] };

function tabScreen(workspace: Workspace, tab: Tab): TabScreen {
  if (tab instanceof EditSession) return editScreen(workspace, tab);
  if (tab instanceof FormTab) return formScreen(workspace, tab);
  throw new TypeError(`${tab.title} has no screen`);
}

function progressBoxes({ work: { progress } }: Workspace): StatusBox[] {
  if (progress === undefined) return [];
  return [
    {
      name: 'Progress',
      text: `Working${progress > 0 ? ` ${Math.floor(progress * 100)}%` : ''}, Esc stops`,
      alert: true,
    },
  ];
}

export function screenOf(workspace: Workspace): Screen {
  const { active, tabs, size } = workspace;
  const { commandRow, body, status, ...rest } = tabScreen(workspace, active);
  const message = messageRows(active.message, size.columns);
  // The rest of a long message covers the first rows of the text, until the next key.
  const rows = [commandRow, ...message, ...body.slice(message.length - 1)];
  return {
    ...rest,
    title: `${active.title}${active.modified ? ' *' : ''} - Greenbar`,
    tabs: tabs.map((tab) => ({
      title: tab.title,
      detail: tab.detail,
      active: tab === active,
      modified: tab.modified,
      readOnly: tab.readOnly,
    })),
    rows: Array.from({ length: size.rows }, (_, row) => rows[row] ?? BLANK_ROW),
    status: [...progressBoxes(workspace), ...status],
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
