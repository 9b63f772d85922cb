import type { Awaitable } from '../rexx/system';

/** Where a program talks to its user. */
export interface Terminal {
  write(text: string): Awaitable<void>;
  /** For TRACE and for the messages of TSO. */
  trace(text: string): Awaitable<void>;
  /** Undefined when there is nobody to ask. */
  readLine(): Awaitable<string | undefined>;
  clear(): void;
}
