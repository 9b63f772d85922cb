import { createRequire } from 'node:module';

/** The last V8 in which the flags are known to exist. An unknown flag is complained of on standard error. */
const LATEST_V8 = 14;

/**
 * Keeps V8's young generation at the few MB that it has once the engine is loaded. A pass over a large file would have it
 * grow to 32 MB or more, all to hold blocks that die at once, and the first touch of that memory costs more than the
 * collections that it saves. Code that is compiled from a cache must be loaded before: V8 turns it down under other flags.
 */
export function holdYoungGeneration(): void {
  if (parseInt(process.versions.v8) > LATEST_V8) return;
  // Loaded late, since it takes some milliseconds.
  const v8 = createRequire(process.execPath)('node:v8') as typeof import('node:v8');
  v8.setFlagsFromString('--semi-space-growth-factor=1');
  // So small a space is collected sooner than other threads can be woken to help.
  v8.setFlagsFromString('--no-parallel-scavenge');
}
