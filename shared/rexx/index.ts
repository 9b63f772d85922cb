import { Machine } from './machine';
import type { Awaitable, Outcome, RexxSystem, RunOptions, Source } from './system';
import { perform } from './task';

export { RexxError, rexxError } from './errors';
export { isVariableName } from './syntax/symbols';
export type * from './system';

/** Runs a program to its end. The answer is a promise only if `system` gave one. Errors are outcomes, never thrown. */
export function runRexx(source: Source, system: RexxSystem, options: RunOptions = {}): Awaitable<Outcome> {
  return perform(new Machine(source, system, options).run());
}
