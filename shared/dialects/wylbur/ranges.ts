// Explicit ranges, which name lines by number, and associative ones, which name them by what they hold.

import type { EditSession } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import { offsetOfColumn, trimBlanks } from '../../text/columns';
import { isData } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { nameOf, type Numbered } from './numbering';
import { readColumns, readInstances, readLineNumber, readString, word, type Columns } from './operands';
import type { Call } from './state';

/** Line numbers, both included. Neither need be a line's. */
export interface Span {
  readonly low: number;
  readonly high: number;
}

export interface Range {
  readonly spans: readonly Span[];
  /** It counts instances, so it is asked once for each line, in order. */
  readonly admits?: (text: string) => boolean;
}

/** The offset of the next occurrence, or -1. One column is where the string starts, and two enclose it. */
export function finder(string: string, columns: Columns | undefined, text: string): (from: number) => number {
  if (!columns) return (from) => text.indexOf(string, from);
  const start = offsetOfColumn(text, columns.left);
  if (columns.right === undefined) return (from) => (from <= start && text.startsWith(string, start) ? start : -1);
  const head = text.slice(0, offsetOfColumn(text, columns.right + 1));
  return (from) => head.indexOf(string, Math.max(from, start));
}

function everything({ file }: Call): Range {
  return { spans: [{ low: 0, high: file.last ?? 0 }] };
}

export function readExplicit(call: Call): Range {
  const { operands } = call;
  const number = (): number =>
    readLineNumber(call)?.number ?? operands.lacks("a range, such as 3, 5/9, ALL or 'text' IN ALL");
  const spans: Span[] = [];
  do {
    if (word(operands, 'ALL')) spans.push(...everything(call).spans);
    else {
      // What FIRST and LAST stand for depends on the file, which for COPY may be another.
      const plain = operands.sees(/^[\d.]+ *\/ *[\d.]/);
      const low = number();
      const high = operands.take(/^\//) ? number() : low;
      if (plain && high < low) throw new Refusal(`The range ${nameOf(low)}/${nameOf(high)} ends before it starts`);
      spans.push({ low, high });
    }
  } while (operands.take(/^,/));
  return { spans };
}

export function readRange(call: Call): Range {
  const { operands } = call;
  const negated = (word(operands, 'NOT') ?? operands.take(/^[~¬]/)) !== undefined;
  const string = readString(call);
  if (string === undefined) return negated ? operands.lacks('a string in quotes after NOT') : readExplicit(call);
  const [columns, isWanted] = [readColumns(operands), readInstances(operands)];
  const { spans, admits } = word(operands, 'IN') ? readRange(call) : everything(call);
  // WYLBUR's lines have no trailing blanks.
  const holds = (text: string): boolean =>
    string === ''
      ? trimBlanks(
          columns
            ? text.slice(offsetOfColumn(text, columns.left), offsetOfColumn(text, (columns.right ?? Infinity) + 1))
            : text,
        ) === ''
      : finder(string, columns, trimBlanks(text))(0) >= 0;
  let instance = 0;
  return { spans, admits: (text) => (admits?.(text) ?? true) && holds(text) !== negated && isWanted(++instance) };
}

/** Visits the data lines of a span that the range admits, until `visit` returns false. */
export async function walk(
  { edit, file }: Pick<Call, 'edit' | 'file'>,
  { low, high }: Span,
  admits: Range['admits'],
  visit: (index: number) => unknown,
): Promise<void> {
  const { lines } = file;
  const [from, to] = [file.indexFrom(low) ?? lines.count, file.indexFrom(high + 1) ?? lines.count];
  for (const { chunk, start } of from < to ? lines.chunks({ from, to }) : []) {
    for (let i = Math.max(from - start, 0); i < Math.min(to - start, chunk.totals.count); i++)
      if (isData(chunk.flagsAt(i)) && (!admits || admits(chunk.textAt(i))) && visit(start + i) === false) return;
    await edit.buffer.pace((start - from) / (to - from));
  }
}

/** From the top down, with those that overlap made one. */
function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of [...spans].sort((a, b) => a.low - b.low)) {
    const above = result.at(-1);
    if (above && span.low <= above.high)
      result[result.length - 1] = { low: above.low, high: Math.max(above.high, span.high) };
    else result.push(span);
  }
  return result;
}

export const emptyRange = (): Refusal => new Refusal('The range holds no lines');

/** The indexes of a range's lines, ascending. The screen goes to the first. */
export async function linesIn(call: Call, { spans, admits }: Range): Promise<number[]> {
  const indexes: number[] = [];
  for (const span of merged(spans)) await walk(call, span, admits, (index) => indexes.push(index));
  if (indexes[0] === undefined) throw emptyRange();
  scrollTo(call.edit, indexes[0]);
  return indexes;
}

export function scrollTo(edit: EditSession, index: number): void {
  const { view } = edit;
  if (!view.isShown(index)) view.top = view.step(index, -1);
  if (view.lineCursor && !view.isShown(view.lineCursor.line)) edit.goHome();
}

/** `indexes` ascend. */
export function editLines(
  { buffer }: EditSession,
  indexes: readonly number[],
  visit: (line: LineDraft) => void,
): Promise<void> {
  let next = 0;
  return buffer.edit({ from: indexes[0] ?? 1, to: (indexes.at(-1) ?? 0) + 1 }, (line) => {
    if (line.index !== indexes[next]) return;
    next++;
    visit(line);
  });
}

/** Where a line with a new number goes. */
export function placeOf(file: Numbered, number: number): number {
  return file.indexFrom(number) ?? file.lines.count - 1;
}
