// The page of the hidden window that is printed. It has no way to call the main process.

import type { PrintPage, Printout, PrintRow } from '../../shared/printing/printout';
import { BAND_ROWS } from '../../shared/screen/bands';
import { element } from '../element';
import { type GridFont, loadFont } from '../grid/font';
import { RowView } from '../grid/row';

function drawPage({ sheet, bands }: Printout, { header, footer, rows }: PrintPage, font: GridFont): HTMLElement {
  const page = element('section', { class: 'sheet' });
  const firstRow = header === undefined ? 0 : 2;
  const place = (box: HTMLElement, row: number): void => {
    box.style.top = `${sheet.top + (firstRow + row) * sheet.cellHeight}pt`;
    page.append(box);
  };
  const drawRow = (spans: PrintRow, row: number): void => {
    const view = new RowView(font);
    view.draw({ spans });
    place(view.element, row);
  };
  const [firstBand, period] = bands === 'STRIPES' ? [BAND_ROWS, 2 * BAND_ROWS] : [0, BAND_ROWS];
  for (let row = firstBand; bands !== 'NONE' && row < sheet.rows; row += period) {
    const band = element('div', { class: 'band' });
    band.style.height = `${Math.min(BAND_ROWS, sheet.rows - row) * sheet.cellHeight}pt`;
    place(band, row);
  }
  if (header !== undefined) drawRow([{ text: header, role: 'prompt' }], -firstRow);
  rows.forEach(drawRow);
  if (footer !== undefined) drawRow([{ text: footer, role: 'number' }], sheet.rows + 1);
  return page;
}

async function drawPrintout(printout: Printout): Promise<void> {
  const { title, sheet, bands, bandColour, colour, pages } = printout;
  const font = await loadFont();
  const { style, classList } = document.body;
  const lengths = {
    '--sheet-height': sheet.height,
    '--sheet-left': sheet.left,
    '--sheet-text-width': sheet.columns * sheet.cellWidth,
    '--cell-width': sheet.cellWidth,
    '--cell-height': sheet.cellHeight,
  };
  for (const [name, points] of Object.entries(lengths)) style.setProperty(name, `${points}pt`);
  style.setProperty('--band', bandColour);
  style.font = `${sheet.fontSize}pt ${font.family}`;
  classList.add(bands.toLowerCase());
  classList.toggle('plain', !colour);
  document.title = title;
  for (const page of pages) document.body.append(drawPage(printout, page, font));
}

Object.assign(globalThis, { drawPrintout });
