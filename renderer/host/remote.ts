import type { Bridge, MainCalls } from '../../shared/bridge';
import type { Input } from '../../shared/keyboard/input';

/** The preload puts it there. */
declare const greenbar: Bridge;

/** A call of the main process, as a function. */
export function remote<Name extends keyof MainCalls>(name: Name): MainCalls[Name] {
  const call = async (...args: unknown[]): Promise<unknown> => {
    const reply = await greenbar.call(name, args);
    if ('error' in reply) throw new Error(reply.error);
    return reply.value;
  };
  return call as MainCalls[Name];
}

export function pathOfFile(file: File): string {
  return greenbar.pathOfFile(file);
}

export function onMainInput(listener: (input: Input) => void): void {
  greenbar.onInput(listener);
}
