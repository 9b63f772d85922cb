// Runs a macro for the user of the editor.

import type { Context, EditContext } from '../commands/command';
import type { Source } from '../rexx/system';
import { attached } from '../session/attached';
import { failure, info, type Message } from '../session/message';
import { Stopped } from '../session/work';
import type { Workspace } from '../session/workspace';
import type { Extent } from '../text/line';
import { withRun } from './execution';
import { exitCodeOf, valueOf } from './exits';
import { Editing } from './isredit/editing';
import { modesOf, restoreModes } from './isredit/user-state';
import { macroFolders, sourceOf } from './library';
import { argumentsOf, DEEPEST_LEVEL, Macro, type MacroRun } from './macro';
import { terminalOf } from './output-pane';
import { Failed } from './return-codes';

/** A macro that opens a file with a macro starts a run inside its own, with levels that count from 1 again. */
const nestingOf = attached((_owner: Workspace) => ({ runs: 0 }));

/** As `withRun`, in the editor. */
export async function withEditorRun<T>(
  context: Context,
  editing: Editing | undefined,
  work: (run: MacroRun) => Promise<T>,
): Promise<T> {
  const { storage, folder, settings, work: pacing } = context.workspace;
  const terminal = terminalOf(context.workspace, () => editing?.settle());
  const nesting = nestingOf(context.workspace);
  if (nesting.runs >= DEEPEST_LEVEL) throw new Failed(24, `Macros are nested more than ${DEEPEST_LEVEL} deep`);
  nesting.runs++;
  return withRun(
    { storage, folder, terminal, context, editing, pause: () => pacing.pace(0) },
    () => macroFolders(storage, settings),
    work,
  ).finally(() => nesting.runs--);
}

/** The exit code, or why the macro did not reach its end. */
async function finish(macro: Macro, args: string[], environment?: string): Promise<number | Message> {
  try {
    return exitCodeOf(valueOf(macro, await macro.run.execute(macro, { args, environment })));
  } catch (error) {
    if (error instanceof Failed) return failure(error.message);
    throw error;
  }
}

/** `range` is the lines of the line command that it runs for. Changes made before an error stay; Esc leaves none. */
export async function runMacro(
  context: EditContext,
  source: Source,
  parameters: string,
  range?: Extent,
  environment?: string,
): Promise<Message | undefined> {
  const { edit } = context;
  const editing = new Editing(context);
  if (range) editing.claimRange(source.name, range);
  const [modes, { cursor, top }] = [modesOf(edit), edit.view];
  // ISPF gives an edit macro its parameters through MACRO alone, and macros that are also TSO commands rely on that.
  const args = /\bISREDIT\b/i.test(source.text) ? [] : argumentsOf(parameters);
  try {
    return await withEditorRun(context, editing, async (run) => {
      const ending = await finish(new Macro(run, source, parameters), args, environment);
      editing.showCursor();
      if (ending === 1 || typeof ending !== 'number' || ending >= 12) edit.goHome();
      if (typeof ending !== 'number') return ending;
      return ending < 12 ? run.message : failure(run.message?.text ?? `${source.name} ended with code ${ending}`);
    });
  } catch (error) {
    if (error instanceof Stopped) {
      await restoreModes(edit, modes);
      Object.assign(edit.view, { cursor, top });
    }
    throw error;
  }
}

/** RUN: runs text as a REXX program, with no file for ISREDIT to work on. */
export function runRexxText(
  context: Context,
  name: string,
  lines: readonly string[],
  parameters: string,
): Promise<Message> {
  return withEditorRun(context, undefined, async (run) => {
    const ending = await finish(new Macro(run, sourceOf(name, lines), parameters), argumentsOf(parameters));
    return typeof ending === 'number' ? (run.message ?? info(`${name} ended with code ${ending}`)) : ending;
  });
}
