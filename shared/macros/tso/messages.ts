// What TSO commands print, under MSG and OUTTRAP.

import type { Caller } from '../../rexx/system';
import { attached } from '../../session/attached';
import type { Macro, Request } from '../macro';
import type { Terminal } from '../terminal';
import { linesOf } from '../text-files';

/** The return code of a command that does not exist. */
export const NOT_FOUND = -3;

interface Trap {
  readonly stem: string;
  readonly most: number;
  /** Each command adds to the lines, instead of starting again. */
  readonly concatenates: boolean;
  /** How many lines are to be passed over, and how many have been. */
  readonly skip: number;
  skipped: number;
  trapped: number;
}

export const printingOf = attached((_owner: Macro): { messages: boolean; prompts: boolean; trap?: Trap } => ({
  messages: true,
  prompts: false,
}));

export function store(trap: Trap, caller: Caller, lines: readonly string[], newCommand = true): void {
  if (newCommand && !trap.concatenates) trap.trapped = 0;
  for (const line of lines) {
    if (trap.skipped < trap.skip) trap.skipped++;
    else if (++trap.trapped <= trap.most) caller.set(`${trap.stem}${trap.trapped}`, line);
  }
  caller.set(`${trap.stem}0`, `${Math.min(trap.trapped, trap.most)}`);
  caller.set(`${trap.stem}TRAPPED`, `${trap.trapped}`);
  caller.set(`${trap.stem}SKIPPED`, `${trap.skipped}`);
}

/** For a program that is run as a command: OUTTRAP takes what it says. */
export function terminalForCommand({ macro, caller }: Request): Terminal {
  const { trap } = printingOf(macro);
  if (!trap) return macro.terminal;
  store(trap, caller, []);
  return { ...macro.terminal, write: (text) => store(trap, caller, linesOf(text), false) };
}

/** What a command was asked for. */
export async function output({ macro, caller }: Request, lines: readonly string[]): Promise<void> {
  const { trap } = printingOf(macro);
  if (trap) store(trap, caller, lines);
  else if (lines.length > 0) await macro.terminal.write(`${lines.join('\n')}\n`);
}

/** Why a command failed. MSG('OFF') keeps it back. */
export async function tell({ macro, caller }: Request, text: string): Promise<void> {
  const { trap, messages } = printingOf(macro);
  if (trap) store(trap, caller, [text]);
  else if (messages) await macro.terminal.trace(`${text}\n`);
}
