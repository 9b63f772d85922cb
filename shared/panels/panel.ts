// What every front compiles to. Rows and cells count from 0, and a field's cell is that of its data.

import type { Colour, Hilite } from '../screen/screen';

export interface Look {
  readonly colour: Colour;
  readonly hilite?: Hilite;
}

export interface Field {
  readonly row: number;
  readonly cell: number;
  /** In cells. A field that reaches the right edge goes on in the next row. */
  readonly length: number;
  /** In capitals. Every input field has one. */
  readonly name?: string;
  readonly input?: boolean;
  readonly text: string;
  readonly look: Look;
  readonly hidden?: boolean;
  readonly rightAligned?: boolean;
  readonly pad?: string;
  /** Shown while it is empty. */
  readonly placeholder?: string;
  /** Once it is full, the cursor goes on to the next input field. */
  readonly skips?: boolean;
  readonly numeric?: boolean;
  /** The most characters that it holds, where that is more than it shows. */
  readonly limit?: number;
  /** A click on it is an Enter with the cursor there. */
  readonly selectable?: boolean;
  /** The designer points at it. */
  readonly lit?: boolean;
}

export interface Box {
  readonly row: number;
  readonly cell: number;
  readonly rows: number;
  readonly cells: number;
}

/** A part that scrolls by itself. Only the rows that show are asked for. */
export interface Area extends Box {
  readonly total: number;
  top: number;
  /** Their rows and cells count from the start of the area's content. */
  fieldsOn(row: number): readonly Field[];
}

export interface PanelMessage {
  readonly short: string;
  readonly long: string;
  readonly alarm: boolean;
  /** The long text shows without waiting for F1. */
  readonly inFull?: boolean;
  /** The name of the field beside which it pops up. */
  readonly at?: string;
}

export interface FieldCursor {
  readonly name: string;
  /** In characters, from 0. */
  readonly offset: number;
}

export interface Panel {
  readonly name: string;
  readonly rows: number;
  readonly cells: number;
  readonly fields: readonly Field[];
  readonly areas: readonly Area[];
  readonly commandField?: string;
  readonly cursor?: FieldCursor;
  readonly message?: PanelMessage;
  /** The names of fields that show its texts, in place of the first row and a frame. */
  readonly messageFields?: { readonly short?: string; readonly long?: string };
  /** It pops up in a frame with its corner here, over `behind` or else over the editor. */
  readonly window?: { readonly row: number; readonly cell: number; readonly title: string; readonly behind?: Panel };
}

export interface Reply {
  /** ENTER, or PF01 to PF24. Whatever means END comes as PF03. */
  readonly key: string;
  /** The input fields that were typed on. */
  readonly typed: ReadonlyMap<string, string>;
  readonly cursor: FieldCursor | undefined;
}

export function functionKey(number: number): string {
  return `PF${`${number}`.padStart(2, '0')}`;
}
