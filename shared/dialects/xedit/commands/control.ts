// The commands that run other commands and macros, or speak for them.

import { macroNamed, noSuchMacro } from '../../../macros/library';
import type { Source } from '../../../rexx/system';
import { failure, info, isFailure, Refusal, type Message } from '../../../session/message';
import { characterCount } from '../../../text/columns';
import { Flag } from '../../../text/line';
import { arrive, Rc, type Call, type Result, type XeditCommand } from '../command';
import { seek, step } from '../scope';
import { optionalTarget, resolve } from '../targets';

function lastCommand({ state }: Call): string {
  if (state.lastCommand === undefined) throw new Refusal('There is no command to repeat');
  return state.lastCommand;
}

/** Goes a line on and runs the last command, once for each line up to the target. */
async function repeat(call: Call): Promise<Result> {
  const { state, edit, operands } = call;
  const [command, target] = [lastCommand(call), optionalTarget(call)];
  operands.end();
  const end = await resolve(state, target);
  const direction = end < state.current ? -1 : 1;
  let times = end === state.current ? 0 : 1;
  await seek(state, state.current, direction, () => ++times < 0, end);
  let result: Result = { rc: Rc.done };
  for (let round = 0; round < times; round++) {
    if (arrive(state, await step(state, state.current, direction)).rc === Rc.edge) return { rc: Rc.edge };
    result = await call.perform(command);
    if (result.rc !== Rc.done && result.rc !== Rc.unchanged) break;
    await edit.buffer.pace(round / times);
  }
  return result;
}

/** `== TOP` runs TOP, and then the command before it twice. */
async function again(call: Call): Promise<Result> {
  const { operands } = call;
  const command = lastCommand(call);
  const times = 1 + (operands.take(/^=+/)?.[0].length ?? 0);
  let result: Result = operands.ended ? { rc: Rc.done } : await call.perform(operands.rest);
  for (let round = 0; round < times && !isFailure(result.message); round++) result = await call.perform(command);
  return result;
}

/** A macro that is not written for ISREDIT starts out addressing XEDIT. */
export async function callMacro(
  call: Pick<Call, 'workspace' | 'shell' | 'tab' | 'edit' | 'request'>,
  source: Source,
  parameters: string,
): Promise<Result> {
  const environment = /\bISREDIT\b/i.test(source.text) ? undefined : 'XEDIT';
  if (call.request) {
    const { runNested } = await import('../../../macros/exits');
    return {
      rc: await runNested(call.request, source, parameters, { args: parameters ? [parameters] : [], environment }),
    };
  }
  const { runMacro } = await import('../../../macros/run');
  const message = await runMacro(call, source, parameters, undefined, environment);
  return { rc: isFailure(message) ? Rc.refused : Rc.done, message, requested: true };
}

async function macro(call: Call): Promise<Result> {
  const { workspace, operands } = call;
  const name = operands.fileName() ?? operands.lacks("a macro's name");
  const source = await macroNamed(workspace, name);
  if (!source) return { rc: Rc.unknown, message: failure(noSuchMacro(workspace, name).message) };
  return callMacro(call, source, operands.rest.trim());
}

function saying(name: string, kind: (text: string) => Message): XeditCommand {
  return { name, run: ({ operands }) => ({ rc: Rc.done, message: kind(operands.rest.trim()), requested: true }) };
}

function fillCommandLine({ edit, state, operands }: Call): void {
  if (!state.settings.messages) return;
  edit.commandLine = operands.rest.replace(/^ /, '');
  edit.goHome(characterCount(edit.commandLine) + 1);
}

function reset({ edit, operands }: Call): void {
  operands.end();
  edit.buffer.editNow(edit.lines.all, (line) => line.mark({ command: undefined }), Flag.commanded);
}

export const CONTROL: readonly XeditCommand[] = [
  { name: 'REPEat', run: repeat },
  { name: '=', run: again },
  { name: 'RESet', run: reset },
  { name: 'MACRO', run: macro },
  {
    name: 'COMMAND',
    run: (call) => (call.operands.ended ? call.operands.lacks('a command') : call.perform(call.operands.rest, false)),
  },
  saying('MSG', info),
  saying('EMSG', failure),
  { name: 'CMSG', run: fillCommandLine },
];
