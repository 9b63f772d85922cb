// How ISREDIT and ISPEXEC fail: a return code of 12 or more ends the macro, unless it has asked to have them.

import type { Awaitable, CommandResult } from '../rexx/system';
import { excerpt, messageOf } from '../session/message';
import { Stopped } from '../session/work';
import { sliceColumns } from '../text/columns';
import type { Request } from './macro';
import { Ended, Failed, resultOf, SEVERE } from './return-codes';

/** As much as ISPF's short message holds. */
export const shortMessage = (text: string): string => sliceColumns(text, 1, 24);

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
