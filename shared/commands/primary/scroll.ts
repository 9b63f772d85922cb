import type { EditSession } from '../../session/edit-session';
import { Refusal, warning, type Message } from '../../session/message';
import { turnPage } from '../../session/pages';
import { positionOfColumn } from '../../text/cells';
import { characterCount } from '../../text/columns';
import { primary, type PrimaryCommand } from '../command';
import { keyword, number, type Operands } from '../grammar/operands';

type Way = 'UP' | 'DOWN' | 'LEFT' | 'RIGHT';

export const SCROLL_OPERANDS = {
  count: number('number'),
  amount: keyword('PAGE P', 'FULL F', 'HALF H', 'DATA D', 'MAX M', 'CSR C'),
};

/** Undefined when the Scroll field is to say. */
export function typedAmount(command: string, { count, amount }: Operands<typeof SCROLL_OPERANDS>): string | undefined {
  if (count !== undefined && amount) throw new Refusal(`${command} can't take both ${count} and ${amount}`);
  return count?.toString() ?? amount;
}

/** How many rows or cells an amount is, where a page is `page` of them. */
export function distanceOf(amount: string, page: number): number {
  if (amount === 'MAX') return Infinity;
  if (/^\d/.test(amount)) return Number(amount);
  return Math.max(1, amount === 'HALF' ? Math.floor(page / 2) : amount === 'DATA' ? page - 1 : page);
}

/** A cursor that scrolling leaves behind goes to the command line. */
function keepCursorInSight(edit: EditSession): void {
  const { view, lines } = edit;
  const cursor = view.lineCursor;
  if (!cursor) return;
  const { cells, measure } = view.geometry();
  const { cell } = positionOfColumn(lines.text(cursor.line), cursor.column, measure);
  const aside = cursor.area === 'text' && (cell < view.left || cell >= view.left + cells);
  if (aside || !view.isShown(cursor.line)) edit.goHome();
}

function scrollVertically(edit: EditSession, down: boolean, amount: string): void {
  if (amount === 'PAGE' && turnPage(edit, down)) return;
  const { view, lines } = edit;
  const { top } = view;
  const cursor = view.lineCursor;
  if (amount === 'CSR' && cursor) {
    if (down) view.top = cursor.line;
    else view.showAtBottom(cursor.line);
    if (down ? view.top > top : view.top < top) return;
  }
  const { rows, hex } = view.geometry();
  const page = hex ? view.shownLines().length : rows;
  if (down && amount === 'MAX') view.showAtBottom(lines.count - 1);
  else view.top = view.step(top, (down ? 1 : -1) * Math.min(distanceOf(amount, page), lines.count));
}

async function widestLine({ lines, view, buffer }: EditSession): Promise<number> {
  const { measure } = view.geometry();
  let [widest, passed] = [0, 0];
  for (const { text } of lines.each()) {
    widest = Math.max(widest, positionOfColumn(text, characterCount(text) + 1, measure).cell);
    if (++passed % 1024 === 0) await buffer.pace(passed / lines.count);
  }
  return widest;
}

async function scrollSideways(edit: EditSession, right: boolean, amount: string): Promise<void> {
  const { view, lines } = edit;
  const { cells, measure } = view.geometry();
  const cursor = view.lineCursor;
  if (amount === 'CSR' && cursor?.area === 'text') {
    const { cell } = positionOfColumn(lines.text(cursor.line), cursor.column, measure);
    const left = Math.max(0, right ? cell : cell + 1 - cells);
    if (right ? left > view.left : left < view.left) return void (view.left = left);
  }
  if (right && amount === 'MAX') view.left = (await widestLine(edit)) - cells;
  else view.left += (right ? 1 : -1) * distanceOf(amount, cells);
}

async function scroll(edit: EditSession, way: Way, amount: string): Promise<Message | undefined> {
  const { top, left } = edit.view;
  if (way === 'UP' || way === 'DOWN') scrollVertically(edit, way === 'DOWN', amount);
  else await scrollSideways(edit, way === 'RIGHT', amount);
  keepCursorInSight(edit);
  const stuck = edit.view.top === top && edit.view.left === left && amount !== 'MAX' && amount !== '0';
  return stuck
    ? warning(`${{ UP: 'Top of data', DOWN: 'Bottom of data', LEFT: 'Column 1', RIGHT: 'The edge' }[way]} reached`)
    : undefined;
}

function scrollCommand(way: Way): PrimaryCommand {
  return primary({
    name: way,
    summary: `Scroll ${way.toLowerCase()}, by the Scroll field's amount unless one is given`,
    example: `${way} HALF`,
    operands: SCROLL_OPERANDS,
    run: ({ edit, operands }) =>
      scroll(edit, way, typedAmount(way, operands) ?? edit.typedScroll ?? edit.options.scroll),
  });
}

export const SCROLLING = [
  ...(['UP', 'DOWN', 'LEFT', 'RIGHT'] as const).map(scrollCommand),
  primary({
    name: 'TOP',
    summary: 'Scroll to the top',
    example: 'TOP',
    operands: {},
    run: ({ edit }) => scroll(edit, 'UP', 'MAX'),
  }),
  primary({
    name: 'BOTTOM',
    aliases: ['BOT'],
    summary: 'Scroll to the bottom',
    example: 'BOTTOM',
    operands: {},
    run: ({ edit }) => scroll(edit, 'DOWN', 'MAX'),
  }),
];
