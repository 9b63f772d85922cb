// Where a panel's message goes on the grid.

import { widthOf, type Style } from '../screen/spans';
import type { Size } from '../session/edit-session';
import { cellWidth, positionOfCell } from '../text/cells';
import type { Canvas } from './canvas';
import type { Box, Field, Panel, PanelMessage } from './panel';
import { viewportOf, type Shift } from './picture';

function wrapWords(text: string, cells: number, most: number): string[] {
  const lines: string[] = [];
  for (let rest = text; rest !== '' && lines.length < most; rest = rest.slice(lines.at(-1)?.length).trimStart()) {
    const { offset } = positionOfCell(rest, cells, cellWidth);
    const blank = offset < rest.length ? rest.lastIndexOf(' ', offset) : -1;
    lines.push(rest.slice(0, blank > 0 ? blank : offset));
  }
  return lines;
}

export class MessagePicture {
  private readonly viewport: Box;
  private readonly style: Style;
  /** The texts that have a place of their own on the panel. */
  private readonly placed: { readonly text: string; readonly box: Box }[] = [];
  /** The text that needs a frame, if any. */
  private readonly framed: string;
  private readonly beside: Box | undefined;

  constructor(
    private readonly size: Size,
    private readonly panel: Panel,
    private readonly shift: Shift,
    { short, long, alarm, inFull, at }: PanelMessage,
  ) {
    this.viewport = viewportOf(panel, size);
    this.style = { role: 'text', colour: alarm ? 'red' : 'yellow' };
    this.beside = this.boxOf(at);
    const own = this.boxOf(panel.messageFields?.short);
    const shortLeft = this.place(own ? short : short && ` ${short}`, own ?? this.cornerFor(short)) && short;
    const longLeft = this.place(inFull || short === '' ? long : '', this.boxOf(panel.messageFields?.long));
    this.framed = longLeft || shortLeft;
  }

  paintTexts(canvas: Canvas): void {
    for (const { text, box } of this.placed)
      canvas.put(box.row, box.cell, { text, style: this.style, width: box.cells }, this.viewport);
  }

  /** Beside its field, else below the panel or at the foot of the grid. It keeps off the cursor's row. */
  paintFrame(canvas: Canvas, cursorRow: number): void {
    const { framed, size, viewport, panel, beside, style } = this;
    if (framed === '') return;
    const lines = wrapWords(framed, Math.min(size.columns, Math.max(viewport.cells, 64)) - 4, size.rows - 2);
    const [rows, cells] = [lines.length, Math.max(...lines.map(widthOf)) + 2];
    const foot = size.rows - rows - 1;
    const usual = Math.min(viewport.row + Math.min(panel.rows, viewport.rows) + (panel.window ? 2 : 1), foot);
    const isFree = (row: number): boolean => row >= 1 && row <= foot && (cursorRow < row - 1 || cursorRow > row + rows);
    const row = [...(beside ? [beside.row + 2, beside.row - rows - 1] : []), usual, 1].find(isFree) ?? usual;
    const cell = Math.max(1, Math.min((beside ?? viewport).cell, size.columns - cells - 1));
    canvas.frame({ row, cell, rows, cells }, style);
    lines.forEach((line, at) => canvas.put(row + at, cell + 1, { text: line, style }));
  }

  /** Gives the text back if it has no room there, or is wanted beside a field. */
  private place(text: string, box: Box | undefined): string {
    if (text === '' || !box || this.beside || widthOf(text) > box.cells) return text;
    this.placed.push({ text, box });
    return '';
  }

  /** The right of the first row, unless the text would hide the start of an input field there. */
  private cornerFor(text: string): Box | undefined {
    const { viewport, panel } = this;
    const cells = widthOf(text) + 1;
    const cell = viewport.cells - cells;
    const fits = cell >= 0 && !panel.fields.some((field) => field.input && field.row === 0 && field.cell + 8 > cell);
    return fits ? { row: viewport.row, cell: viewport.cell + cell, rows: 1, cells } : undefined;
  }

  /** Undefined unless the field is in sight. */
  private boxOf(name: string | undefined): Box | undefined {
    if (name === undefined) return undefined;
    const { panel, viewport, shift } = this;
    const inAreas = panel.areas.flatMap((area) =>
      Array.from({ length: Math.min(area.rows, area.total - area.top) }, (_, at) =>
        area.fieldsOn(area.top + at).map((it): Field => ({ ...it, row: area.row + at, cell: area.cell + it.cell })),
      ).flat(),
    );
    const field = [...panel.fields, ...inAreas].find((it) => it.name === name);
    if (!field || field.row < shift.top || field.row >= shift.top + viewport.rows) return undefined;
    const cells = Math.min(field.length, panel.cells - field.cell);
    return { row: viewport.row + field.row - shift.top, cell: viewport.cell + field.cell - shift.left, rows: 1, cells };
  }
}
