// The line commands' part in one Enter.

import { messageOf, type Message } from '../../session/message';
import { Stopped } from '../../session/work';
import { Flag } from '../../text/line';
import type { EditContext } from '../command';
import { lineCommandsOf } from '../dialect';
import { executePlan } from './execute';
import { settleNames } from './naming';
import { parseLineCommand, standardForm } from './parse';
import { atLine, LineCommandError, planLineCommands, reachOut, type Plan } from './plan';

/** The digits that are left of a line's number can make a count that nobody meant. */
function requireWithinLimit(context: Omit<EditContext, 'tab'>): void {
  const { repeatLimit } = context.workspace.settings;
  const { lines } = context.edit;
  for (const line of repeatLimit > 0 ? lines.indexesWith(Flag.commanded) : []) {
    const { spelling, number = 0 } = atLine(line, () =>
      parseLineCommand(lines.marks(line)?.command ?? '', lineCommandsOf(context)),
    );
    if (number > repeatLimit)
      throw new LineCommandError(line, `${spelling}${number} is beyond OPTIONS REPEATLIMIT, which is ${repeatLimit}`);
  }
}

/** An & on one end of a block retains both, so both show it. */
function promoteRetained(context: Pick<EditContext, 'shell' | 'edit'>, { ready, unmatched }: Plan): void {
  for (const { retain, lines } of [...ready.flat(), ...unmatched]) {
    for (const index of retain ? lines : []) {
      context.edit.buffer.update(index, (line) => {
        const typed = parseLineCommand(line.marks?.command ?? '', lineCommandsOf(context));
        line.mark({ command: standardForm({ ...typed, retain }) });
      });
    }
  }
}

/** Runs every line command that can run. If one is refused none runs, and the cursor goes to that one. */
export async function runLineCommands({ workspace, shell, edit }: EditContext): Promise<Message | undefined> {
  const { buffer, view } = edit;
  if (!edit.lines.has(Flag.commanded)) return undefined;
  let before = buffer.snapshot();
  try {
    settleNames(edit);
    before = buffer.snapshot();
    requireWithinLimit({ workspace, shell, edit });
    const plan = await reachOut(edit, planLineCommands(edit, lineCommandsOf({ shell, edit })));
    promoteRetained({ shell, edit }, plan);
    const message = plan.ready.length > 0 ? await executePlan(workspace, edit, plan) : undefined;
    buffer.editNow(
      edit.lines.all,
      (line) =>
        line.mark({
          command: standardForm(parseLineCommand(line.marks?.command ?? '', lineCommandsOf({ shell, edit }))),
        }),
      Flag.commanded,
    );
    edit.uphold();
    return message;
  } catch (error) {
    buffer.restore(before);
    if (error instanceof Stopped) throw error;
    if (error instanceof LineCommandError) view.jumpTo({ area: 'prefix', line: error.line, column: 1 });
    return messageOf(error);
  }
}

/** What the line commands that are still pending are waiting for. */
export function pendingNotice({ shell, edit }: EditContext): string | undefined {
  try {
    return planLineCommands(edit, lineCommandsOf({ shell, edit })).waiting;
  } catch (error) {
    if (error instanceof LineCommandError) return error.message;
    throw error;
  }
}
