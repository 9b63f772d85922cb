// COPY and MOVE, which go line by line into one gap between the line numbers.

import type { Outcome } from '../../commands/command';
import { checkInserted } from '../../commands/line/line-by-line';
import { failure, info, plural, Refusal } from '../../session/message';
import { readByProfile } from '../../session/reading';
import { ChunkBuilder, CHUNK_LINES } from '../../text/chunk-builder';
import { padToLength } from '../../text/columns';
import { Flag, newLine, type Line } from '../../text/line';
import { Lines } from '../../text/lines';
import { Reader } from '../reader';
import { nameOf, Numbered } from './numbering';
import { readSeries, word } from './operands';
import { editLines, emptyRange, placeOf, readRange, scrollTo, walk, type Range } from './ranges';
import type { Call, Series, WylburCommand } from './state';

/** The new lines, until they would reach or pass one that is there. */
class Arrivals {
  readonly texts: string[] = [];
  /** The indexes of the lines that have been moved. They are no longer in the way. */
  readonly gone = new Set<number>();
  /** The number of the line that stopped them. */
  obstacle: number | undefined;
  private readonly builder = new ChunkBuilder();
  private below: { index: number; number: number } | undefined;

  constructor(
    private readonly call: Call,
    readonly series: Series,
  ) {
    this.lookFrom(series.start);
  }

  numberAt(place: number): number {
    return this.series.start + place * this.series.step;
  }

  /** False when there is no room. */
  add({ text, flags, end, marks }: Line): boolean {
    const number = this.numberAt(this.texts.length);
    while (this.below && this.gone.has(this.below.index)) this.lookFrom(this.below.number + 1);
    if (this.below && this.below.number <= number) this.obstacle = this.below.number;
    if (this.obstacle !== undefined) return false;
    checkInserted(this.texts.push(text));
    this.builder.add(padToLength(text, this.call.edit.options.minlen), flags & ~Flag.excluded, end, {
      ...marks,
      command: undefined,
      number,
    });
    return true;
  }

  finish(): Lines {
    return Lines.ofChunks(this.builder.finish());
  }

  private lookFrom(number: number): void {
    const { file } = this.call;
    const index = file.indexFrom(number);
    this.below = index === undefined ? undefined : { index, number: file.numberAt(index) };
  }
}

/** A span that reaches over the gap takes in the copies that have been made, and so those of the copies. */
async function copyWithin(call: Call, { spans, admits }: Range, arrivals: Arrivals): Promise<void> {
  const { lines } = call.file;
  const { start, step } = arrivals.series;
  const copy = (index: number): boolean => arrivals.add({ ...lines.line(index), flags: 0, marks: undefined });
  for (const { low, high } of spans) {
    await walk(call, { low, high: Math.min(high, start - 1) }, admits, copy);
    for (
      let place = Math.max(0, Math.ceil((low - start) / step));
      place < arrivals.texts.length && arrivals.numberAt(place) <= high;
      place++
    ) {
      const text = arrivals.texts[place] ?? '';
      if ((admits?.(text) ?? true) && !arrivals.add(newLine(text))) return;
      if (place % CHUNK_LINES === 0) await call.edit.buffer.pace(0);
    }
    await walk(call, { low: Math.max(low, start), high }, admits, copy);
  }
}

async function moveWithin(call: Call, { spans, admits }: Range, arrivals: Arrivals): Promise<void> {
  const { gone } = arrivals;
  const move = (index: number): unknown =>
    gone.has(index) || (arrivals.add(call.file.lines.line(index)) && gone.add(index));
  for (const span of spans) await walk(call, span, admits, move);
  await editLines(call.edit, Array.from(Uint32Array.from(gone).sort()), (line) => line.remove());
}

/** The range is read again, since FIRST and LAST are then the other file's. */
async function copyFrom(call: Call, typed: string, name: string, arrivals: Arrivals): Promise<void> {
  const { workspace } = call;
  const { lines } = await readByProfile(workspace, await workspace.resolve(name));
  const other = { ...call, file: new Numbered(lines), operands: new Reader('COPY', typed) };
  const { spans, admits } = readRange(other);
  for (const span of spans) await walk(other, span, admits, (index) => arrivals.add(newLine(lines.text(index))));
}

async function transfer(call: Call, moves: boolean): Promise<Outcome> {
  const { edit, operands } = call;
  const readSource = (): string | undefined =>
    !moves && word(operands, 'FROM') ? (operands.fileName() ?? operands.lacks("a file's name")) : undefined;
  const typed = operands.rest;
  const [range, early] = [readRange(call), readSource()];
  if (!word(operands, 'TO')) operands.lacks('TO and a line number');
  const arrivals = new Arrivals(call, readSeries(call));
  const source = early ?? readSource();
  operands.end();
  await (source === undefined
    ? (moves ? moveWithin : copyWithin)(call, range, arrivals)
    : copyFrom(call, typed, source, arrivals));

  const { obstacle, texts, series } = arrivals;
  if (texts.length === 0)
    throw obstacle === undefined ? emptyRange() : new Refusal(`Line ${nameOf(obstacle)} exists already`);
  const index = placeOf(new Numbered(edit.lines), series.start);
  edit.buffer.insert(index, arrivals.finish());
  scrollTo(edit, index);
  const done = `${moves ? 'Moved' : 'Copied'} ${plural(texts.length, 'line')}; the last is ${nameOf(arrivals.numberAt(texts.length - 1))}`;
  return obstacle === undefined
    ? info(done)
    : failure(`${done}. The next would reach or pass line ${nameOf(obstacle)}`);
}

export const COPYING: readonly WylburCommand[] = [
  { names: ['COPY'], changesData: true, run: (call) => transfer(call, false) },
  { names: ['MOVE'], changesData: true, run: (call) => transfer(call, true) },
];
