// Line commands that a primary command uses: C and M give it a range, and A, B and their kin a destination.

import { Refusal, type Message } from '../../session/message';
import type { Extent } from '../../text/line';
import type { Lines } from '../../text/lines';
import type { EditContext } from '../command';
import { lineCommandsOf } from '../dialect';
import { LineRun } from './execute';
import { clearOrder, planLineCommands, type Order } from './plan';

export interface MarkedLines {
  readonly extent: Extent;
  /** They were marked with M, so a command that takes them elsewhere removes them. */
  readonly moved: boolean;
}

function takeUnmatched({ edit, shell }: EditContext, role: 'source' | 'receive'): Order | undefined {
  const { unmatched } = planLineCommands(edit, lineCommandsOf({ shell, edit }));
  const [order, another] = unmatched.filter(({ command }) => role in command);
  if (order && another)
    throw new Refusal(`Both ${order.spelling} and ${another.spelling} are pending; only one can be used`);
  if (order) clearOrder(edit, order);
  return order;
}

export function takeMarkedLines(context: EditContext): MarkedLines | undefined {
  const order = takeUnmatched(context, 'source');
  return order && { extent: order.extent, moved: 'source' in order.command && order.command.source === 'move' };
}

/** Uses up the pending destination, if there is one. The function that it returns puts lines there. */
export function takeDestination(context: EditContext): ((lines: Lines) => Promise<Message | undefined>) | undefined {
  const order = takeUnmatched(context, 'receive');
  if (!order) return undefined;
  return async (lines) => {
    const run = new LineRun(context.workspace, context.edit, []);
    const landing = await run.deliver(order, { lines, copy: lines }).finally(() => run.release());
    return landing.message;
  };
}
