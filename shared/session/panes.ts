import { EditSession, type Size } from './edit-session';
import type { Tab } from './tab';
import type { View } from './view';

/** A pane's place in the window, in rows and cells. */
export interface Area extends Size {
  readonly row: number;
  readonly cell: number;
}

interface Split {
  readonly sideBySide: boolean;
  /** The part of the window that the upper or left pane takes. */
  readonly share: number;
  focusIsFirst: boolean;
  /** The tab of the pane that lacks the focus. */
  other: Tab;
  /** That pane's view, while both show one edit session. */
  view: View | undefined;
}

/** The command line, the message and two rows of text; the two prompts and some text. */
export const SMALLEST: Size = { rows: 4, columns: 32 };

/** The window shows one tab or, when split, two panes. Commands and keys act on the one with the focus. */
export class Panes {
  window: Size = { rows: 43, columns: 90 };
  /** The start of a file that is being read. It is drawn in place of the tab with the focus. */
  preview: EditSession | undefined;
  private split: Split | undefined;

  constructor(private focused: Tab) {}

  get active(): Tab {
    return this.focused;
  }

  set active(tab: Tab) {
    const { split, focused } = this;
    this.focused = tab;
    this.preview = undefined;
    if (!split || tab === focused) return;
    // The pane that stays on a session keeps its own view of it, and one that comes to it gets a second.
    if (split.view && focused instanceof EditSession) focused.keepOnly(split.view);
    split.view = tab === split.other && tab instanceof EditSession ? tab.secondView() : undefined;
  }

  /** The tab of the pane that lacks the focus. Undefined when the window is not split. */
  get other(): Tab | undefined {
    return this.split?.other;
  }

  /** The place of the pane with the focus. One row or cell lies between two panes. */
  get area(): Area {
    const whole = { ...this.window, row: 0, cell: 0 };
    if (!this.split) return whole;
    const { sideBySide, share, focusIsFirst } = this.split;
    const [length, offset] = sideBySide ? (['columns', 'cell'] as const) : (['rows', 'row'] as const);
    const least = SMALLEST[length];
    const first = Math.max(least, Math.min(Math.floor(whole[length] * share), whole[length] - least - 1));
    return focusIsFirst
      ? { ...whole, [length]: first }
      : { ...whole, [length]: Math.max(least, whole[length] - first - 1), [offset]: first + 1 };
  }

  /** Shows a tab in a second pane, below or to the right. The focus stays. The tab need not be among the open ones. */
  open(other: Tab, { sideBySide = false, share = 0.5 } = {}): void {
    this.closeOther();
    const view = other === this.focused && other instanceof EditSession ? other.secondView() : undefined;
    this.split = { sideBySide, share, focusIsFirst: true, other, view };
  }

  closeOther(): void {
    this.split?.view?.release();
    this.split = undefined;
  }

  switchFocus(): void {
    const { split, focused } = this;
    if (!split) return;
    if (split.view && focused instanceof EditSession) [focused.view, split.view] = [split.view, focused.view];
    [this.focused, split.other] = [split.other, focused];
    split.focusIsFirst = !split.focusIsFirst;
  }

  /** Whether a place in the window lies in the pane that lacks the focus. */
  isInOther(at: { readonly row: number; readonly cell: number }): boolean {
    const { row, cell, rows, columns } = this.area;
    return !!this.split && (at.row < row || at.row > row + rows || at.cell < cell || at.cell > cell + columns);
  }

  /** Looks at the other pane as if it had the focus. */
  inOther<T>(look: () => T): T {
    this.switchFocus();
    try {
      return look();
    } finally {
      this.switchFocus();
    }
  }

  /** A pane whose tab closes goes, and the other takes the window. */
  forget(tab: Tab): void {
    if (tab === this.focused) this.switchFocus();
    if (tab === this.other) this.closeOther();
  }
}
