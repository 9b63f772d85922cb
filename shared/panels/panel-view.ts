// A panel as a form: its fields, its cursor and its scrolling.

import { FormTab, type FormField, type FormRow, type FormText, type Placed } from '../screen/form-tab';
import type { Row, StatusBox } from '../screen/screen';
import { Refusal } from '../session/message';
import type { Workspace } from '../session/workspace';
import { characterCount, sliceColumns, spliceColumns } from '../text/columns';
import { Canvas } from './canvas';
import { MessagePicture } from './message-picture';
import type { Area, Field, FieldCursor, Panel, PanelMessage } from './panel';
import { drawAsText, paintBehind, paintPanel, styleOf, viewportOf, type Segment, type Shift } from './picture';

type Item = FormText | FormField;

const clamp = (value: number, most: number): number => Math.max(0, Math.min(value, most));

export abstract class PanelView extends FormTab {
  override readonly fillsScreen = true;
  protected readonly typed = new Map<string, string>();
  protected readonly shift: Shift = { top: 0, left: 0 };
  private readonly segments = new WeakMap<Item, Segment>();
  /** A field has just been changed, so a move past its end is an overflow. */
  private typing = false;

  constructor(
    protected readonly workspace: Workspace,
    protected panel: Panel,
    private readonly editorRows: () => readonly Row[] = () => [],
  ) {
    super(workspace);
  }

  get title(): string {
    return this.panel.name;
  }

  get detail(): string {
    return `Panel ${this.panel.name}`;
  }

  get status(): StatusBox[] {
    return [{ name: 'Mode', text: this.detail }];
  }

  override get onCommandLine(): boolean {
    return this.panel.commandField !== undefined && this.fieldCursor?.name === this.panel.commandField;
  }

  protected abstract get shownMessage(): PanelMessage | undefined;

  /** A point-and-shoot field was clicked. */
  protected abstract shoot(): ReturnType<NonNullable<FormText['click']>>;

  body(): FormRow[] {
    const { canvas, message } = this.paint();
    message?.paintFrame(canvas, this.cursor.row);
    return canvas.rows;
  }

  /** A field is within reach even while a message's frame covers it. */
  override items(): Placed<Item>[] {
    return super.items(this.paint().canvas.rows);
  }

  private paint(): { canvas: Canvas; message: MessagePicture | undefined } {
    const { size, shownMessage } = this;
    const canvas = new Canvas(size);
    paintBehind(canvas, this.panel, this.editorRows);
    paintPanel(canvas, this.panel, this.shift, (segment) => {
      const item = segment.field.input ? this.inputItem(segment) : this.textItem(segment);
      this.segments.set(item, segment);
      return item;
    });
    const message = shownMessage && new MessagePicture(size, this.panel, this.shift, shownMessage);
    message?.paintTexts(canvas);
    return { canvas, message };
  }

  override rows(): FormRow[] {
    return this.body();
  }

  async enter(): Promise<undefined> {}

  /** Tab stops at the first row of a field that takes several. */
  override fields(): Placed<FormField>[] {
    return super.fields().filter(({ item }) => this.segments.get(item)?.start === 0);
  }

  override goHome(column = 1): void {
    const name = this.panel.commandField;
    if (name === undefined || !this.goToNamed({ name, offset: column - 1 })) super.goHome(column);
  }

  override goToField(placed: Placed<FormField>, column = 1, text = placed.item.text): void {
    const [segment, typing] = [this.segments.get(placed.item), this.typing];
    this.typing = false;
    if (!segment) return super.goToField(placed, column, text);
    const { field, start, width } = segment;
    if (typing && column > (placed.item.limit ?? Infinity)) return this.leave(placed, field);
    const offset = start + column - 1;
    const wraps = column > width && start + width < field.length;
    if (!wraps || !this.goToNamed({ name: field.name ?? '', offset })) super.goToField(placed, column, text);
  }

  get scroll(): FormTab['scroll'] {
    const { area, viewport } = this;
    if (!area) return { top: this.shift.top, shown: viewport.rows, total: this.panel.rows, firstRow: viewport.row };
    return { top: area.top, shown: area.rows, total: area.total, firstRow: viewport.row + area.row - this.shift.top };
  }

  scrollTo(top: number): void {
    const { shown, total } = this.scroll;
    (this.area ?? this.shift).top = clamp(top, total - shown);
  }

  /** False if the panel is no wider than the grid. */
  protected scrollSideways(direction: number): boolean {
    const hidden = this.panel.cells - this.viewport.cells;
    this.shift.left = clamp(this.shift.left + direction * Math.ceil(this.viewport.cells / 2), hidden);
    return hidden > 0;
  }

  protected textOf({ name = '', text }: Field): string {
    return this.typed.get(name) ?? text;
  }

  protected get fieldCursor(): FieldCursor | undefined {
    const placed = this.itemAt();
    const { field, start = 0 } = (placed && this.segments.get(placed.item)) ?? {};
    if (!placed || field?.name === undefined) return undefined;
    const column = this.currentField()?.column ?? this.cursor.cell - placed.cell + 1;
    return { name: field.name, offset: start + column - 1 };
  }

  /** Scrolls to the field if it must. False if there is no such field. */
  protected goToNamed({ name, offset }: FieldCursor): boolean {
    const find = (): Placed<Item> | undefined =>
      this.items().findLast(({ item }) => {
        const segment = this.segments.get(item);
        return segment?.field.name === name && segment.start <= offset;
      });
    const placed = find() ?? (this.reveal(name) ? find() : undefined);
    if (!placed) return false;
    const { item, row, cell, width } = placed;
    const along = offset - (this.segments.get(item)?.start ?? 0);
    if ('set' in item) super.goToField({ ...placed, item }, along + 1);
    else this.goTo(row, cell + clamp(along, width - 1));
    return true;
  }

  private get viewport(): ReturnType<typeof viewportOf> {
    return viewportOf(this.panel, this.size);
  }

  /** The one that the scroll keys move: that of the cursor or, unless the whole panel scrolls, the first. */
  private get area(): Area | undefined {
    const { panel, viewport, cursor } = this;
    const [row, cell] = [cursor.row - viewport.row + this.shift.top, cursor.cell - viewport.cell + this.shift.left];
    const long = panel.areas.filter(({ total, rows }) => total > rows);
    const holds = (area: Area): boolean =>
      row >= area.row && row < area.row + area.rows && cell >= area.cell && cell < area.cell + area.cells;
    return long.find(holds) ?? (panel.rows > viewport.rows ? undefined : long[0]);
  }

  private reveal(name: string): boolean {
    const isIt = (field: Field): boolean => field.name === name;
    const own = this.panel.fields.find(isIt);
    if (own) return this.bringIntoView(own.row, own.cell);
    for (const area of this.panel.areas) {
      for (let row = 0; row < area.total; row++) {
        const field = area.fieldsOn(row).find(isIt);
        if (!field) continue;
        area.top = clamp(row, area.total - area.rows);
        return this.bringIntoView(area.row + row - area.top, area.cell + field.cell);
      }
    }
    return false;
  }

  private bringIntoView(row: number, cell: number): true {
    const { viewport, panel, shift } = this;
    if (row < shift.top || row >= shift.top + viewport.rows) shift.top = clamp(row - 1, panel.rows - viewport.rows);
    if (cell < shift.left || cell >= shift.left + viewport.cells)
      shift.left = clamp(cell - 1, panel.cells - viewport.cells);
    return true;
  }

  /** As on a 3270, a full field leaves the cursor in the next one, or else where nothing can be typed. */
  private leave({ row, cell, width }: Placed<FormField>, { skips }: Field): void {
    const fields = this.fields();
    const next = fields.find((field) => field.row > row || (field.row === row && field.cell > cell)) ?? fields[0];
    if (skips && next) super.goToField(next);
    else this.goTo(row, cell + width);
  }

  private textItem(segment: Segment): FormText {
    return { ...drawAsText(segment), click: segment.field.selectable ? () => this.shoot() : undefined };
  }

  private inputItem({ field, start, width }: Segment): FormField {
    const { name = '', length, limit = length, hidden, numeric, pad, placeholder } = field;
    const set = (text: string): void => {
      if (numeric && /[^\d .,+-]/.test(text) && characterCount(text) >= characterCount(this.textOf(field)))
        throw new Refusal('This field takes only a number');
      this.typed.set(name, spliceColumns(sliceColumns(this.textOf(field), 1, start), start + 1, 0, text));
      this.typing = true;
    };
    const text = sliceColumns(this.textOf(field), start + 1);
    const filler = (text === '' && start === 0 && placeholder?.padEnd(width, pad)) || pad;
    return { text, style: styleOf(field), width, limit: limit - start, filler, hidden, set };
  }
}
