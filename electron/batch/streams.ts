import type { EarlyReading } from './read-ahead';

/** The process, as far as a run needs it. */
export interface Streams {
  readonly workingFolder: string;
  readonly earlyReading?: EarlyReading;
  /** Standard input, as it arrives. */
  input(): AsyncIterable<Uint8Array>;
  writeOutput(data: string | Uint8Array): Promise<void>;
  writeError(text: string): void;
}
