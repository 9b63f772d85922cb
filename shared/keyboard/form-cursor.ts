// How keys move the cursor over a form.

import type { FormField, FormTab, Placed } from '../screen/form-tab';

type PlacedField = Placed<FormField>;

/** At an edge of the list that scrolls, moves the list instead of the cursor. False when there is no more of it. */
function scrollAtEdge(form: FormTab, direction: number): boolean {
  const { top, shown, total, firstRow } = form.scroll;
  const { row } = form.cursor;
  const more = direction > 0 ? row === firstRow + shown - 1 && top + shown < total : row === firstRow && top > 0;
  if (more) form.scrollTo(top + direction);
  return more;
}

export function formRows(form: FormTab, rows: number, scrolls: boolean): void {
  const direction = Math.sign(rows);
  for (let left = Math.min(Math.abs(rows), form.scroll.total + form.size.rows); left > 0; left--) {
    if (scrolls && scrollAtEdge(form, direction)) continue;
    form.goTo((form.cursor.row + direction + form.size.rows) % form.size.rows, form.cursor.cell);
  }
}

/** Within a field's text the cursor goes by characters, so that a long text scrolls; elsewhere by cells. */
export function formColumns(form: FormTab, columns: number): void {
  const field = form.currentField();
  const column = (field?.column ?? 0) + columns;
  const last = field ? Math.min(Array.from(field.item.text).length + 1, field.item.limit ?? Infinity) : 0;
  if (field && column >= 1 && column <= last) form.goToField(field, column);
  else form.goTo(form.cursor.row, form.cursor.cell + columns);
}

function goToField(form: FormTab, field: PlacedField | undefined): void {
  if (field) form.goToField(field);
  else form.goHome();
}

export function firstFieldFrom(form: FormTab, firstRow: number): void {
  goToField(
    form,
    form.fields().find(({ row }) => row >= firstRow),
  );
}

export function formNewLine(form: FormTab, scrolls: boolean): void {
  firstFieldFrom(form, form.cursor.row + (scrolls && scrollAtEdge(form, 1) ? 0 : 1));
}

export function nextField(form: FormTab): void {
  const { row, cell } = form.cursor;
  goToField(
    form,
    form.fields().find((field) => field.row > row || (field.row === row && field.cell > cell)),
  );
}

export function previousField(form: FormTab): void {
  const { row, cell } = form.cursor;
  const fields = form.fields();
  goToField(
    form,
    fields.findLast((field) => field.row < row || (field.row === row && field.cell < cell)) ?? fields.at(-1),
  );
}

/** The first field of the cursor's row, which in a list is its line-command area. */
export function rowField(form: FormTab): PlacedField | undefined {
  return form.fields().find(({ row }) => row > 0 && row === form.cursor.row);
}
