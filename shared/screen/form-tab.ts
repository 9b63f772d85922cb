import type { Size } from '../session/edit-session';
import type { Message } from '../session/message';
import { Tab } from '../session/tab';
import { cellWidth, positionOfCell, positionOfColumn } from '../text/cells';
import { COMMAND_PROMPT, SCROLL_PROMPT, SCROLL_WIDTH } from './header';
import type { Screen, StatusBox } from './screen';
import { widthOf, type Style } from './spans';

/** Text that can't be typed on. With a `width` it is cut or padded to so many cells. */
export interface FormText {
  readonly text: string;
  readonly style: Style;
  readonly width?: number;
  /** What a click on it does. */
  readonly click?: () => Promise<Message | undefined | void>;
}

export interface FormField {
  readonly text: string;
  readonly style: Style;
  readonly width: number;
  readonly set: (text: string) => void;
  /** The most characters that it holds. A text that is wider than the field scrolls. */
  readonly limit?: number;
  /** Fills the cells after the text. */
  readonly filler?: string;
  /** Its text never reaches the screen, as a password's must not. */
  readonly hidden?: boolean;
}

export interface FormRow {
  readonly items: readonly (FormText | FormField)[];
  readonly banded?: boolean;
}

/** An item with the row and cell of the screen where it starts. */
export interface Placed<Item> {
  readonly item: Item;
  readonly row: number;
  readonly cell: number;
  readonly width: number;
}

export function isField(item: FormText | FormField): item is FormField {
  return 'set' in item;
}

/** The row after the command line is the message's. */
export const FIRST_BODY_ROW = 2;

/** A tab of labels and input fields, over which the cursor moves freely, as on a 3270. A list is a form that scrolls. */
export abstract class FormTab extends Tab {
  cursor = { row: 0, cell: COMMAND_PROMPT.length };
  /** How many cells of the cursor's field are scrolled off to its left. */
  fieldShift = 0;
  scrollAmount = 'CSR';
  /** It has no command line and message row of the editor's, and shows its message itself. */
  readonly fillsScreen: boolean = false;

  /** What the foot of the window shows in place of the keymap's labels. */
  readonly ownLabels?: readonly { readonly chord: string; readonly label: string }[];

  constructor(private readonly surroundings: { readonly size: Size }) {
    super();
  }

  /** The rows below the message, as they are to show now. Only those on the screen are asked for, and often. */
  abstract body(size: Size): FormRow[];

  /** Acts on what is typed in the fields. It runs at each Enter, before the primary commands in `chain`. */
  abstract enter(chain: readonly string[]): Promise<Message | undefined>;

  /** The part that scrolls, in its own rows. `firstRow` is the row of the screen where it starts. */
  abstract get scroll(): Screen['scroll'] & { readonly firstRow: number };

  /** Brings `top` into range, and scrolls there. */
  abstract scrollTo(top: number): void;

  abstract get status(): StatusBox[];

  /** The keyboard macro of a key that means something else here than the keymap says. */
  ownKey?(chord: string): string | undefined;

  /** Takes the place of the whole Enter cycle, in a form whose commands are not the editor's. */
  ownEnter?(keyCommand: string | undefined): Promise<Message | undefined>;

  get modified(): boolean {
    return false;
  }

  get readOnly(): boolean {
    return false;
  }

  get size(): Size {
    return this.surroundings.size;
  }

  get onCommandLine(): boolean {
    return this.cursor.row === 0 && this.cursor.cell < this.size.columns - SCROLL_PROMPT.length - SCROLL_WIDTH;
  }

  goHome(column = 1): void {
    const [first] = this.fields();
    if (first) this.goToField(first, column);
  }

  /** Every row of the screen, with an empty one for the message. */
  rows(): FormRow[] {
    const { rows, columns } = this.size;
    const body = this.body({ rows: rows - FIRST_BODY_ROW, columns });
    return [this.commandRow(), { items: [] }, ...body].slice(0, rows);
  }

  /** In reading order. */
  items(rows = this.rows()): Placed<FormText | FormField>[] {
    return rows.flatMap(({ items }, row) => {
      let next = 0;
      return items.map((item) => {
        const [cell, width] = [next, item.width ?? widthOf(item.text)];
        next += width;
        return { item, row, cell, width };
      });
    });
  }

  fields(): Placed<FormField>[] {
    return this.items().filter((placed): placed is Placed<FormField> => isField(placed.item));
  }

  itemAt({ row, cell } = this.cursor): Placed<FormText | FormField> | undefined {
    return this.items().find(
      (placed) => placed.row === row && cell >= placed.cell && cell < placed.cell + placed.width,
    );
  }

  /** The field under the cursor, and the cursor's column in its text. */
  currentField(): (Placed<FormField> & { readonly column: number }) | undefined {
    const placed = this.itemAt();
    if (!placed || !isField(placed.item)) return undefined;
    const { column } = positionOfCell(placed.item.text, this.cursor.cell - placed.cell + this.fieldShift, cellWidth);
    return { ...placed, item: placed.item, column };
  }

  goTo(row: number, cell: number): void {
    const { rows, columns } = this.size;
    this.cursor = { row: Math.max(0, Math.min(row, rows - 1)), cell: Math.max(0, Math.min(cell, columns - 1)) };
    this.fieldShift = 0;
  }

  /** `text` is the field's, when that has changed since it was placed. */
  goToField({ item, row, cell, width }: Placed<FormField>, column = 1, text = item.text): void {
    const wanted = positionOfColumn(text, Math.min(column, item.limit ?? Infinity), cellWidth).cell;
    const shift = Math.max(0, wanted - width + 1);
    this.goTo(row, cell + wanted - shift);
    this.fieldShift = shift;
  }

  protected commandRow(): FormRow {
    const [prompt, style] = [{ role: 'prompt' }, { role: 'field' }] as const;
    const width = Math.max(1, this.size.columns - COMMAND_PROMPT.length - SCROLL_PROMPT.length - SCROLL_WIDTH);
    return {
      items: [
        { text: COMMAND_PROMPT, style: prompt },
        { text: this.commandLine, style, width, set: (text) => (this.commandLine = text) },
        { text: SCROLL_PROMPT, style: prompt },
        {
          text: this.scrollAmount,
          style,
          width: SCROLL_WIDTH,
          limit: SCROLL_WIDTH,
          set: (text) => (this.scrollAmount = text),
        },
      ],
    };
  }
}
