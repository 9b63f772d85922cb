// How the engine runs other programs.

/** Text goes in and comes out as UTF-8. */
export interface ProcessRequest {
  /** The caller's own name for this run, for `endProcess`. */
  readonly id: number;
  /** Without `args`, a line for the platform's shell. With them, a program, which gets them exactly as they are. */
  readonly command: string;
  readonly args?: readonly string[] | undefined;
  readonly folder: string;
  /** Its standard input, which is otherwise empty. */
  readonly input?: string | undefined;
  /** Added to the editor's own environment variables. */
  readonly variables?: Readonly<Record<string, string>> | undefined;
}

export interface ProcessResult {
  /** As in a shell, 128 plus its number when a signal ended the program. */
  readonly exitCode: number;
  readonly output: string;
  readonly errors: string;
}

export interface ProcessHost {
  /** Resolves when the program ends. Rejects if it can't be started, or prints more than can be held. */
  runProcess(request: ProcessRequest): Promise<ProcessResult>;
  /** Ends a program and those that it has started. It is no error if it has ended already. */
  endProcess(id: number): Promise<void>;
}
