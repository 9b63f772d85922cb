import type { Anchor, EditBuffer } from '../text/buffer';
import { positionOfColumn, type Measure } from '../text/cells';
import { FARTHEST_COLUMN } from '../text/columns';
import { Flag, isData, type Extent } from '../text/line';

/** Columns count characters from 1 within their field. `line` is an index. */
export type Cursor = HeaderCursor | LineCursor;

export interface HeaderCursor {
  readonly area: 'command' | 'scroll';
  readonly column: number;
}

/** `prefix` is the line-command area. The line may be an excluded one, which the screen shows as its run's row. */
export interface LineCursor {
  readonly area: 'prefix' | 'text';
  readonly line: number;
  readonly column: number;
  /** On the high (1) or low (2) digit under the text, of this byte (from 0) of the column's character. */
  readonly hex?: { readonly row: 1 | 2; readonly byte: number };
}

/** Columns `left` to `right`, both included, of some lines. */
export interface Rectangle extends Extent {
  readonly left: number;
  readonly right: number;
}

/** The room that the screen has for text. */
export interface Geometry {
  readonly rows: number;
  readonly cells: number;
  readonly hex: boolean;
  readonly measure: Measure;
}

/** The text, two rows of digits, and a rule. */
const HEX_ROWS = 4;

/** Which part of a buffer is on the screen, and where the cursor is. */
export class View {
  /** HIDE: excluded lines take no row. */
  hide = false;
  /** Counts placements of the cursor, so that one can tell whether a command made any. */
  placements = 0;
  private leftCells = 0;
  private place: Cursor = { area: 'command', column: 1 };
  private readonly topAnchor: Anchor;
  private readonly cursorAnchor: Anchor;

  constructor(
    private readonly buffer: EditBuffer,
    readonly geometry: () => Geometry,
  ) {
    this.topAnchor = buffer.anchor(0);
    this.cursorAnchor = buffer.anchor(0);
  }

  /** A view that is dropped must let go of the buffer. */
  release(): void {
    this.buffer.release(this.topAnchor);
    this.buffer.release(this.cursorAnchor);
  }

  get cursor(): Cursor {
    return 'line' in this.place ? { ...this.place, line: this.cursorAnchor.index } : this.place;
  }

  /** Does not scroll: see `follow` and `jumpTo`. */
  set cursor(cursor: Cursor) {
    this.place = cursor;
    this.placements++;
    if ('line' in cursor) this.cursorAnchor.index = this.clamp(cursor.line);
  }

  /** The cursor, unless it is in one of the fields above the text. */
  get lineCursor(): LineCursor | undefined {
    const { cursor } = this;
    return 'line' in cursor ? cursor : undefined;
  }

  /** The cells that are scrolled off to the left. */
  get left(): number {
    return this.leftCells;
  }

  set left(cells: number) {
    this.leftCells = Math.max(0, Math.min(cells, FARTHEST_COLUMN));
  }

  /** The first line of the top row. */
  get top(): number {
    return this.rowStart(this.topAnchor.index);
  }

  set top(index: number) {
    this.topAnchor.index = this.clamp(index);
  }

  get rowCount(): number {
    return this.rowOf(this.buffer.lines.count - 1) + 1;
  }

  rowOf(index: number): number {
    return this.buffer.lines.rowOf(index, this.hide);
  }

  /** The first line of a row, which is brought between Top and Bottom of Data. */
  lineOfRow(row: number): number {
    return this.clamp(this.buffer.lines.indexOfRow(row, this.hide));
  }

  /** The first line of the row that is so many below this line's; above, when negative. */
  step(index: number, rows: number): number {
    return this.lineOfRow(this.rowOf(index) + rows);
  }

  rowStart(index: number): number {
    return this.buffer.lines.flags(index) & Flag.excluded ? this.step(index, 0) : index;
  }

  /** How many rows of the screen a line's row takes. */
  heightOf(index: number): number {
    const flags = this.buffer.lines.flags(index);
    return this.geometry().hex && isData(flags) && !(flags & Flag.excluded) ? HEX_ROWS : 1;
  }

  /** The first line of each row on the screen; at least one. */
  shownLines(): number[] {
    return this.fill(this.top, 1);
  }

  isShown(index: number): boolean {
    return this.shownLines().includes(this.rowStart(index));
  }

  /** Scrolls so that this line's row is the last on the screen. */
  showAtBottom(index: number): void {
    this.top = this.fill(this.rowStart(index), -1).at(-1) ?? index;
  }

  /** Moves the cursor, and scrolls no further than it takes to show it. */
  follow(cursor: Cursor = this.cursor): void {
    this.cursor = cursor;
    const { lineCursor } = this;
    if (!lineCursor) return;
    if (lineCursor.line < this.top) this.top = lineCursor.line;
    else if (!this.isShown(lineCursor.line)) this.showAtBottom(lineCursor.line);
    this.showColumns(lineCursor, 1, 0);
  }

  /**
   * Moves the cursor as FIND does: a line that is off the screen comes to the second row, or with `atTop` always to the
   * first. `length` is how many characters from the cursor on are to show.
   */
  jumpTo(cursor: LineCursor, { atTop = false, length = 1 } = {}): void {
    this.cursor = cursor;
    const { line } = this.lineCursor ?? cursor;
    if (atTop) this.top = line;
    else if (!this.isShown(line)) this.top = this.step(line, -1);
    if (!this.isShown(line)) this.top = line;
    this.showColumns({ ...cursor, line }, length, Math.floor(this.geometry().cells / 4));
  }

  private showColumns({ area, line, column }: LineCursor, length: number, margin: number): void {
    if (area !== 'text' || this.buffer.lines.flags(line) & Flag.excluded) return;
    const { cells, measure } = this.geometry();
    const text = this.buffer.lines.text(line);
    const first = positionOfColumn(text, column, measure);
    const last = length > 1 ? positionOfColumn(text, column + length - 1, measure) : first;
    const end = last.cell + last.width;
    if (first.cell < this.left) this.left = margin > 0 && end <= cells ? 0 : Math.max(0, first.cell - margin);
    else if (end > this.left + cells) this.left = Math.min(first.cell, end + margin - cells);
  }

  private fill(from: number, direction: 1 | -1): number[] {
    const lines = [from];
    let room = this.geometry().rows - this.heightOf(from);
    for (let row = this.rowOf(from) + direction, { rowCount } = this; row >= 0 && row < rowCount; row += direction) {
      const line = this.lineOfRow(row);
      room -= this.heightOf(line);
      if (room < 0) break;
      lines.push(line);
    }
    return lines;
  }

  private clamp(index: number): number {
    return Math.max(0, Math.min(index, this.buffer.lines.count - 1));
  }
}
