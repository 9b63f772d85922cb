import { ipcMain, type WebContents } from 'electron';
import type * as z from 'zod/mini';
import { CALL_CHANNEL, type MainCalls, type Reply } from '../shared/bridge';

interface Call<Args extends unknown[], Result> {
  readonly takes: z.ZodMiniType<Args>;
  run(...args: Args): Result | Promise<Result>;
}

/** The compiler holds each entry's schema and function to the call's signature. */
export type CallTable = {
  readonly [Name in keyof MainCalls]: Call<Parameters<MainCalls[Name]>, Awaited<ReturnType<MainCalls[Name]>>>;
};

/** Answers the calls of the page's own top frame, and only those whose arguments have the right shape. */
export function serveCalls(page: WebContents, table: CallTable): void {
  const calls = new Map<unknown, Call<unknown[], unknown>>(Object.entries(table));
  ipcMain.handle(CALL_CHANNEL, async (event, name: unknown, args: unknown): Promise<Reply> => {
    if (event.sender !== page || event.senderFrame !== page.mainFrame) return { error: 'Only the editor may call' };
    const call = calls.get(name);
    if (!call) return { error: `There is no host call ${String(name)}` };
    const checked = call.takes.safeParse(args);
    if (!checked.success) return { error: `The host call ${String(name)} was given the wrong arguments` };
    try {
      return { value: await call.run(...checked.data) };
    } catch (error) {
      return { error: error instanceof Error ? error.message : String(error) };
    }
  });
}
