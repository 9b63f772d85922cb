import { messageOf, type Message } from '../session/message';
import type { Workspace } from '../session/workspace';

/** Runs a dialog's task in its turn. Resolves to what went wrong, which is the dialog's to show, since it covers the screen. */
export async function attempt(workspace: Workspace, task: () => Promise<Message | void>): Promise<string | undefined> {
  let fault: string | undefined;
  await workspace.perform(() => task().catch((error: unknown) => void (fault = messageOf(error).text)));
  return fault;
}
