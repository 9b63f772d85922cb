// ADDRESS XEDIT. A command's trouble is told by its return code, and never ends the macro.

import type { Request } from '../../macros/macro';
import { resultOf } from '../../macros/return-codes';
import type { CommandResult } from '../../rexx/system';
import { attached } from '../../session/attached';
import { messageOf, warning } from '../../session/message';
import { Stopped } from '../../session/work';
import { Rc } from './command';
import { showCurrent } from './following';
import { Interpreter } from './interpreter';
import { xeditOf } from './state';

const showAtEnd = attached(({ endings, editing }: Request['macro']['run']) => {
  if (editing) endings.push(() => showCurrent(xeditOf(editing.edit)));
});

export async function xedit(command: string, request: Request): Promise<CommandResult> {
  const { run } = request.macro;
  if (!run.context) return resultOf(Rc.unknown);
  run.editing?.settle();
  showAtEnd(run);
  try {
    const { rc, message } = await new Interpreter(run.context, request).line(command, true);
    // A macro tests the code, so that the editor's "not found" is no news to its user.
    if (message && rc !== Rc.notFound && rc !== Rc.unchanged) run.message = message;
    return resultOf(rc);
  } catch (error) {
    if (!(error instanceof Stopped)) {
      run.message = warning(messageOf(error).text);
      return resultOf(Rc.refused);
    }
    run.stopped = true;
    return { rc: Rc.refused, stop: true };
  }
}
