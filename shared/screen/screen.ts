// What the engine shows, as plain data. Rows and cells count from 0.

/** What a piece of text is. The theme gives each role its colours. */
export type Role =
  | 'text'
  | 'prompt' // "Command >" and "Scroll >"
  | 'field' // what is typed after a prompt
  | 'info'
  | 'warning'
  | 'error'
  | 'number' // a line-command area that holds a line number
  | 'command' // one that holds a typed or pending line command
  | 'label' // one that holds a label or tag
  | 'flag' // one that holds ==CHG>, =COLS> and the like
  | 'banner' // Top and Bottom of Data
  | 'excluded' // the row that stands for excluded lines
  | 'special' // the text of COLS, BNDS, MASK and the like
  | 'note'
  | 'hex'
  | 'control'; // the stand-in for a character that has no glyph

/** The colours of a 3270. */
export type Colour = 'blue' | 'red' | 'pink' | 'green' | 'turq' | 'yellow' | 'white';
export type Hilite = 'uscore' | 'reverse' | 'blink';

export interface Span {
  /** Ready to draw: no tabs or control characters. `cellWidth` gives each character's cells. */
  readonly text: string;
  readonly role: Role;
  readonly highlight?: 'selected' | 'found';
  /** The lower-case name of the highlighting pen that marked it. */
  readonly pen?: string;
  /** What the language's colouring takes it for, such as `keyword`. */
  readonly token?: string;
  /** How a panel wants it to look. */
  readonly colour?: Colour;
  readonly hilite?: Hilite;
}

export interface Row {
  readonly spans: readonly Span[];
  /** The row is on a band of the green-bar paper. */
  readonly banded?: boolean;
  /** HIDE has hidden excluded lines below this row. */
  readonly hidesBelow?: boolean;
  /** The line that a dialect's commands work from, or one that is out of their reach. */
  readonly emphasis?: 'current' | 'dim';
}

export interface ScreenCursor {
  readonly row: number;
  readonly cell: number;
  /** 2 on a wide character. */
  readonly width: number;
  readonly insert: boolean;
}

export interface TabLabel {
  readonly title: string;
  /** The full path, for a tooltip. */
  readonly detail: string;
  readonly active: boolean;
  readonly modified: boolean;
  readonly readOnly: boolean;
  /** It can't be closed. */
  readonly permanent: boolean;
}

export interface StatusBox {
  /** What the box is, for a tooltip and for screen readers. */
  readonly name: string;
  readonly text: string;
  /** It shows a setting that the user must not overlook. */
  readonly alert?: boolean;
  /** The keyboard macro that a click on it plays. */
  readonly click?: string;
}

/** A line of MARK: down the left edge of a cell, through so many rows from `row` on. */
export interface ColumnMark {
  readonly cell: number;
  readonly row: number;
  readonly rows: number;
}

export interface Screen {
  readonly title: string;
  readonly tabs: readonly TabLabel[];
  /** The command line, the message row, then the text. */
  readonly rows: readonly Row[];
  readonly cursor: ScreenCursor | undefined;
  /** More cursors, which power typing shows on the other lines that it changes. */
  readonly echoes: readonly ScreenCursor[];
  readonly columnMarks: readonly ColumnMark[];
  /** For a scroll bar, in rows of the whole file. */
  readonly scroll: { readonly top: number; readonly shown: number; readonly total: number };
  readonly status: readonly StatusBox[];
}
