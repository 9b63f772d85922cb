// Waiting for what goes on outside the editor.

import { messageOf, Refusal, type Message } from '../session/message';
import type { Workspace } from '../session/workspace';

/** A script has nobody to go on working meanwhile, and its next command may need what this one makes. */
export function isScript({ host }: Workspace): boolean {
  return host.print !== undefined;
}

/** Lets `outside` go on while the user works, and then runs `finish` in its turn. With `waits` it does both now. */
export async function inBackground<T>(
  workspace: Workspace,
  outside: Promise<T>,
  finish: (result: T) => Promise<Message | undefined> | Message | undefined,
  waits = isScript(workspace),
): Promise<Message | undefined> {
  if (waits) return finish(await outside);
  outside.then(
    (result) => workspace.later(async () => finish(result)),
    (error: unknown) => workspace.later(async () => messageOf(error)),
  );
  return undefined;
}

/** Esc stops the wait, though not what is waited for. */
export function stoppable<T>({ work }: Workspace, outside: Promise<T>): Promise<T> {
  let end = (): void => undefined;
  const ended = new Promise<never>((_, reject) => (end = () => reject(new Refusal('Stopped'))));
  return work.waitFor(Promise.race([outside, ended]), end);
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => void setTimeout(resolve, milliseconds));
}
