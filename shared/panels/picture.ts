// Where a panel, its frame and its areas go on the grid.

import type { FormField, FormText } from '../screen/form-tab';
import type { Row } from '../screen/screen';
import { widthOf, type Style } from '../screen/spans';
import type { Size } from '../session/edit-session';
import { cellWidth, positionOfCell } from '../text/cells';
import { Canvas } from './canvas';
import type { Area, Box, Field, Panel } from './panel';

/** The part of a field that lies on one row. `start` is in cells from the field's first. */
export interface Segment {
  readonly field: Field;
  readonly start: number;
  readonly width: number;
}

/** How far a panel that is larger than the grid has been scrolled. */
export interface Shift {
  top: number;
  left: number;
}

type Draw = (segment: Segment) => FormText | FormField;

const FRAME: Style = { role: 'text', colour: 'blue' };
const BEHIND: Style = { role: 'text', token: 'behind' };

/** The part of the grid that shows the panel. A frame is moved, and then shrunk, to fit. */
export function viewportOf({ window, rows, cells }: Panel, size: Size): Box {
  if (!window) return { row: 0, cell: 0, rows: size.rows, cells: Math.min(cells, size.columns) };
  const box = { rows: Math.min(rows, size.rows - 2), cells: Math.min(cells, size.columns - 2) };
  const row = Math.max(0, Math.min(window.row, size.rows - box.rows - 2)) + 1;
  return { ...box, row, cell: Math.max(0, Math.min(window.cell, size.columns - box.cells - 2)) + 1 };
}

export function styleOf({ look, input, lit }: Field): Style {
  return { role: input ? 'field' : 'text', ...look, highlight: lit ? 'found' : undefined };
}

export function drawAsText({ field, start, width }: Segment): FormText {
  const shown = field.hidden ? '' : field.text || (field.placeholder ?? '');
  const filler = (field.pad ?? ' ').repeat(Math.max(0, field.length - widthOf(shown)));
  const whole = field.rightAligned ? filler + shown : shown + filler;
  return { text: whole.slice(positionOfCell(whole, start, cellWidth).offset), style: styleOf(field), width };
}

/** `content` is where the fields' row and cell 0 are, and how wide their rows are. */
function paintFields(canvas: Canvas, fields: readonly Field[], content: Box, clip: Box, draw: Draw): void {
  for (const field of fields) {
    let [row, cell] = [field.row, field.cell];
    for (let start = 0; start < field.length && content.row + row < clip.row + clip.rows; row++, cell = 0) {
      const width = Math.max(0, Math.min(field.length - start, content.cells - cell));
      if (width > 0) canvas.put(content.row + row, content.cell + cell, draw({ field, start, width }), clip);
      start += width;
    }
  }
}

function overlap(a: Box, b: Box): Box {
  const [row, cell] = [Math.max(a.row, b.row), Math.max(a.cell, b.cell)];
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  return { row, cell, rows, cells: Math.min(a.cell + a.cells, b.cell + b.cells) - cell };
}

function paintArea(canvas: Canvas, area: Area, origin: Box, viewport: Box, draw: Draw): void {
  const box = { row: origin.row + area.row, cell: origin.cell + area.cell, rows: area.rows, cells: area.cells };
  for (let row = area.top; row < Math.min(area.top + area.rows, area.total); row++)
    paintFields(canvas, area.fieldsOn(row), { ...box, row: box.row - area.top }, overlap(box, viewport), draw);
}

export function paintPanel(canvas: Canvas, panel: Panel, { top, left }: Shift, draw: Draw): void {
  const viewport = viewportOf(panel, canvas.size);
  const origin = { row: viewport.row - top, cell: viewport.cell - left, rows: panel.rows, cells: panel.cells };
  if (panel.window) canvas.frame(viewport, FRAME, panel.window.title);
  paintFields(canvas, panel.fields, origin, viewport, draw);
  for (const area of panel.areas) paintArea(canvas, area, origin, viewport, draw);
}

/** What a pop-up covers is dimmed, and can't be typed on. */
export function paintBehind(canvas: Canvas, { window }: Panel, editor: () => readonly Row[]): void {
  if (!window) return;
  if (!window.behind) return canvas.putRows(editor(), BEHIND);
  paintBehind(canvas, window.behind, editor);
  paintPanel(canvas, window.behind, { top: 0, left: 0 }, (segment) => ({ ...drawAsText(segment), style: BEHIND }));
}

/** The whole of it, however large, without trailing blanks. */
export function pictureAsText(panel: Panel): string[] {
  const edges = panel.window ? 2 : 0;
  const canvas = new Canvas({ rows: panel.rows + edges, columns: panel.cells + edges });
  paintPanel(canvas, panel, { top: 0, left: 0 }, drawAsText);
  const fitted = ({ text, width = 0 }: FormText): string =>
    (text + ' '.repeat(width)).slice(0, positionOfCell(text, width, cellWidth).offset);
  return canvas.rows.map(({ items }) => items.map(fitted).join('').trimEnd());
}
