import { type RexxError, rexxError } from '../errors';
import type { Numeric, NumericContext } from '../numbers/operators';
import { isVariableName } from '../syntax/symbols';
import type { Clause, ConditionName, Connection, Expression } from '../syntax/tree';
import type { Awaitable, Caller, Instant, RexxSystem, Source } from '../system';
import { perform, type Task } from '../task';
import { text, upper, type Value } from '../values';
import type { DataStack } from './data-stack';
import { type Reference, reference } from './references';
import type { Streams } from './streams';
import { type TraceSetting, tracesResults, watchesClauses } from './trace-setting';
import type { Scope, Slots } from './variables';

export type Step = (frame: Frame) => void;
export type Evaluate = (frame: Frame) => Value;
export type Arguments = readonly (Value | undefined)[];

/** What a step belongs to. */
export interface Place {
  readonly clause: Clause;
  readonly depth: number;
  /** Set on the first step of a clause. */
  readonly starts: 'label' | 'command' | 'clause' | undefined;
}

/** A compiled program or INTERPRET string. */
export interface Unit {
  readonly steps: readonly Step[];
  readonly places: readonly Place[];
  readonly labels: ReadonlyMap<string, number>;
  /** The same steps in the same order, which also show their results. */
  tracedSteps(): readonly Step[];
}

export interface Program {
  readonly source: Source;
  readonly lines: readonly string[];
  readonly slots: Slots;
  readonly unit: Unit;
  compileString(code: string): Unit;
}

export interface Trap {
  readonly instruction: 'CALL' | 'SIGNAL';
  readonly label: string;
  readonly delayed: boolean;
}

export interface Condition {
  readonly name: ConditionName;
  readonly description: string;
  readonly trap: Trap;
  readonly line: number;
  readonly error: RexxError | undefined;
}

export interface Environment {
  readonly name: string;
  readonly connection: Connection | undefined;
}

/** What a routine inherits from its caller and cannot change for it. */
export interface Settings {
  /** PARSE SOURCE's second word. */
  readonly invocation: string;
  readonly environment: Environment;
  readonly previousEnvironment: Environment;
  readonly traps: Partial<Record<ConditionName, Trap | undefined>>;
  readonly condition: Condition | undefined;
  readonly trace: TraceSetting;
  /** When the elapsed-time clock started, in milliseconds. */
  readonly clockStart: number | undefined;
}

export interface Loop {
  readonly plan: { readonly name: string | undefined; readonly iterate: number; readonly exit: number };
  to: Value | undefined;
  by: Value;
  descending: boolean;
  passesLeft: number;
}

/** Where to go on after an INTERPRET. */
interface Resumption {
  readonly unit: Unit;
  readonly next: number;
  readonly loops: Loop[];
  readonly outer: Resumption | undefined;
  /** The line of the outermost INTERPRET. */
  readonly line: number;
  /** The string was typed at a pause of interactive tracing. */
  readonly typed: boolean;
}

/** Where a routine's value goes: the number of a temporary, or one of these. */
export const TO_RESULT = -1;
export const TO_NOWHERE = -2;

/** ANSI's reserved symbols, which no PROCEDURE hides and no program can set. */
export type Reserved = Record<Extract<Expression, { kind: 'reserved' }>['name'], Value | undefined>;

/** What steps ask of the machine that runs them. */
export interface Runner {
  readonly system: RexxSystem;
  readonly stack: DataStack;
  readonly streams: Streams;
  readonly reserved: Reserved;
  frame: Frame;
  randomState: number | undefined;
  /** From TRACE n: pauses to skip, or if negative, clauses to hide. */
  traceCount: number;
  /** Runs `task` before the next step. */
  start(task: Task): void;
  /** Has the machine look at the frame's tracing and pending conditions before the next step. */
  interrupt(): void;
  traceLine(line: string): void;
  /** Undefined if the system has no such routine. */
  load(name: string, from: Source): Task<Program | undefined>;
  /** Runs a routine to its end in the middle of a step. False if there is no such routine. */
  callBack(caller: Frame, name: string, args: Arguments): Task<boolean>;
  exit(value: Value | undefined): void;
  stop(): void;
}

/** Thrown to abandon the clause when SIGNAL ON traps a condition. */
export class Signalled {
  constructor(readonly condition: Condition) {}
}

/** One active routine. */
export class Frame implements NumericContext, Caller {
  unit: Unit;
  steps: readonly Step[];
  /** The index of the step to run next. */
  next: number;
  /** Where an internal routine began, until PROCEDURE has run. */
  entry = -1;
  /** The values of calls that were lifted out of the running clause's expressions. */
  readonly temporaries: Value[] = [];
  loops: Loop[] = [];
  resumption: Resumption | undefined = undefined;
  /** Conditions that CALL ON will handle when the clause ends. */
  pending: Condition[] | undefined = undefined;
  /** One reading serves every DATE and TIME of a clause. */
  instant: Instant | undefined = undefined;
  /** The start of the clause after which interactive tracing is to pause. */
  pauseAfter: number | undefined = undefined;
  /** A host function that it called is waiting for a routine. */
  callingBack = false;
  depth: number;

  constructor(
    readonly runner: Runner,
    readonly program: Program,
    readonly parent: Frame | undefined,
    /** As it was called; undefined for the main routine of a program. */
    readonly label: string | undefined,
    readonly args: Arguments,
    readonly destination: number,
    public scope: Scope,
    public numeric: Numeric,
    public settings: Settings,
  ) {
    this.unit = program.unit;
    this.steps = program.unit.steps;
    this.next = 0;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get source(): Source {
    return this.program.source;
  }

  get stack(): DataStack {
    return this.runner.stack;
  }

  /** Of the step that is running or has just run. */
  get place(): Place {
    return this.unit.places[Math.max(0, this.next - 1)]!;
  }

  get line(): number {
    return this.resumption?.line ?? this.place.clause.line;
  }

  /** Whether there is something to do between clauses. */
  get watched(): boolean {
    return (
      this.pending !== undefined ||
      (this.settings.trace.letter !== 'N' && this.traced) ||
      this.settings.trace.interactive
    );
  }

  private get traced(): boolean {
    return watchesClauses(this.settings.trace);
  }

  change(settings: Partial<Settings>): void {
    this.settings = { ...this.settings, ...settings };
  }

  setTrap(name: ConditionName, trap: Trap | undefined): void {
    this.change({ traps: { ...this.settings.traps, [name]: trap } });
  }

  setTrace(trace: TraceSetting): void {
    this.change({ trace });
    this.goTo(this.unit, this.next);
    this.runner.interrupt();
  }

  goTo(unit: Unit, next: number): void {
    this.unit = unit;
    this.steps = tracesResults(this.settings.trace) && !this.resumption?.typed ? unit.tracedSteps() : unit.steps;
    this.next = next;
  }

  /** False if nothing traps the condition. */
  raise(name: ConditionName, description: string): boolean {
    const trap = this.settings.traps[name];
    if (!trap || this.resumption?.typed) return false;
    if (trap.delayed || this.pending?.some((waiting) => waiting.name === name)) return true;
    const condition = { name, description, trap, line: this.line, error: undefined };
    if (trap.instruction === 'SIGNAL') throw new Signalled(condition);
    (this.pending ??= []).push(condition);
    this.runner.interrupt();
    return true;
  }

  lostDigits(operand: string): void {
    this.raise('LOSTDIGITS', operand);
  }

  noValue(name: string): string {
    this.raise('NOVALUE', name);
    return name;
  }

  /** For a name that is known only while the program runs. */
  lookUp(name: string): Reference {
    if (!isVariableName(name))
      throw /^[\d.]/.test(name) ? rexxError(31, name[0] === '.' ? 3 : 2, name) : rexxError(20, 1, name);
    return reference(upper(name), this.program.slots);
  }

  get(name: string): string | undefined {
    const value = this.lookUp(name).get(this.scope);
    return value === undefined ? undefined : text(value);
  }

  set(name: string, value: string): void {
    this.lookUp(name).set(this.scope, value);
  }

  flush(): Awaitable<void> {
    return perform(this.runner.streams.flush());
  }

  async callBack(name: string, args: readonly string[]): Promise<{ result: string | undefined } | undefined> {
    return (await perform(this.runner.callBack(this, name, args))) ? { result: this.get('RESULT') } : undefined;
  }

  drop(name: string): void {
    this.lookUp(name).set(this.scope, undefined);
  }
}
