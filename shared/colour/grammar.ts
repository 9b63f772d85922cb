/** What a piece of a program is. A theme has a colour for each. */
export type Token =
  | 'keyword'
  | 'type'
  | 'function'
  | 'label' // a name that the line defines
  | 'variable' // a symbol that is substituted, or a host variable
  | 'directive' // meant for the compiler or JES rather than the program
  | 'string'
  | 'number'
  | 'comment'
  | 'operator'
  | 'sequence' // columns that the language ignores
  | 'data' // in-stream data
  | 'invalid';

/** Offsets in a line, up to but not including `end`. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly token: Token;
}

export interface Coloured<State = unknown> {
  /** In order, and never overlapping. Text between them is plain. */
  readonly runs: readonly Run[];
  /** What the next line starts in. */
  readonly state: State;
}

/** Colours a line at a time. A state is never changed once it is made. */
export interface Grammar<State = unknown> {
  /** Undefined when no line depends on another. */
  readonly start: State;
  /** What stands for `start` where colouring begins far down a file. */
  readonly midway?: State;
  /** For a grammar whose time may grow faster than the line: the most UTF-16 units that it is given. */
  readonly limit?: number;
  colour(text: string, state: State): Coloured<State>;
  /** For states that `===` can't compare. */
  same?(a: State, b: State): boolean;
  /** What the screen shows in place of a line, with every character at its offset. */
  disguise?(text: string): string;
}

/** The keywords, in upper case, by which a language's blocks nest. IF and ELSE go without saying. */
export interface Logic {
  readonly opens: readonly string[];
  readonly closes: readonly string[];
  /** Without one, an IF ends with its statements. */
  readonly ifEnd?: string;
  readonly closesAll?: string;
  readonly lineEndsStatement?: boolean;
}

export interface Language {
  readonly logic?: Logic;
  /** As HILITE takes it, in upper case. The first is its own name. */
  readonly names: readonly string[];
  /** In upper case, without the period. */
  readonly extensions: readonly string[];
  /** Whole names, such as DOCKERFILE. */
  readonly fileNames?: readonly string[];
  /** Whether a file that starts with these lines is in this language. */
  recognises?(head: readonly string[]): boolean;
  grammar(head: readonly string[]): Grammar | Promise<Grammar>;
}
