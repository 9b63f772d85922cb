import type { Area } from '../session/panes';
import type { Size } from '../session/edit-session';
import type { Row, Span } from './screen';
import { plainSpans, widthOf } from './spans';

export interface PaneRows {
  readonly area: Area;
  readonly title: string;
  readonly rows: readonly Row[];
}

function paddedTo(row: Row | undefined, cells: number): Span[] {
  const spans = row?.spans ?? [];
  const width = spans.reduce((sum, { text }) => sum + widthOf(text), 0);
  return [...spans, { text: ' '.repeat(Math.max(0, cells - width)), role: 'text' }];
}

/** The rows of a split window, with a rule between its panes. */
export function joinPanes(a: PaneRows, b: PaneRows, window: Size): Row[] {
  const [first, second] = a.area.row + a.area.cell === 0 ? [a, b] : [b, a];
  if (second.area.row > 0) {
    // The tab bar marks only the pane with the focus.
    const titles = first.title === second.title ? '' : `── ↑ ${first.title} ── ↓ ${second.title} `;
    const rule: Row = { spans: plainSpans(titles + '─'.repeat(window.columns), 'excluded', window.columns) };
    return [...first.rows, rule, ...second.rows].slice(0, window.rows);
  }
  return first.rows.map((row, i) => ({
    spans: [...paddedTo(row, first.area.columns), { text: '│', role: 'excluded' }, ...(second.rows[i]?.spans ?? [])],
  }));
}
