// Lays the lines of an edit session out on pages.

import { startsPage } from '../codec/reader';
import type { LineSelection } from '../commands/line-selection';
import { SpanList } from '../screen/spans';
import { printedStyleOf } from '../screen/text-style';
import type { EditSession } from '../session/edit-session';
import { measureWithTabs } from '../text/cells';
import { unitsAt } from '../text/columns';
import { isSaved, kindOf } from '../text/line';
import { overprint, SKIPS } from './carriage-control';
import { wrapRow, type Pages } from './pagination';
import type { PrintRow } from './printout';

interface ListingOptions {
  readonly numbers: boolean;
  readonly wrap: boolean;
  /** Column 1 is ASA carriage control. */
  readonly asa: boolean;
  readonly tabSize: number;
}

/** Stands among the line numbers where a line goes on. */
const CONTINUED = '+';

/** A line as the printer gets it: `text` includes what is printed over it. */
interface PrintLine {
  readonly index: number;
  text: string;
}

/** The indexes of the selected data lines, with the =FILE> lines of a multi-edit. */
async function chosenLines(edit: EditSession, { extent, test }: LineSelection, pages: Pages): Promise<number[]> {
  const chosen: number[] = [];
  for (const { chunk, start } of edit.lines.chunks(extent)) {
    const end = Math.min(extent.to - start, chunk.totals.count);
    for (let i = Math.max(extent.from - start, 0); i < end; i++) {
      const flags = chunk.flagsAt(i);
      const wanted = isSaved(flags) ? !test || test(flags, chunk.marks?.[i], start + i) : kindOf(flags) === 'file';
      if (wanted) chosen.push(start + i);
    }
    pages.expect(chosen.length);
    await edit.buffer.pace(0);
  }
  return chosen;
}

function* printLines({ lines }: EditSession, indexes: readonly number[], asa: boolean): Generator<PrintLine> {
  let last: PrintLine | undefined;
  for (const index of indexes) {
    const text = lines.text(index);
    if (asa && last && text.startsWith('+')) last.text = overprint(last, ` ${text.slice(1)}`).text;
    else {
      if (last) yield last;
      last = { index, text };
    }
  }
  if (last) yield last;
}

class Listing {
  /** How many lines have lost their end. */
  cut = 0;
  private readonly numberWidth: number;
  private readonly cells: number;

  constructor(
    private readonly edit: EditSession,
    private readonly pages: Pages,
    private readonly options: ListingOptions,
  ) {
    this.numberWidth = options.numbers ? edit.prefixWidth : 0;
    this.cells = pages.sheet.columns - (options.numbers ? this.numberWidth + 1 : 0);
  }

  add({ index, text }: PrintLine): void {
    const { edit, pages, options } = this;
    const { flags, end } = edit.lines.line(index);
    const isData = isSaved(flags);
    const control = options.asa && isData ? text.slice(0, unitsAt(text, 0)) : '';
    if (control === '1' || startsPage(end)) pages.eject();
    for (let skips = SKIPS[control] ?? 0; skips > 0; skips--) pages.add([]);
    const number = isData ? String(edit.lines.numberOf(index)).padStart(this.numberWidth, '0') : '=FILE>';
    for (const [i, row] of this.rowsOf(index, text.trimEnd(), control.length).entries()) {
      const prefix = `${(i === 0 ? number : CONTINUED).padStart(this.numberWidth).slice(-this.numberWidth)} `;
      pages.add(options.numbers ? [{ text: prefix, role: 'number' }, ...row] : row);
    }
  }

  private rowsOf(index: number, text: string, start: number): PrintRow[] {
    const { edit, cells, options } = this;
    // A character takes two code units at most, and a cell at least.
    if (options.wrap) this.pages.expect(text.length / 2 / cells);
    const styleAt = printedStyleOf(edit, index, edit.lines.line(index));
    const measure = measureWithTabs(options.tabSize);
    const window = { left: 0, cells: options.wrap ? Infinity : cells + 1, measure, fold: edit.options.fold };
    const { spans } = new SpanList().addText(text.slice(start), window, (offset) => styleAt(offset + start));
    const rows = wrapRow(spans, cells);
    if (options.wrap || rows.length === 1) return rows;
    this.cut++;
    return rows.slice(0, 1);
  }
}

/** Returns how many data lines went on the pages, and how many of them were cut short. */
export async function listLines(
  edit: EditSession,
  selection: LineSelection,
  pages: Pages,
  options: ListingOptions,
): Promise<{ readonly count: number; readonly cut: number }> {
  const indexes = await chosenLines(edit, selection, pages);
  const listing = new Listing(edit, pages, options);
  for (const line of printLines(edit, indexes, options.asa)) {
    listing.add(line);
    await edit.buffer.pace(line.index / selection.extent.to);
  }
  return { count: indexes.filter((index) => isSaved(edit.lines.flags(index))).length, cut: listing.cut };
}
