import { Refusal } from '../session/message';
import type { Sheet } from './printout';
import { PAPERS, type PrintSetup } from './setup';

const POINTS_PER_INCH = 72;
/** In ems: the width of each character of the bundled font, and the height of a row. */
const PITCH = 0.6;
const LINE_SPACING = 1.25;
/** A header or a footer takes its own row and a blank one. */
const TITLE_ROWS = 2;
const SMALLEST = { columns: 20, rows: 3 };
/** So that a length that holds a whole number of cells is not rounded down. */
const SLACK = 1e-6;

export function sheetOf(setup: PrintSetup): Sheet {
  const { paper, orientation, fontSize, topMargin, bottomMargin, leftMargin, rightMargin } = setup;
  const [short, long] = PAPERS[paper];
  const [width, height] = orientation === 'PORTRAIT' ? [short, long] : [long, short];
  const [cellWidth, cellHeight] = [fontSize * PITCH, fontSize * LINE_SPACING];
  const cells = (inches: number, cell: number): number => Math.floor((inches * POINTS_PER_INCH) / cell + SLACK);
  const columns = cells(width - leftMargin - rightMargin, cellWidth);
  const titles = Number(setup.header) + Number(setup.footer);
  const rows = cells(height - topMargin - bottomMargin, cellHeight) - titles * TITLE_ROWS;
  if (columns < SMALLEST.columns || rows < SMALLEST.rows)
    throw new Refusal(`The margins leave too little of ${paper} paper for a font of ${fontSize} points`);
  return {
    width: width * POINTS_PER_INCH,
    height: height * POINTS_PER_INCH,
    left: leftMargin * POINTS_PER_INCH,
    top: topMargin * POINTS_PER_INCH,
    fontSize,
    cellWidth,
    cellHeight,
    columns,
    rows,
  };
}
