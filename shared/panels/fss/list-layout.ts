// How FMTLIST draws its lines.

import type { Request } from '../../macros/macro';
import { sliceColumns } from '../../text/columns';
import type { Area, Field, Look, Panel } from '../panel';
import { gridOf } from '../show';
import { call, setting } from './application';
import { attributeOf } from './attributes';
import { wholeNumber, type FssScreen } from './screen';

export interface ListLine {
  text: string;
  prefixLook?: Look;
  textLook?: Look;
}

export interface ListBuffer {
  lines: ListLine[];
  /** In rows, of which Top of Data is the first. */
  top: number;
  left: number;
}

interface ListFormat {
  readonly prefixLength: number;
  readonly prefixCharacter: string;
  readonly headers: readonly string[];
  readonly prompt: string;
}

const STATISTICS = 'ROWS 00000/00000 COL 000 B00'.length;
const padded = (number: number, length: number): string => `${number}`.padStart(length, '0');

export const prefixField = (number: number): string => `LINE.${number}`;

export class ListLayout {
  private readonly firstRow: number;
  private readonly lastRow: number;

  constructor(
    private readonly request: Request,
    private readonly screen: FssScreen,
    private readonly format: ListFormat,
  ) {
    this.firstRow = wholeNumber('top row', setting(request, 'TOPROW'), 1);
    this.lastRow = screen.size.rows - wholeNumber('number of bottom lines', setting(request, 'BOTLINES'), 0);
  }

  /** Draws what stays in place while the lines scroll. */
  async drawFrame(): Promise<void> {
    const { request, screen, firstRow, lastRow } = this;
    const column = screen.text(`${this.format.prompt} ==>`, firstRow, 1, '#PROT+#WHITE');
    const filler = setting(request, 'CMDCHAR');
    const look = `${this.colour('CMD', '#RED')}${filler === undefined ? '+#USCORE' : ''}`;
    screen.field('ZCMD', firstRow, column, look, screen.size.columns - column - STATISTICS - 6);
    screen.change('ZCMD', { pad: filler?.toUpperCase() === 'BLANK' ? undefined : filler?.[0], limit: 255 });
    const footer = setting(request, 'FOOTER');
    if (footer !== undefined) screen.text(footer, lastRow, 1, this.colour('FOOTER', '#WHITE'));
    if (setting(request, 'MESSAGE') === '1') screen.messageLine(lastRow - (footer === undefined ? 0 : 1));
    const [above, below] = [setting(request, 'TOPROW.PROC'), setting(request, 'BOTLINES.PROC')];
    if (above !== undefined) await call(request, above);
    if (below !== undefined) await call(request, below, `${lastRow + 1}`);
  }

  /** `level` counts the buffers that are stacked. */
  panelOf(buffer: ListBuffer, level: number): Pick<Panel, 'fields' | 'rows'> & { areas: [Area] } {
    const { screen, firstRow, format } = this;
    const cells = screen.size.columns;
    const foot = (setting(this.request, 'FOOTER') === undefined ? 0 : 1) + (screen.has('ZERRLM') ? 1 : 0);
    const row = firstRow + format.headers.length;
    // The pane of a SAY may have taken rows since the frame was drawn.
    const lift = Math.max(0, screen.size.rows - gridOf(this.request.macro.run).rows);
    const frame = screen.fields.map((field) => (field.row >= row ? { ...field, row: field.row - lift } : field));
    const [rows, total] = [Math.max(1, this.lastRow - lift - foot - row), buffer.lines.length + 2];
    const top = Math.max(0, Math.min(buffer.top, total - rows));
    const area = { row, cell: 0, rows, cells, total, top, fieldsOn: (at: number) => this.fieldsOn(buffer, at) };
    const statistics: Field = {
      row: firstRow - 1,
      cell: cells - STATISTICS - 5,
      length: STATISTICS + 4,
      rightAligned: true,
      look: this.look('STATS', '#WHITE'),
      get text() {
        const first = Math.min(Math.max(1, area.top), total - 2);
        return `ROWS ${padded(first, 5)}/${padded(total - 2, 5)} COL ${padded(buffer.left + 1, 3)} B${padded(level, 2)}`;
      },
    };
    const headers = format.headers.map((text, i) =>
      this.content(firstRow + i, sliceColumns(text, buffer.left + 1), this.look(`HEADER${i + 1}`, '#BLUE')),
    );
    return { fields: [...frame, statistics, ...headers], areas: [area], rows: screen.size.rows - lift };
  }

  /** What a line's prefix area shows until it is typed on. */
  private prefixOf(number: number): string {
    const { prefixLength, prefixCharacter } = this.format;
    return prefixCharacter.repeat(prefixLength) || padded(number, prefixLength).slice(-prefixLength);
  }

  private colour(name: string, usual: string): string {
    return setting(this.request, `COLOR.${name}`) ?? usual;
  }

  private look(name: string, usual: string): Look {
    return attributeOf(this.colour(name, usual)).look;
  }

  private content(row: number, text: string, look: Look): Field {
    const cell = this.format.prefixLength === 0 ? 1 : this.format.prefixLength + 2;
    return { row, cell, length: this.screen.size.columns - cell, text, look };
  }

  private fieldsOn({ lines, left }: ListBuffer, row: number): Field[] {
    const [line, { columns }] = [lines[row - 1], this.screen.size];
    const prefix = { row, cell: 1, length: this.format.prefixLength };
    if (line) {
      const look = line.prefixLook ?? this.look('LIST1', '#WHITE');
      return [
        { ...prefix, look, name: prefixField(row), input: true, text: '', placeholder: this.prefixOf(row) },
        this.content(
          row,
          sliceColumns(line.text, left + 1, left + columns),
          line.textLook ?? this.look('LIST2', '#GREEN'),
        ),
      ];
    }
    const [part, label] = row === 0 ? ['TOP', ' Top of Data '] : ['BOT', ' End of Data '];
    const stars = '*'.repeat(Math.max(0, (columns - prefix.length - label.length - 1) >> 1));
    return [
      { ...prefix, text: '*'.repeat(prefix.length), look: this.look(`${part}1`, '#RED') },
      this.content(row, stars + label + stars, this.look(`${part}2`, '#BLUE')),
    ];
  }
}
