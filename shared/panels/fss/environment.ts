// ADDRESS FSS.

import type { Request } from '../../macros/macro';
import { resultOf } from '../../macros/return-codes';
import { tell } from '../../macros/tso/messages';
import { isVariableName } from '../../rexx';
import type { CommandResult } from '../../rexx/system';
import { excerpt } from '../../session/message';
import { FSS_FUNCTIONS } from './functions';
import type { FssName } from '../../macros/fss-names';

/** `call` runs the function that does the work. `valueOf` gives a variable's value, or else the words as they stand. */
type Command = (
  words: readonly string[],
  call: (name: FssName, ...args: (string | undefined)[]) => Promise<string | undefined>,
  valueOf: (from: number) => string,
) => Promise<string | undefined>;

const COMMANDS: Readonly<Record<string, Command>> = {
  INIT: (_, call) => call('FSSINIT'),
  TERM: (_, call) => call('FSSTERM'),
  REFRESH: (_, call) => call('FSSREFRESH'),
  TEXT: ([row, column, attribute], call, valueOf) => call('FSSTEXT', valueOf(3), row, column, undefined, attribute),
  FIELD: ([row, column, attribute, name, length], call, valueOf) =>
    call('FSSFIELD', name, row, column, length, attribute, valueOf(5)),
  'SET FIELD': ([name], call, valueOf) => call('FSSFSET', name, valueOf(1)),
  'SET CURSOR': ([name], call) => call('FSSCURSOR', name),
  'SET COLOR': ([name, colour], call) => call('FSSCOLOR', name, colour),
  'GET FIELD': ([name], call) => call('FSSFGET', name),
  'GET AID': (_, call) => call('FSSKEY'),
  'GET WIDTH': (_, call) => call('FSSWIDTH'),
  'GET HEIGHT': (_, call) => call('FSSHEIGHT'),
};

export async function fss(text: string, request: Request): Promise<CommandResult> {
  const { caller } = request;
  const [head = '', verb = ''] = /^\s*((?:[GS]ET\s+)?\S*)/i.exec(text) ?? [];
  const [name, rest] = [verb.toUpperCase().replace(/\s+/, ' '), text.slice(head.length)];
  const found = Array.from(rest.matchAll(/\S+/g));
  const words = found.map(([word]) => word);
  const target = name.startsWith('GET ') ? (words[name === 'GET FIELD' ? 1 : 0] ?? '') : undefined;
  const command = COMMANDS[name];
  if (!command || (target !== undefined && !isVariableName(target))) {
    await tell(request, command ? `${name} needs the name of a variable` : `${excerpt(name)} is not a command of FSS`);
    return resultOf(8);
  }
  const valueOf = (from: number): string => {
    const written = rest.slice(found[from]?.index ?? Infinity).trimEnd();
    return (isVariableName(written) ? caller.get(written) : undefined) ?? written;
  };
  const result = await command(words, async (it, ...args) => FSS_FUNCTIONS[it](args, request), valueOf);
  if (target !== undefined) caller.set(target, result ?? '');
  return resultOf(0);
}
