// How ISREDIT and ISPEXEC fail: a return code of 12 or more ends the macro, unless it has asked to have them.

import type { RunOptions } from '../rexx/index';
import type { Awaitable, CommandResult, Outcome, Source } from '../rexx/system';
import { excerpt, messageOf } from '../session/message';
import { Stopped } from '../session/work';
import { sliceColumns } from '../text/columns';
import { argumentsOf, DEEPEST_LEVEL, Macro, type Request } from './macro';
import { Failed, resultOf } from './return-codes';
import type { Terminal } from './terminal';
import { terminalForCommand } from './tso/messages';

const SEVERE = 20;
/** As much as ISPF's short message holds. */
export const shortMessage = (text: string): string => sliceColumns(text, 1, 24);

/** A macro did not reach its end. The message says where already, so its callers add nothing to it. */
export class Ended extends Failed {}

function failed(error: unknown, command: string, { macro, caller }: Request): CommandResult {
  if (error instanceof Stopped) macro.run.stopped = true;
  const rc = error instanceof Failed ? error.rc : SEVERE;
  if (macro.run.stopped) return { rc, stop: true };
  const { text } = messageOf(error);
  // This message shows the other two variables.
  caller.set('ZERRMSG', 'ISRZ002');
  caller.set('ZERRSM', shortMessage(text));
  caller.set('ZERRLM', text);
  if (macro.returnsErrors || rc < 12) return resultOf(rc);
  const place = `${caller.source.name}, line ${caller.line}`;
  macro.fault = error instanceof Ended ? text : `${place}: ${text} (RC ${rc} from ${excerpt(command.trim())})`;
  return { rc, stop: true };
}

/** Runs a statement that gives its return code, or nothing for 0. It waits only if the statement does. */
export function underErrorControl(
  command: string,
  request: Request,
  statement: () => Awaitable<number | void>,
): Awaitable<CommandResult> {
  try {
    const rc = statement();
    if (!(rc instanceof Promise)) return resultOf(rc ?? 0);
    return rc.then(
      (code) => resultOf(code ?? 0),
      (error: unknown) => failed(error, command, request),
    );
  } catch (error) {
    return failed(error, command, request);
  }
}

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
