import type { Screen, ScreenCursor } from '../../shared/screen/screen';
import { whenChanged } from '../changes';
import { element } from '../element';
import type { CellMetrics, GridFont } from './font';
import { placeOnCells, RowView } from './row';

/** Room for the text that an input method is still composing. */
const COMPOSITION_CELLS = 24;

/** The command line and the message. */
const HEADER_ROWS = 2;

interface GridSize {
  readonly rows: number;
  readonly columns: number;
}

/** The rows of the Screen, its cursors and its column marks. */
export class Grid {
  /** Takes the keys. It lies unseen at the cursor, so that an input method opens its candidates there. */
  readonly field = element('textarea', { 'aria-label': 'Editor', wrap: 'off', rows: '1', autocomplete: 'off' });
  private readonly rowArea = element('div');
  private readonly markArea = element('div');
  private readonly cursorArea = element('div');
  private readonly cells = element('div', { class: 'cells' }, this.rowArea, this.markArea, this.cursorArea, this.field);
  readonly element = element('div', { class: 'grid' }, this.cells);

  private readonly rows: RowView[] = [];
  private metrics: CellMetrics;
  private refit = (): void => undefined;

  constructor(private font: GridFont) {
    this.metrics = font.metrics(devicePixelRatio);
  }

  useFont(font: GridFont): void {
    this.font = font;
    for (const row of this.rows.splice(0)) row.element.remove();
    this.refit();
  }

  /** Reports how many cells fit: at once, and whenever the window's size or the screen's scale changes it. */
  watchSize(listener: (size: GridSize) => void): void {
    const report = whenChanged(listener);
    this.refit = () => report(this.fit());
    this.refit();
    // In device pixels the box also changes when the window moves to a screen of another scale.
    new ResizeObserver(this.refit).observe(this.cells, { box: 'device-pixel-content-box' });
  }

  /** The cell under a point of the window. It may lie outside the grid. */
  cellAt(x: number, y: number): { row: number; cell: number } {
    const { left, top } = this.cells.getBoundingClientRect();
    return { row: Math.floor((y - top) / this.metrics.height), cell: Math.floor((x - left) / this.metrics.width) };
  }

  /** As `cellAt`, but a point in the margins counts as the cell beside it. */
  nearestCell(x: number, y: number): { row: number; cell: number } {
    const { row, cell } = this.cellAt(x, y);
    const { rows, columns } = this.size();
    return { row: Math.max(0, Math.min(row, rows - 1)), cell: Math.max(0, Math.min(cell, columns - 1)) };
  }

  draw({ rows, cursor, echoes, columnMarks }: Screen): void {
    for (const surplus of this.rows.splice(rows.length)) surplus.element.remove();
    rows.forEach((row, index) => (this.rows[index] ?? this.addRow()).draw(row));
    this.drawMarks(columnMarks);
    this.drawCursors({ cursor, echoes });
  }

  private fit(): GridSize {
    const { width, height, fontSize } = (this.metrics = this.font.metrics(devicePixelRatio));
    this.element.style.setProperty('--cell-width', `${width}px`);
    this.element.style.setProperty('--cell-height', `${height}px`);
    this.element.style.fontFamily = this.font.family;
    this.element.style.fontSize = `${fontSize}px`;
    return this.size();
  }

  /** The point is beyond an edge of the text, where a drag scrolls. */
  isPastEdge({ row, cell }: { row: number; cell: number }): boolean {
    const { rows, columns } = this.size();
    return row < HEADER_ROWS || row >= rows || cell < 0 || cell >= columns;
  }

  private size(): GridSize {
    const { width, height } = this.cells.getBoundingClientRect();
    return { rows: Math.floor(height / this.metrics.height), columns: Math.floor(width / this.metrics.width) };
  }

  private addRow(): RowView {
    const row = new RowView(this.font);
    row.element.style.top = rowTop(this.rows.length);
    this.rows.push(row);
    this.rowArea.append(row.element);
    return row;
  }

  private readonly drawMarks = whenChanged((columnMarks: Screen['columnMarks']) => {
    const marks = columnMarks.map(({ cell, row, rows }) => {
      const mark = element('div', { class: 'column-mark' });
      placeOnCells(mark, cell, 1);
      Object.assign(mark.style, { top: rowTop(row), height: rowTop(rows) });
      return mark;
    });
    this.markArea.replaceChildren(...marks);
  });

  private readonly drawCursors = whenChanged(({ cursor, echoes }: Pick<Screen, 'cursor' | 'echoes'>) => {
    this.cursorArea.replaceChildren(...echoes.map((echo) => cursorBox(echo, 'echo')));
    if (!cursor) return;
    this.cursorArea.append(...rulersAt(cursor), cursorBox(cursor, 'cursor'));
    placeOnCells(this.field, cursor.cell, COMPOSITION_CELLS);
    this.field.style.top = rowTop(cursor.row);
  });
}

function rowTop(row: number): string {
  return `calc(var(--cell-height) * ${row})`;
}

/** The style sheet shows those that the user has asked for. */
function rulersAt({ row, cell }: ScreenCursor): HTMLElement[] {
  const [across, down] = [element('div', { class: 'row-ruler' }), element('div', { class: 'column-ruler' })];
  across.style.top = rowTop(row + 1);
  placeOnCells(down, cell, 1);
  return [across, down];
}

function cursorBox({ row, cell, width, insert }: ScreenCursor, kind: 'cursor' | 'echo'): HTMLElement {
  const box = element('div', { class: `${kind} ${insert ? 'insert' : 'overtype'}` });
  placeOnCells(box, cell, width);
  box.style.top = rowTop(row);
  return box;
}
