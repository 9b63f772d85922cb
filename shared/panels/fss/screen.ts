// The one formatted screen that a run has at a time. Its rows and columns count from 1, as BREXX's do.

import type { MacroRun } from '../../macros/macro';
import { Leave, RexxError } from '../../rexx/errors';
import { widthOf } from '../../screen/spans';
import { attached } from '../../session/attached';
import type { Size } from '../../session/edit-session';
import { excerpt, failure } from '../../session/message';
import type { Field, FieldCursor, Panel, Reply } from '../panel';
import { gridOf, show } from '../show';
import { attributeOf } from './attributes';

export function wholeNumber(what: string, written: string | undefined, fallback?: number): number {
  const number = written === undefined || written.trim() === '' ? fallback : Number(written);
  if (number !== undefined && Number.isInteger(number)) return number;
  throw new RexxError(40, 0, `The ${what} must be a whole number${written ? `, not ${excerpt(written)}` : ''}`);
}

export const LEAVING_KEYS = /^PF(03|04|15|16)$/;

export class FssScreen {
  fields: Field[] = [];
  cursor: FieldCursor | undefined;
  key = 'ENTER';
  /** It covers the right of the title until the next key. */
  shortMessage = '';
  /** At least a 3270's, so that a screen that was made for one fits, and scrolls where the window is smaller. */
  readonly size: Size;

  constructor(
    private readonly run: MacroRun,
    private readonly name: string,
  ) {
    const { rows, columns } = gridOf(run);
    this.size = { rows: Math.max(rows, 24), columns: Math.max(columns, 80) };
  }

  /** Gives the column after it. */
  text(text: string, row: number, column: number, attribute: string, length = widthOf(text)): number {
    return this.add(row, column, { ...attributeOf(attribute), input: false, text, length });
  }

  /** Gives the column after it. A one-character `initial` other than a blank fills it. */
  field(name: string, row: number, column: number, attribute: string, length: number, initial = ''): number {
    const text = Array.from(initial).length === 1 ? initial.repeat(Math.min(length, 65_536)).trimEnd() : initial;
    const own = name.trim().toUpperCase();
    this.fields = this.fields.filter((it) => it.name !== own);
    return this.add(row, column, { ...attributeOf(attribute), name: own, text, length });
  }

  title(text: string, attribute = '#PROT+#HI+#WHITE'): void {
    const { columns } = this.size;
    const dashes = '-'.repeat(Math.max(0, Math.floor((columns - widthOf(text) - 3) / 2)));
    this.text(`${dashes} ${text} ${dashes}-`, 1, 1, attribute, columns - 1);
  }

  /** A prompt and the field ZCMD. Gives the field's length. */
  topLine(prompt: string, row = 2, wanted?: number, looks: readonly (string | undefined)[] = []): number {
    const column = this.text(`${prompt} ===>`, row, 1, looks[0] || '#PROT+#WHITE');
    const length = wanted ?? this.size.columns - column;
    this.field('ZCMD', row, column, looks[1] || '#HI+#RED+#USCORE', length);
    return length;
  }

  messageLine(row: number, attribute = '#PROT+#HI+#RED'): void {
    this.field('ZERRLM', row, 1, attribute, this.size.columns - 1);
  }

  has(name: string): boolean {
    return this.fields.some((it) => it.name === name);
  }

  named(anyCase: string): Field {
    const name = anyCase.trim().toUpperCase();
    return this.fields.find((it) => it.name === name) ?? this.giveUp(`The screen has no field ${excerpt(name)}`);
  }

  change(name: string, changes: Partial<Field>): void {
    const field = this.named(name);
    this.fields[this.fields.indexOf(field)] = { ...field, ...changes };
  }

  /** The title has a short message of its own, unless the macro has defined the field ZERRSM. */
  set(name: string, text: string): void {
    if (name.trim().toUpperCase() === 'ZERRSM' && !this.has('ZERRSM')) this.shortMessage = text;
    else this.change(name, { text });
  }

  point(name: string): void {
    this.cursor = { name: this.named(name).name ?? '', offset: 0 };
  }

  async display(extras: Partial<Panel> = {}): Promise<Reply> {
    const { fields, cursor, name } = this;
    const short = Array.from(this.shortMessage.trim()).slice(0, 25).join('');
    const rows = fields.reduce((most, { row }) => Math.max(most, row + 1), 0);
    const reply = await show(this.run, {
      name,
      fields,
      cursor,
      rows,
      cells: this.size.columns,
      areas: [],
      commandField: this.has('ZCMD') ? 'ZCMD' : undefined,
      message: short === '' ? undefined : { short, long: '', alarm: true },
      ...extras,
    });
    this.fields = fields.map((field) => ({ ...field, text: reply.typed.get(field.name ?? '') ?? field.text }));
    [this.key, this.shortMessage] = [reply.key, ''];
    return reply;
  }

  private add(row: number, column: number, field: Omit<Field, 'row' | 'cell'>): number {
    const { rows, columns } = this.size;
    if (row < 1 || row > rows || column < 1 || column > columns || field.length < 0)
      this.giveUp(`Row ${row}, column ${column} is not on the screen of ${rows} rows and ${columns} columns`);
    this.fields.push({ ...field, row: row - 1, cell: column, length: Math.min(field.length, rows * columns) });
    return column + 1 + field.length;
  }

  private giveUp(cause: string): never {
    this.run.message = failure(`${this.name}: ${cause}`);
    throw new Leave('8');
  }
}

export const fssOf = attached((_run: MacroRun): { screen?: FssScreen } => ({}));

export function currentScreen(run: MacroRun): FssScreen {
  const { screen } = fssOf(run);
  if (!screen) throw new RexxError(40, 0, 'There is no formatted screen yet; call FSSINIT first');
  return screen;
}
