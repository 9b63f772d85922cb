import type { EditSession } from '../../session/edit-session';
import { Refusal, type Message } from '../../session/message';
import type { LineCursor } from '../../session/view';
import type { Workspace } from '../../session/workspace';
import type { Anchor } from '../../text/buffer';
import { Flag, type Extent } from '../../text/line';
import type { Cargo, Landing, LineContext } from './line-command';
import { setFlag } from './line-by-line';
import { clearOrder, LineCommandError, type Order, type Plan } from './plan';
import { liftLines } from './transfer';

export async function setExcluded(edit: EditSession, extent: Extent, excluded: boolean): Promise<void> {
  const { body } = edit.buffer;
  const inside = { from: Math.max(extent.from, body.from), to: Math.min(extent.to, body.to) };
  await edit.buffer.edit(inside, (line) => setFlag(line, Flag.excluded, excluded));
}

export function cursorToPrefix({ view }: EditSession, line: number): void {
  view.cursor = { area: 'prefix', line, column: 1 };
}

/** Runs orders while earlier ones move their lines about. */
export class LineRun {
  private readonly ends = new Map<Order, [Anchor, Anchor]>();
  private readonly cursor: LineCursor | undefined;
  private readonly cursorLine: Anchor;

  constructor(
    private readonly workspace: Workspace,
    private readonly edit: EditSession,
    orders: readonly Order[],
  ) {
    const { buffer } = edit;
    this.cursor = edit.view.lineCursor;
    this.cursorLine = buffer.anchor(this.cursor?.line ?? 0);
    for (const order of orders)
      this.ends.set(order, [buffer.anchor(order.extent.from), buffer.anchor(order.extent.to - 1)]);
  }

  release(): void {
    for (const anchor of [this.cursorLine, ...this.ends.values()].flat()) this.edit.buffer.release(anchor);
  }

  async perform(order: Order): Promise<Message | undefined> {
    const outcome = 'run' in order.command ? await order.command.run(this.contextOf(order)) : undefined;
    await this.modify(order, outcome?.affected ?? this.extentOf(order));
    return outcome?.message;
  }

  async deliver(destination: Order, cargo: Cargo): Promise<Landing> {
    if (!('receive' in destination.command)) throw new TypeError(`${destination.spelling} is no destination`);
    const landing = await destination.command.receive(this.contextOf(destination), cargo);
    await this.modify(destination, landing.affected);
    cursorToPrefix(this.edit, landing.affected.from);
    return landing;
  }

  async transfer(source: Order, destinations: readonly Order[]): Promise<Message | undefined> {
    let message: Message | undefined;
    for (const destination of destinations)
      message = await this.transferTo(source, destination, destination === destinations.at(-1));
    return message;
  }

  /** With `last` false the source stays as it is, for another destination. */
  private async transferTo(source: Order, destination: Order, last: boolean): Promise<Message | undefined> {
    const moved = last && 'source' in source.command && source.command.source === 'move';
    const cargo = await liftLines(this.edit, this.extentOf(source), moved, Math.max(source.amount ?? 1, 1));
    const landing = await this.deliver(destination, cargo);
    if (moved) this.edit.buffer.splice(this.extentOf(source), landing.leftBehind);
    else if (last) await this.modify(source, this.extentOf(source));
    return landing.message;
  }

  extentOf(order: Order): Extent {
    const [first, last] = this.ends.get(order) ?? [];
    return first && last ? { from: first.index, to: last.index + 1 } : order.extent;
  }

  contextOf(order: Order): LineContext {
    const { amount, spelling, form, afterwards } = order;
    const cursor = this.cursor && { ...this.cursor, line: this.cursorLine.index };
    const { workspace, edit } = this;
    return { workspace, edit, extent: this.extentOf(order), amount, spelling, form, afterwards, cursor };
  }

  /** The lines that hold a retained block command stay in sight. */
  private async modify({ afterwards, retain, form }: Order, { from, to }: Extent): Promise<void> {
    const inset = retain && form === 'block' ? 1 : 0;
    if (afterwards) await setExcluded(this.edit, { from: from + inset, to: to - inset }, afterwards === 'exclude');
  }
}

/** The cursor ends where the last command leaves it, unless an earlier one has opened a line to type on. */
export async function executePlan(
  workspace: Workspace,
  edit: EditSession,
  { ready }: Plan,
): Promise<Message | undefined> {
  const { view, buffer } = edit;
  const run = new LineRun(workspace, edit, ready.flat());
  const typing = buffer.anchor(0);
  let typingColumn: number | undefined;
  let message: Message | undefined;
  try {
    for (const order of ready.flat()) clearOrder(edit, order);
    for (const [order, ...destinations] of ready) {
      if (view.cursor.area === 'prefix') cursorToPrefix(edit, run.extentOf(order).from);
      const { placements } = view;
      const said = await (destinations.length > 0 ? run.transfer(order, destinations) : run.perform(order)).catch(
        (error: unknown) => {
          throw error instanceof Refusal ? new LineCommandError(order.lines[0] ?? 0, error.message) : error;
        },
      );
      message ??= said;
      const cursor = view.lineCursor;
      if (view.placements > placements && cursor?.area === 'text' && typingColumn === undefined) {
        [typing.index, typingColumn] = [cursor.line, cursor.column];
      }
    }
    view.follow(typingColumn === undefined ? view.cursor : { area: 'text', line: typing.index, column: typingColumn });
    return message;
  } finally {
    run.release();
    buffer.release(typing);
  }
}
