// What XEDIT keeps for each tab.

import { dialectOf } from '../../commands/dialect';
import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import type { Anchor } from '../../text/buffer';
import { Flag, isSaved } from '../../text/line';
import { Lines } from '../../text/lines';

export interface Place {
  /** An index. */
  readonly line: number;
  readonly column: number;
}

/** The SET options that have no counterpart in the profile. PRESERVE keeps a copy. */
export interface Settings {
  arbchar: boolean;
  arbitrary: string;
  hex: boolean;
  span: boolean;
  spanBlank: boolean;
  spanLines: number;
  stay: boolean;
  varblank: boolean;
  wrap: boolean;
  scopeAll: boolean;
  trunc: number;
  spill: 'OFF' | 'ON' | 'WORD';
  linend: boolean;
  separator: string;
  synonyms: boolean;
  messages: boolean;
  shortMessages: boolean;
  curline: string;
  scale: string;
  fileName?: string;
}

const INITIAL: Settings = {
  arbchar: false,
  arbitrary: '$',
  hex: false,
  span: false,
  spanBlank: true,
  spanLines: 2,
  stay: false,
  varblank: false,
  wrap: false,
  scopeAll: false,
  trunc: Infinity,
  spill: 'OFF',
  linend: true,
  separator: '#',
  synonyms: true,
  messages: true,
  shortMessages: false,
  curline: 'M',
  scale: '3',
};

/** Lines are named by their indexes. */
export class XeditState {
  settings = { ...INITIAL };
  /** The column pointer. */
  column = 1;
  /** The selection levels that show, both included. */
  display = { low: 0, high: 0 };
  /** By their names as the manuals print them, such as `FINis`. */
  readonly synonyms = new Map<string, string>();
  /** What RECOVER brings back, the latest last. */
  deleted = Lines.empty;
  /** What `=` and REPEAT run. */
  lastCommand: string | undefined;
  /** The screen has yet to bring the current line to its row. */
  moved = false;
  /** Where the screen's top was when it last agreed with the current line. */
  readonly shownTop: Anchor;
  private readonly line: Anchor;
  private readonly above: Anchor;
  private readonly below: Anchor;

  constructor(readonly edit: EditSession) {
    const { buffer, view, lines } = edit;
    this.line = buffer.anchor(view.lineCursor?.line ?? view.top);
    this.shownTop = buffer.anchor(view.top);
    this.above = buffer.anchor(0);
    this.below = buffer.anchor(lines.count - 1);
    edit.arrival = undefined;
  }

  /** The line just above the RANGE, which stands for Top of Data. */
  get top(): number {
    return Math.min(this.above.index, this.bottom - 1);
  }

  /** The line just below the RANGE. */
  get bottom(): number {
    return Math.max(this.below.index, 1);
  }

  get current(): number {
    return Math.max(this.top, Math.min(this.line.index, this.bottom));
  }

  set current(index: number) {
    this.line.index = index;
    this.moved = true;
  }

  get atEdge(): boolean {
    return this.isEdge(this.current);
  }

  /** Columns, both included. */
  get zone(): { readonly left: number; readonly right: number } {
    const { left, right } = this.edit.bounds;
    return { left, right: Math.min(right, this.settings.trunc) };
  }

  isEdge(index: number): boolean {
    return index <= this.top || index >= this.bottom;
  }

  setRange(above: number, below: number): void {
    [this.above.index, this.below.index] = [above, below];
  }

  /** Whether commands see a line that has these flags. */
  inScope(flags: number): boolean {
    return isSaved(flags) && (this.settings.scopeAll || !(flags & Flag.excluded));
  }

  /** The index of a line number, which is brought between the edges of the range. */
  indexOfNumber(number: number): number {
    const { lines } = this.edit;
    const index = number < 1 ? 0 : number > lines.dataCount ? lines.count : lines.indexOfNumber(number);
    return Math.max(this.top, Math.min(index, this.bottom));
  }

  /** Bottom of Data has the number after the last line's. */
  numberOf(index: number): number {
    const { lines } = this.edit;
    return lines.numberOf(index) + (index === lines.count - 1 ? 1 : 0);
  }
}

export const xeditOf = attached((edit: EditSession) => new XeditState(edit));

export const speaksXedit = (edit: EditSession): boolean => dialectOf(edit)?.name === 'XEDIT';
