// Reads the line-command areas, and works out what can run now and what must wait.

import type { EditSession } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import { Flag, kindOf, type Extent } from '../../text/line';
import type { LineCommand, LineContext } from './line-command';
import { parseLineCommand, type TypedCommand } from './parse';

/** A wrong line command. The cursor goes to it. */
export class LineCommandError extends Refusal {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** A command with its lines: one typed command, or the two ends of a block. */
export interface Order extends Omit<TypedCommand, 'number' | 'block' | 'toEdge'> {
  /** Where it is typed. */
  readonly lines: readonly number[];
  readonly extent: Extent;
  readonly amount: number | undefined;
  readonly form: LineContext['form'];
}

export interface Plan {
  /** From the top down. A transfer is a source and then its destination. */
  readonly ready: readonly (readonly [Order] | readonly [Order, Order])[];
  /** Sources that have no destination, or destinations that have no source. A primary command may use one. */
  readonly unmatched: readonly Order[];
  /** Says what is being waited for. */
  readonly waiting: string | undefined;
}

type Placed = TypedCommand & { readonly line: number };

/** Gives a refusal the line that it is about. */
export function atLine<T>(line: number, task: () => T): T {
  try {
    return task();
  } catch (error) {
    throw error instanceof Refusal ? new LineCommandError(line, error.message) : error;
  }
}

function place(edit: EditSession, line: number, commands: readonly LineCommand[]): Placed {
  const typed = parseLineCommand(edit.lines.marks(line)?.command ?? '', commands);
  const kind = kindOf(edit.lines.flags(line));
  if ((kind === 'top' || kind === 'bottom') && typed.command.also !== kind) {
    throw new Refusal(`${typed.spelling} can't be used on ${kind === 'top' ? 'Top' : 'Bottom'} of Data`);
  }
  if (typed.command.changesData) edit.requireChangeable();
  return { ...typed, line };
}

/** The order of a command that is not a block command. Its count is of rows, so excluded lines count as one. */
export function singleOrder({ lines, buffer }: EditSession, typed: TypedCommand, line: number): Order {
  const own = lines.rowExtent(line);
  const counted = typed.command.number === 'lines';
  const rows = counted ? Math.max(typed.number ?? 1, 1) : 1;
  const end = rows > 1 ? Math.min(lines.indexOfRow(lines.rowOf(line) + rows), buffer.body.to) : own.to;
  return {
    ...typed,
    lines: [line],
    extent: { from: typed.toEdge === 'top' ? 1 : own.from, to: typed.toEdge === 'bottom' ? buffer.body.to : end },
    amount: counted ? undefined : typed.number,
    form: typed.toEdge ? 'toEdge' : 'single',
  };
}

function blockOrder({ lines }: EditSession, first: Placed, last: Placed): Order {
  const differ = <T>(a: T | undefined, b: T | undefined): boolean => a !== undefined && b !== undefined && a !== b;
  if (differ(first.number, last.number) || differ(first.afterwards, last.afterwards)) {
    throw new LineCommandError(last.line, `The two ${first.spelling} commands disagree`);
  }
  return {
    ...first,
    retain: first.retain || last.retain,
    afterwards: first.afterwards ?? last.afterwards,
    lines: [first.line, last.line],
    extent: { from: lines.rowExtent(first.line).from, to: lines.rowExtent(last.line).to },
    amount: first.number ?? last.number,
    form: 'block',
  };
}

function refuseOverlap(orders: readonly Order[]): void {
  const sorted = [...orders].sort((a, b) => a.extent.from - b.extent.from);
  sorted.forEach((order, i) => {
    const above = sorted[i - 1];
    if (above && order.extent.from < above.extent.to) {
      throw new LineCommandError(order.lines[0] ?? 0, `${order.spelling} lies within the lines of ${above.spelling}`);
    }
  });
}

/** An unfinished block, or sources and destinations that don't pair off, hold back every command. */
export function planLineCommands(edit: EditSession, commands: readonly LineCommand[]): Plan {
  const orders: Order[] = [];
  const open = new Map<LineCommand, Placed>();
  for (const line of edit.lines.indexesWith(Flag.commanded)) {
    const typed = atLine(line, () => place(edit, line, commands));
    const opener = typed.block ? open.get(typed.command) : undefined;
    if (!typed.block) orders.push(singleOrder(edit, typed, line));
    else if (!opener) open.set(typed.command, typed);
    else {
      open.delete(typed.command);
      orders.push(blockOrder(edit, opener, typed));
    }
  }
  const [unfinished] = open.values();
  if (unfinished) return { ready: [], unmatched: [], waiting: `${unfinished.spelling} is waiting for its other end` };

  const sources = orders.filter(({ command }) => 'source' in command);
  const destinations = orders.filter(({ command }) => 'receive' in command);
  const paired = sources.length === destinations.length;
  if (!paired && sources.length > 0 && destinations.length > 0) {
    return { ready: [], unmatched: [], waiting: 'Each copy or move needs one destination of its own' };
  }
  const transfers = sources.flatMap((source, i) => (destinations[i] ? [[source, destinations[i]] as const] : []));
  const ready = [...orders.filter(({ command }) => 'run' in command).map((order) => [order] as const), ...transfers];
  refuseOverlap(ready.flat());
  const topOf = (step: readonly Order[]): number => Math.min(...step.map(({ extent }) => extent.from));
  const unmatched = paired ? [] : [...sources, ...destinations];
  const lacking = sources.length > 0 ? 'a destination' : 'lines to copy or move';
  return {
    ready: ready.sort((a, b) => topOf(a) - topOf(b)),
    unmatched,
    waiting: unmatched[0] && `${unmatched[0].spelling} is waiting for ${lacking}`,
  };
}

/** Takes a command off its lines, unless it has the & modifier. */
export function clearOrder({ buffer }: EditSession, { lines, retain }: Order): void {
  if (!retain) for (const index of lines) buffer.update(index, (line) => line.mark({ command: undefined }));
}
