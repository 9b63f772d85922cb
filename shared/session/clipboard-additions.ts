// A macro may add to a clipboard once for each line, and a clipboard can only be written whole. So after a command's
// first addition the others are gathered, and written when the command ends or runs a program.

import { attached } from './attached';
import type { Workspace } from './workspace';

interface Gathered {
  /** All of the clipboard's text. No piece is empty. */
  readonly pieces: string[];
  /** Absent while the clipboard has all of the pieces. */
  write?: () => Promise<void>;
}

/** By the clipboard's name in upper case; the system's has none. */
export const additionsOf = attached((workspace: Workspace) => {
  workspace.hooks.settled.push(writeAdditions);
  return new Map<string | undefined, Gathered>();
});

export async function writeAdditions(workspace: Workspace): Promise<void> {
  const additions = additionsOf(workspace);
  const gathered = [...additions.values()];
  additions.clear();
  for (const { write } of gathered) await write?.();
}
