// ADDRESS SYSTEM.

import type { CommandResult, Redirection } from '../rexx/system';
import { attached } from '../session/attached';
import { messageOf } from '../session/message';
import { writeAdditions } from '../session/clipboard-additions';
import { Stopped } from '../session/work';
import type { MacroRun, Request } from './macro';
import type { ProcessResult } from './process-host';
import { runProcess } from './processes';
import { resultOf } from './return-codes';
import { linesOf } from './text-files';
import { NOT_FOUND, output, tell } from './tso/messages';

/** The environment variables that VALUE has set. */
export const variablesOfRun = attached((_owner: MacroRun) => new Map<string, string>());

export async function runInShell(
  run: MacroRun,
  command: string,
  input?: readonly string[],
  variables: Readonly<Record<string, string>> = {},
): Promise<ProcessResult> {
  try {
    await run.pause();
    if (run.context) await writeAdditions(run.context.workspace);
    return await runProcess(run.storage.host, run.context?.workspace.work, {
      command,
      folder: run.folder,
      input: input?.map((line) => `${line}\n`).join(''),
      variables: { ...Object.fromEntries(variablesOfRun(run)), ...variables },
    });
  } catch (error) {
    run.stopped ||= error instanceof Stopped;
    throw error;
  }
}

export async function shellCommand(command: string, request: Request, to: Redirection = {}): Promise<CommandResult> {
  const { run } = request.macro;
  if (command.trim() === '') return resultOf(0);
  try {
    const result = await runInShell(run, command, to.input);
    if (to.output) for (const line of linesOf(result.output)) to.output(line);
    else await output(request, linesOf(result.output));
    if (to.error) for (const line of linesOf(result.errors)) to.error(line);
    else if (result.errors !== '') await run.terminal.trace(`${linesOf(result.errors).join('\n')}\n`);
    return resultOf(result.exitCode);
  } catch (error) {
    if (run.stopped) return { rc: NOT_FOUND, stop: true };
    await tell(request, messageOf(error).text);
    return resultOf(NOT_FOUND);
  }
}
