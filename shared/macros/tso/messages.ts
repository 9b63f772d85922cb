// What TSO commands print, under MSG and OUTTRAP.

import type { Caller } from '../../rexx/system';
import { attached } from '../../session/attached';
import type { Macro, Request } from '../macro';

/** The return code of a command that does not exist. */
export const NOT_FOUND = -3;

export interface Trap {
  readonly stem: string;
  readonly most: number;
  /** Each command adds to the lines, instead of starting again. */
  readonly concatenates: boolean;
  /** How many lines are still to be passed over. */
  skip: number;
  trapped: number;
}

export const printingOf = attached((_owner: Macro): { messages: boolean; prompts: boolean; trap?: Trap } => ({
  messages: true,
  prompts: false,
}));

function store(trap: Trap, caller: Caller, lines: readonly string[]): void {
  if (!trap.concatenates) trap.trapped = 0;
  for (const line of lines) {
    if (trap.skip > 0) trap.skip--;
    else if (++trap.trapped <= trap.most) caller.set(`${trap.stem}${trap.trapped}`, line);
  }
  caller.set(`${trap.stem}0`, `${Math.min(trap.trapped, trap.most)}`);
  caller.set(`${trap.stem}TRAPPED`, `${trap.trapped}`);
}

/** What a command was asked for. */
export async function output({ macro, caller }: Request, lines: readonly string[]): Promise<void> {
  const { trap } = printingOf(macro);
  if (trap) store(trap, caller, lines);
  else if (lines.length > 0) await macro.run.terminal.write(`${lines.join('\n')}\n`);
}

/** Why a command failed. MSG('OFF') keeps it back. */
export async function tell({ macro, caller }: Request, text: string): Promise<void> {
  const { trap, messages } = printingOf(macro);
  if (trap) store(trap, caller, [text]);
  else if (messages) await macro.run.terminal.trace(`${text}\n`);
}
