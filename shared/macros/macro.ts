// A running macro, and what it shares with the macros that it calls.

import type { Context } from '../commands/command';
import type { Awaitable, Caller, CommandResult, Outcome, Redirection, RunOptions, Source } from '../rexx/system';
import type { Message } from '../session/message';
import type { Storage } from '../session/stored';
import type { Editing } from './isredit/editing';
import type { Terminal } from './terminal';

/** All that one request of the user sets going. */
export interface MacroRun {
  readonly storage: Storage;
  /** Where relative file names start. */
  readonly folder: string;
  readonly terminal: Terminal;
  /** Absent under `--rexx`. */
  readonly context?: Context;
  /** The file that ISREDIT works on. Call its `settle` before anything else looks at the session. */
  readonly editing?: Editing;
  /** Done when the outermost macro ends, however it ends. */
  readonly endings: (() => Awaitable<void>)[];
  /** What the screen is to show afterwards. */
  message?: Message;
  /** The user has pressed Esc. */
  stopped?: boolean;
  /** Lets the front draw and take keys. It rejects when the user has pressed Esc. */
  pause(): Promise<void> | undefined;
  find(name: string): Promise<Source | undefined>;
  execute(macro: Macro, options?: RunOptions): Promise<Outcome>;
}

export const DEEPEST_LEVEL = 255;

export class Macro {
  /** The user is level 0. */
  readonly level: number;
  /** CONTROL ERRORS RETURN is in force. */
  returnsErrors = false;
  /** Why a statement ended it. */
  fault: string | undefined;
  /** The run's, unless a caller's OUTTRAP takes what this one says. */
  terminal: Terminal;

  constructor(
    readonly run: MacroRun,
    readonly source: Source,
    readonly parameters: string,
    parent?: Macro,
  ) {
    this.level = (parent?.level ?? 0) + 1;
    this.terminal = (parent ?? run).terminal;
  }
}

/** A command has one argument string, or none. */
export const argumentsOf = (parameters: string): string[] => (parameters === '' ? [] : [parameters]);

/** Who has issued a command or called a function. */
export interface Request {
  readonly macro: Macro;
  readonly caller: Caller;
}

/** What ADDRESS sends commands to. */
export type Environment = (command: string, request: Request, redirection?: Redirection) => Awaitable<CommandResult>;

export type MacroFunction = (args: readonly (string | undefined)[], request: Request) => Awaitable<string | undefined>;
