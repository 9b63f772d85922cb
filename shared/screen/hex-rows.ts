import type { EditSession } from '../session/edit-session';
import { positionOfCell } from '../text/cells';
import { unitsAt } from '../text/columns';
import type { Row } from './screen';

/** Under a line: the high and then the low digit of each byte that the file would hold, and a rule. */
export function hexRows(edit: EditSession, text: string): Row[] {
  const { left } = edit.view;
  const { cells, measure } = edit.view.geometry();
  const start = positionOfCell(text, left, measure);
  const digits = ['', ''];
  for (let { offset, cell } = start; offset < text.length && cell < left + cells; offset += unitsAt(text, offset)) {
    const codePoint = text.codePointAt(offset) ?? 0;
    const bytes = edit.collation.encode(String.fromCodePoint(codePoint));
    const pairs = bytes ? Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')) : ['??'];
    const width = measure(codePoint, cell);
    for (const half of [0, 1])
      digits[half] += pairs
        .map((pair) => pair[half])
        .join('')
        .padEnd(width);
    cell += width;
  }
  const [high = '', low = ''] = digits.map((row) => row.slice(left - start.cell).slice(0, cells));
  const data = Array.from(high, (digit, i) => digit + low.charAt(i)).join('');
  const rows = edit.options.hexStyle === 'DATA' ? [data.slice(0, cells), data.slice(cells)] : [high, low];
  const margin = ' '.repeat(edit.prefixWidth + 1);
  return [
    ...rows.map((row): Row => ({ spans: [{ text: margin + row, role: 'hex' }] })),
    { spans: [{ text: '-'.repeat(margin.length + cells), role: 'excluded' }] },
  ];
}
