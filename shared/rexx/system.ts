// All that the interpreter asks of the outside, and all that it shows of a running program.

/** Answer with a plain value where you can: the interpreter then goes on without waiting for a microtask. */
export type Awaitable<T> = T | Promise<T>;

export interface Source {
  /** Shown in error messages, and the third word of PARSE SOURCE. */
  readonly name: string;
  readonly text: string;
  /** What PARSE SOURCE gives after the name, such as TSO/E's `SYSEXEC ? ? TSO ISPF ?`. */
  readonly origin?: string;
}

/** The lines that PUSH and QUEUE write and PULL reads. Only the stack of the latest NEWSTACK is visible. */
export interface Stack {
  readonly size: number;
  push(line: string): void;
  queue(line: string): void;
  pull(): string | undefined;
}

/** The routine that issued a command or called a function. */
export interface Caller {
  /** The very object that `runRexx` or `loadRoutine` supplied. */
  readonly source: Source;
  /** The line of the running clause, from 1. */
  readonly line: number;
  readonly stack: Stack;
  /**
   * Names are read as in a program: case is ignored, `row.i` substitutes I, and `row.` is the whole stem.
   * Undefined means that it has no value. All three throw a RexxError for a name that `isVariableName` refuses.
   */
  get(name: string): string | undefined;
  set(name: string, value: string): void;
  drop(name: string): void;
  /** Writes the streams that the program has changed. Call it before anything else looks at files. */
  flush(): Awaitable<void>;
  /**
   * For a host function: calls a label, or else another program, which shares this routine's variables either way.
   * Undefined if there is neither. What it throws must be let through.
   */
  callBack(name: string, args: readonly string[]): Awaitable<{ readonly result: string | undefined } | undefined>;
}

/** Present when the command has ADDRESS ... WITH. A stream that is not redirected is absent. */
export interface Redirection {
  readonly input?: readonly string[];
  /** Takes one line, without its line end. */
  readonly output?: (line: string) => void;
  readonly error?: (line: string) => void;
}

export interface CommandResult {
  readonly rc: number | string;
  readonly condition?: 'ERROR' | 'FAILURE' | undefined;
  /** Ends the whole run at once, whatever it traps. */
  readonly stop?: boolean;
}

/** An omitted argument is undefined, and so is no result. Throw a RexxError 40 for a wrong call. */
type HostFunction = (args: readonly (string | undefined)[], caller: Caller) => Awaitable<string | undefined>;

export interface Instant {
  /** Since 1970 UTC; a fraction gives microseconds. */
  readonly milliseconds: number;
  /** Local time less UTC. */
  readonly offsetMinutes: number;
}

/** Variables outside the program, for VALUE's third argument. */
export interface VariablePool {
  get(name: string): Awaitable<string | undefined>;
  set(name: string, value: string): Awaitable<void>;
}

/** What a method throws or rejects with becomes REXX error 48, or NOTREADY for a file; a RexxError stays itself. */
export interface RexxSystem {
  /** The first word of PARSE SOURCE; TSO unless given. */
  readonly name?: string;
  /** Standard output: SAY's text ends in `\n`, CHAROUT's need not. */
  write(text: string): Awaitable<void>;
  /** TRACE output and the STDERR stream, in the same form. */
  trace(text: string): Awaitable<void>;
  /** A line from the terminal, or undefined at the end of input. */
  readLine(): Awaitable<string | undefined>;
  /**
   * `environment` is in capitals. An unknown one should give RC -3 and FAILURE. The stack commands of TSO and MVS
   * (NEWSTACK, DELSTACK, QSTACK, MAKEBUF, DROPBUF, QBUF, QELEM) never arrive here.
   */
  command(environment: string, command: string, caller: Caller, redirection?: Redirection): Awaitable<CommandResult>;
  /** Asked after labels and built-in functions, and before `loadRoutine`. */
  findFunction?(name: string): HostFunction | undefined;
  /** Asked once a run for each name; undefined if there is no such routine. */
  loadRoutine?(name: string, from: Source): Awaitable<Source | undefined>;
  /** Undefined if there is no such file. */
  readFile?(name: string): Awaitable<string | undefined>;
  /** Called when a changed stream is closed, at `Caller.flush`, and at the end of the run. */
  writeFile?(name: string, text: string): Awaitable<void>;

  /** `name` is in capitals, such as ENVIRONMENT. */
  findPool?(name: string): VariablePool | undefined;
  /** The machine's clock and time zone unless given. */
  now?(): Instant;
  /**
   * Called about every 20 ms of running. Return a promise to let the window draw. Answer 'halt' once for each request
   * of the user: the first raises HALT, and the second ends a program that trapped the first.
   */
  pause?(): Awaitable<'halt' | undefined>;
}

export interface RunOptions {
  /** A command has one argument string, or none. */
  readonly args?: readonly (string | undefined)[];
  /** The first ADDRESS; TSO unless given. */
  readonly environment?: string;
  /** The second word of PARSE SOURCE; COMMAND unless given. */
  readonly invocation?: 'COMMAND' | 'FUNCTION' | 'SUBROUTINE';
  /** A `Caller.stack`, to share it with the program that started this one. */
  readonly stack?: Stack;
  /** Gets the main routine before its first clause. Its variables can still be read when the program has ended. */
  readonly prepare?: (main: Caller) => void;
}

export interface ErrorReport {
  /** REXX's error number; 4 is a halt. */
  readonly code: number;
  /** 0 if there is none. */
  readonly subcode: number;
  readonly program: string;
  readonly line: number;
  readonly lineText: string;
  /** One line: `Error 41 running SUM, line 3: Bad arithmetic conversion`. */
  readonly summary: string;
  /** The whole report: the line's text, the summary, and the cause. The interpreter does not print it. */
  readonly message: string;
}

export type Outcome =
  | { readonly kind: 'exit'; readonly value: string | undefined }
  | { readonly kind: 'error'; readonly error: ErrorReport }
  /** A command answered with `stop`. */
  | { readonly kind: 'stopped' };
