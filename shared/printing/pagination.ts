import type { Span } from '../screen/screen';
import { Refusal } from '../session/message';
import { cellWidth } from '../text/cells';
import type { PrintRow, Sheet } from './printout';

/** Cuts a line into rows of at most so many cells. A wide character is not cut in two. */
export function wrapRow(spans: PrintRow, cells: number): PrintRow[] {
  let row: Span[] = [];
  const rows = [row];
  let used = 0;
  for (const span of spans) {
    let text = '';
    for (const character of span.text) {
      const width = cellWidth(character.codePointAt(0) ?? 0);
      if (used + width > cells) {
        if (text) row.push({ ...span, text });
        rows.push((row = []));
        [text, used] = ['', 0];
      }
      text += character;
      used += width;
    }
    if (text) row.push({ ...span, text });
  }
  return rows;
}

export function textOfRow(row: PrintRow): string {
  return row.map(({ text }) => text).join('');
}

/** Deals rows out to pages, and refuses to go past `most` of those. */
export class Pages {
  readonly bodies: PrintRow[][] = [];
  private open: PrintRow[] | undefined;

  constructor(
    readonly sheet: Sheet,
    private readonly most: number,
  ) {}

  /** Refuses at once what is sure to be too much. */
  expect(rows: number): void {
    if (rows > this.most * this.sheet.rows) throw this.tooMany();
  }

  add(row: PrintRow): void {
    if (!this.open || this.open.length === this.sheet.rows) {
      if (this.bodies.length === this.most) throw this.tooMany();
      this.bodies.push((this.open = []));
    }
    this.open.push(row);
  }

  /** The next row starts a page. */
  eject(): void {
    this.open = undefined;
  }

  private tooMany(): Refusal {
    return new Refusal(`That is more than ${this.most} pages, the most that PRINT makes at once; give a smaller range`);
  }
}
