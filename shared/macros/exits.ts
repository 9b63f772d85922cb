// Running a program to its end, and what its caller learns of that end.

import type { Outcome, RunOptions, Source } from '../rexx/system';
import { Stopped } from '../session/work';
import { argumentsOf, DEEPEST_LEVEL, Macro, type Request } from './macro';
import { Ended, Failed, SEVERE } from './return-codes';
import type { Terminal } from './terminal';
import { terminalForCommand } from './tso/messages';

/** A value that is no whole number counts as 0. */
export function exitCodeOf(value: string | undefined): number {
  const code = Number(value);
  return Number.isSafeInteger(code) ? code : 0;
}

/** What a macro ended with. Throws if it did not reach its end. */
export function valueOf(macro: Macro, outcome: Outcome): string | undefined {
  if (macro.run.stopped) throw new Stopped();
  if (outcome.kind === 'exit') return outcome.value;
  throw new Ended(SEVERE, outcome.kind === 'error' ? outcome.error.summary : (macro.fault ?? 'The macro was ended'));
}

/** Runs a macro one level down, and gives its exit code. */
export async function runNested(
  { macro: parent, caller }: Request,
  source: Source,
  parameters: string,
  { terminal = parent.terminal, ...options }: RunOptions & { readonly terminal?: Terminal } = {},
): Promise<number> {
  if (parent.level >= DEEPEST_LEVEL) throw new Failed(24, `Macros are nested more than ${DEEPEST_LEVEL} deep`);
  const macro = new Macro(parent.run, source, parameters, parent);
  macro.terminal = terminal;
  const outcome = await parent.run.execute(macro, { stack: caller.stack, ...options });
  return exitCodeOf(valueOf(macro, outcome));
}

/** As `runNested`, for a program that is run as a TSO command. */
export function runAsCommand(request: Request, source: Source, parameters: string): Promise<number> {
  return runNested(request, source, parameters, {
    args: argumentsOf(parameters),
    terminal: terminalForCommand(request),
  });
}
