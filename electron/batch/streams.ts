/** The process, as far as a run needs it. */
export interface Streams {
  readonly workingFolder: string;
  /** Standard input, as it arrives. */
  input(): AsyncIterable<Uint8Array>;
  writeOutput(data: string | Uint8Array): Promise<void>;
  writeError(text: string): void;
}
