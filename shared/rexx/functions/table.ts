import type { Arguments, Frame } from '../runtime/frame';
import type { Task } from '../task';
import type { Value } from '../values';
import { Call, type Definition, type Family } from './call';
import { CONVERSIONS } from './conversions';
import { DATES } from './dates';
import { NUMBERS } from './numbers';
import { POOL_FUNCTIONS, PROGRAM_STATE } from './program-state';
import { STREAM_COMMANDS } from './stream-commands';
import { STREAMS } from './streams';
import { STRINGS } from './strings';
import { TIMES } from './times';
import { WORDS } from './words';

type Builtin<Result> = (args: Arguments, frame: Frame) => Result;

function find<Result>(name: string, families: readonly Family<Result>[]): Builtin<Result> | undefined {
  const definition = families.find((family) => Object.hasOwn(family, name))?.[name];
  return definition && checked(name, definition);
}

function checked<Result>(name: string, [fewest, most, run]: Definition<Result>): Builtin<Result> {
  return (args, frame) => {
    const call = new Call(name, args, frame);
    if (args.length < fewest) throw call.error(3, fewest);
    if (args.length > most) throw call.error(4, most);
    for (let i = 0; i < fewest; i++) if (args[i] === undefined) throw call.error(5, i + 1);
    return run(call);
  };
}

/** A built-in function that never waits when it has this many arguments. */
export function findBuiltin(name: string, count: number): Builtin<Value> | undefined {
  if (name === 'VALUE' && count > 2) return undefined;
  return find(name, [STRINGS, WORDS, NUMBERS, CONVERSIONS, PROGRAM_STATE, DATES, TIMES]);
}

export function findWaitingBuiltin(name: string): Builtin<Task<Value>> | undefined {
  return find(name, [STREAMS, STREAM_COMMANDS, POOL_FUNCTIONS]);
}

export function readsClock(name: string): boolean {
  return name === 'DATE' || name === 'TIME';
}
