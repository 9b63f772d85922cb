// What ADDRESS can name. One more entry makes one more environment.

import type { Awaitable, CommandResult, Redirection } from '../rexx/system';
import { ispexec } from './ispexec/services';
import { isredit } from './isredit/environment';
import type { Environment, Request } from './macro';
import { resultOf } from './return-codes';
import { shellCommand } from './shell-command';
import { tso } from './tso/commands';
import { NOT_FOUND, tell } from './tso/messages';

const PREFIX = /^\s*(ISREDIT|ISPEXEC|SUBCOM)(?:\s+|$)/i;

/** `ISREDIT X` and `ISPEXEC X` reach their environment from TSO and from each other. */
function withPrefixes(environment: Environment): Environment {
  const route: Environment = (command, request) => {
    const [prefix, word] = PREFIX.exec(command) ?? [];
    if (prefix === undefined) return environment(command, request);
    const [name, rest] = [word?.toUpperCase() ?? '', command.slice(prefix.length)];
    if (name === 'SUBCOM') return resultOf(exists(rest.trim().toUpperCase(), request) ? 0 : 1);
    return sendCommand(name, rest, request);
  };
  return route;
}

/**
 * A command sees the files as the program has written them. Each flush writes whole files, so the commands that a
 * program issues for every line, and that look at no file, are `spared`.
 */
function flushing(environment: Environment, spared?: RegExp): Environment {
  return (command, request, redirection) => {
    const written = spared?.test(command) ? undefined : request.caller.flush();
    const send = (): Awaitable<CommandResult> => environment(command, request, redirection);
    return written instanceof Promise ? written.then(send) : send();
  };
}

/** Its code is loaded on first use. */
const xedit: Environment = async (command, request) =>
  (await import('../dialects/xedit/environment')).xedit(command, request);

const ENVIRONMENTS: Readonly<Record<string, Environment>> = {
  TSO: withPrefixes(flushing(tso)),
  MVS: withPrefixes(flushing(tso)),
  ISREDIT: withPrefixes(isredit),
  ISPEXEC: withPrefixes(flushing(ispexec, /^\s*(VGET|VPUT|VERASE|CONTROL)\b/i)),
  XEDIT: withPrefixes(flushing(xedit, /^\s*(EXT|EXTRACT|NEXT|DOWN|UP|[-+:]?\d+)\b/i)),
  FSS: withPrefixes(async (command, request) => (await import('../panels/fss/environment')).fss(command, request)),
  SYSTEM: flushing(shellCommand),
  SH: flushing(shellCommand),
};

function exists(name: string, { macro }: Request): boolean {
  return name in ENVIRONMENTS && (!name.endsWith('EDIT') || macro.run.editing !== undefined);
}

export function sendCommand(
  name: string,
  command: string,
  request: Request,
  redirection?: Redirection,
): Awaitable<CommandResult> {
  const environment = ENVIRONMENTS[name];
  if (environment) return environment(command, request, redirection);
  return tell(request, `There is no command environment ${name} here`).then(() => resultOf(NOT_FOUND));
}
