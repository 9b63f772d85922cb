import type { Message } from '../session/message';
import type { Tab } from '../session/tab';
import { primaryFor, type Context, type PrimaryCommand } from './command';
import { endAll } from './files/close';
import { flag } from './grammar/operands';

interface Closing<T extends Tab> {
  /** As a summary names the form: "the print set-up". */
  readonly what: string;
  /** Absent for a form that has nothing to store, where END is CANCEL. */
  readonly store?: (context: Context<T>) => Promise<Message | undefined>;
  /** The tab to go back to, if it is still open. */
  readonly caller?: (form: T) => Tab;
}

/** A form's END and CANCEL. */
export function closingCommands<T extends Tab>(
  isForm: (tab: Tab) => tab is T,
  { what, store, caller }: Closing<T>,
): PrimaryCommand[] {
  function close({ workspace, tab }: Context<T>): Promise<void> {
    const back = caller?.(tab);
    if (back && workspace.tabs.includes(back)) workspace.active = back;
    return workspace.close(tab);
  }
  const end = primaryFor(isForm, {
    name: 'END',
    summary: `${store ? 'Store and close' : 'Close'} ${what}`,
    example: 'END',
    operands: { all: flag('ALL') },
    timing: store ? undefined : 'first',
    async run(context) {
      if (context.operands.all) return endAll(context);
      const message = await store?.(context);
      await close(context);
      return message;
    },
  });
  const cancel = primaryFor(isForm, {
    name: 'CANCEL',
    aliases: ['CAN'],
    summary: `Close ${what}${store ? ' without storing it' : ''}`,
    example: 'CANCEL',
    operands: { all: flag('ALL') },
    timing: 'first',
    async run(context) {
      const { workspace, operands } = context;
      if (operands.all) for (const tab of workspace.closable) await workspace.close(tab);
      else await close(context);
    },
  });
  return [end, cancel];
}
