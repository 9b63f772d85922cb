// Reads the line-command areas, and works out what can run now and what must wait.

import type { EditSession } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import { wholeFile } from '../../text/file-lines';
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
  /** From the top down. A transfer is a source and then its destinations. */
  readonly ready: readonly (readonly [Order, ...Order[]])[];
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
  const isSpecial = kind !== 'data' && kind !== 'top' && kind !== 'bottom';
  if (
    typed.command.dataOnly &&
    isSpecial &&
    (kind === 'note' || (!typed.block && !typed.toEdge && countOf(typed) === 1))
  ) {
    throw new Refusal(`${typed.spelling} works on data lines only`);
  }
  if (typed.command.changesData) edit.requireChangeable();
  return { ...typed, line };
}

/** A command on the row of some excluded lines is on them all. One that LINE has put further in is on its own line. */
function ownExtent({ lines }: EditSession, line: number): Extent {
  const row = lines.rowExtent(line);
  return row.from === line ? row : { from: line, to: line + 1 };
}

/** How many lines or rows the command's number asks for. */
export function countOf({ command, number }: TypedCommand): number {
  return command.number === 'lines' ? number || 1 : 1;
}

/** The lines of a command that is not a block command, given those that its count comes to, and before its `reach`. */
export function singleExtent(edit: EditSession, { toEdge }: TypedCommand, counted: Extent): Extent {
  return {
    from: toEdge === 'top' ? 1 : counted.from,
    to: toEdge === 'bottom' ? edit.buffer.body.to : counted.to,
  };
}

export function singleOrder(typed: TypedCommand, line: number, extent: Extent): Order {
  const amount = typed.command.number === 'lines' ? undefined : typed.number;
  return { ...typed, lines: [line], extent, amount, form: typed.toEdge ? 'toEdge' : 'single' };
}

/** A typed count is of rows, so a run of excluded lines counts as one. */
function countedRows(edit: EditSession, typed: Placed): Extent {
  const { lines, buffer } = edit;
  const [own, rows] = [ownExtent(edit, typed.line), countOf(typed)];
  if (rows === 1 && typed.command.takesFile && kindOf(lines.flags(typed.line)) === 'file')
    return wholeFile(lines, typed.line);
  if (rows === 1) return own;
  return { from: own.from, to: Math.min(lines.indexOfRow(lines.rowOf(typed.line) + rows), buffer.body.to) };
}

function blockOrder(edit: EditSession, first: Placed, last: Placed): Order {
  const differ = <T>(a: T | undefined, b: T | undefined): boolean => a !== undefined && b !== undefined && a !== b;
  if (differ(first.number, last.number) || differ(first.afterwards, last.afterwards)) {
    throw new LineCommandError(last.line, `The two ${first.spelling} commands disagree`);
  }
  return {
    ...first,
    retain: first.retain || last.retain,
    afterwards: first.afterwards ?? last.afterwards,
    lines: [first.line, last.line],
    extent: { from: first.line, to: ownExtent(edit, last.line).to },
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

/** The destinations of each transfer: any that pass the lines on, and the one that ends it. The last may lack that. */
function destinationsIn(orders: readonly Order[]): { groups: Order[][]; unended: Order | undefined } {
  const groups: Order[][] = [];
  let passing: Order[] = [];
  for (const order of orders) {
    if (!('receive' in order.command)) continue;
    passing.push(order);
    if (order.command.passesOn) continue;
    groups.push(passing);
    passing = [];
  }
  return { groups, unended: passing[0] };
}

/** An unfinished block, or sources and destinations that don't pair off, hold back every command. */
export function planLineCommands(edit: EditSession, commands: readonly LineCommand[]): Plan {
  const orders: Order[] = [];
  const open = new Map<LineCommand, Placed>();
  for (const line of edit.lines.indexesWith(Flag.commanded)) {
    const typed = atLine(line, () => place(edit, line, commands));
    const opener = typed.block ? open.get(typed.command) : undefined;
    if (!typed.block) orders.push(singleOrder(typed, line, singleExtent(edit, typed, countedRows(edit, typed))));
    else if (!opener) open.set(typed.command, typed);
    else {
      open.delete(typed.command);
      orders.push(blockOrder(edit, opener, typed));
    }
  }
  const [unfinished] = open.values();
  if (unfinished) return { ready: [], unmatched: [], waiting: `${unfinished.spelling} is waiting for its other end` };

  const sources = orders.filter(({ command }) => 'source' in command);
  const { groups: destinations, unended } = destinationsIn(orders);
  if (unended)
    return { ready: [], unmatched: [], waiting: `${unended.spelling} is waiting for a last destination, without K` };
  const paired = sources.length === destinations.length;
  if (!paired && sources.length > 0 && destinations.length > 0) {
    return { ready: [], unmatched: [], waiting: 'Each copy or move needs one destination of its own' };
  }
  const transfers = sources.flatMap((source, i) => (destinations[i] ? [[source, ...destinations[i]] as const] : []));
  const ready = [...orders.filter(({ command }) => 'run' in command).map((order) => [order] as const), ...transfers];
  refuseOverlap(ready.flat());
  const topOf = (step: readonly Order[]): number => Math.min(...step.map(({ extent }) => extent.from));
  const unmatched = paired ? [] : [...sources, ...destinations.flat()];
  const lacking = sources.length > 0 ? 'a destination' : 'lines to copy or move';
  return {
    ready: ready.sort((a, b) => topOf(a) - topOf(b)),
    unmatched,
    waiting: unmatched[0] && `${unmatched[0].spelling} is waiting for ${lacking}`,
  };
}

/** Gives each command that can run all the lines that it reaches. It is apart from planning, since that may take long. */
export async function reachOut(edit: EditSession, plan: Plan): Promise<Plan> {
  const ready: Plan['ready'][number][] = [];
  for (const [order, ...destinations] of plan.ready) {
    const to = order.form === 'single' ? await order.command.reach?.(edit, order.extent) : undefined;
    ready.push([to === undefined ? order : { ...order, extent: { from: order.extent.from, to } }, ...destinations]);
  }
  refuseOverlap(ready.flat());
  return { ...plan, ready };
}

/** Takes a command off its lines, unless it has the & modifier. */
export function clearOrder({ buffer }: EditSession, { lines, retain }: Order): void {
  if (!retain) for (const index of lines) buffer.update(index, (line) => line.mark({ command: undefined }));
}
