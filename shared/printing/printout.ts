// Pages that are ready to draw, as plain data. Lengths are in points, of which an inch has 72.

import type { Span } from '../screen/screen';

/** Chromium holds every page in memory while it prints, and can't be stopped. */
export const MOST_PAGES = 500;

/** A sheet as it is read, and the grid of cells on it. */
export interface Sheet {
  readonly width: number;
  readonly height: number;
  /** Where the first cell is. */
  readonly left: number;
  readonly top: number;
  readonly fontSize: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly columns: number;
  /** Those of the body, without header and footer. */
  readonly rows: number;
}

export type PrintRow = readonly Span[];

export interface PrintPage {
  /** A blank row parts each from the body. */
  readonly header?: string;
  readonly footer?: string;
  readonly rows: readonly PrintRow[];
}

export interface Printout {
  readonly title: string;
  readonly sheet: Sheet;
  readonly colour: boolean;
  readonly bands: 'STRIPES' | 'LINES' | 'NONE';
  /** As #RRGGBB. */
  readonly bandColour: string;
  readonly pages: readonly PrintPage[];
}

export interface PrintHost {
  /** Shows the system's print dialog. False when the user cancels it. */
  printPages(printout: Printout): Promise<boolean>;
  writePdf(printout: Printout, path: string): Promise<void>;
}
