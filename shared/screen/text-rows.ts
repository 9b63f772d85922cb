// The rows of an edit session that lie below the header.

import { dialectLookOf } from '../session/dialect-look';
import type { EditSession } from '../session/edit-session';
import { cellWidth } from '../text/cells';
import { Flag, isData, kindOf, type Line } from '../text/line';
import { isOnBand } from './bands';
import { hexRows } from './hex-rows';
import { prefixOf } from './prefix';
import { rulerOf } from './ruler';
import type { Row } from './screen';
import { SpanList } from './spans';
import { textStyleOf } from './text-style';

function banner(title: string, cells: number): string {
  const text = ` ${title} `;
  return text
    .padStart(Math.floor((cells + text.length - 1) / 2), '*')
    .padEnd(cells, '*')
    .slice(0, cells);
}

function excludedMarker(count: number, cells: number): string {
  return ` < ${String(count).padStart(6, '0')} > ------`.padStart(cells, '-').slice(-cells);
}

function addBody(list: SpanList, edit: EditSession, index: number, line: Line): void {
  const { cells, measure } = edit.view.geometry();
  const kind = kindOf(line.flags);
  if (line.flags & Flag.excluded) {
    const { from, to } = edit.lines.rowExtent(index);
    list.add(excludedMarker(to - from, cells), { role: 'excluded' });
  } else if (kind === 'top' || kind === 'bottom') {
    list.add(banner(kind === 'top' ? 'Top of Data' : 'Bottom of Data', cells), { role: 'banner' });
  } else if (kind === 'cols') list.add(rulerOf(edit), { role: 'special' });
  else {
    const { text, styleAt, padTo } = textStyleOf(edit, index, line);
    list.addText(text, { left: edit.view.left, cells, measure, fold: edit.options.fold }, styleAt, padTo);
  }
}

/** The column after the line-command area marks a user line, or else a tag that a label hides. */
function gapMark({ flags, marks }: Line): string {
  if (flags & Flag.excluded) return ' ';
  return flags & Flag.user ? '|' : marks?.label && marks.tag ? ':' : ' ';
}

/** One row, or under HEX ON four for a data line. */
export function rowsOfLine(edit: EditSession, index: number, banding: boolean): Row[] {
  const { lines, view } = edit;
  const line = lines.line(index);
  const [prefix, role] = prefixOf(edit, index, line);
  const mark = gapMark(line);
  const list = new SpanList()
    .addText(prefix, { left: 0, cells: edit.prefixWidth, measure: cellWidth }, () => ({ role }), Infinity)
    .add(mark, { role: mark === ' ' ? 'text' : 'label' });
  addBody(list, edit, index, line);
  const inHex = view.heightOf(index) > 1;
  const banded = banding && !inHex && isData(line.flags) && isOnBand(view.rowOf(index) - 1);
  const hidesBelow = view.hide && index + 1 < lines.count && (lines.flags(index + 1) & Flag.excluded) !== 0;
  const row = { spans: list.spans, banded, hidesBelow, emphasis: dialectLookOf(edit)?.emphasisOf?.(index) };
  return inHex ? [row, ...hexRows(edit, line.text)] : [row];
}

/** The ruler that COLS ON keeps above the text. */
export function fixedRuler(edit: EditSession): Row {
  const flag = `${'=COLS>'.padStart(edit.prefixWidth, '=').slice(-edit.prefixWidth)} `;
  return { spans: new SpanList().add(flag, { role: 'flag' }).add(rulerOf(edit), { role: 'special' }).spans };
}
