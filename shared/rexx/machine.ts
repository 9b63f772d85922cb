import { compileProgram } from './compile/program';
import { asRexxError, Leave, type RexxError, rexxError } from './errors';
import { MESSAGES } from './messages';
import { callInternal, callTrap, endInterpret, mainFrame, programFrame, signalTrap } from './runtime/control';
import { DataStack } from './runtime/data-stack';
import {
  type Arguments,
  type Frame,
  type Program,
  type Reserved,
  type Runner,
  Signalled,
  TO_RESULT,
} from './runtime/frame';
import { Streams } from './runtime/streams';
import { announceClause, pauseForUser } from './runtime/tracing';
import { RC, variableAt } from './runtime/variables';
import type { ErrorReport, Outcome, RexxSystem, RunOptions, Source } from './system';
import { type Task, wait } from './task';
import { text, upper, type Value } from './values';

/** Steps between two looks at the clock. */
const BURST = 128;
const PAUSE_EVERY_MS = 20;

const programs = new WeakMap<Source, Program>();

/** A source that is run again and again, as a macro for each match of a CHANGE is, is compiled once. */
function programOf(source: Source): Program {
  const program = programs.get(source) ?? compileProgram(source);
  programs.set(source, program);
  return program;
}

/** Abandons a host function whose callback did not come back to it. */
class Unwound {}

/** Runs one program and its external routines. Routines are frames on the heap, so any step may wait. */
export class Machine implements Runner {
  readonly stack: DataStack;
  readonly streams: Streams;
  readonly reserved: Reserved = { '.RC': undefined, '.RS': undefined, '.RESULT': undefined, '.SIGL': undefined };
  frame: Frame;
  randomState: number | undefined;
  traceCount = 0;
  private fuel = 0;
  private task: Task | undefined;
  private outcome: Outcome | undefined;
  private traceText = '';
  private halted = false;
  private readonly routines = new Map<string, Program | undefined>();

  constructor(
    source: Source,
    readonly system: RexxSystem,
    { args = [], environment = 'TSO', invocation = 'COMMAND', stack, prepare }: RunOptions,
  ) {
    this.stack = stack instanceof DataStack ? stack : new DataStack();
    this.streams = new Streams(system);
    this.frame = mainFrame(this, programOf(source), { args, destination: TO_RESULT, environment, invocation });
    prepare?.(this.frame);
  }

  start(task: Task): void {
    this.task = task;
    this.fuel = 0;
  }

  interrupt(): void {
    this.fuel = 0;
  }

  traceLine(line: string): void {
    this.traceText += `${line}\n`;
    this.fuel = 0;
  }

  *load(name: string, from: Source): Task<Program | undefined> {
    if (!this.routines.has(name)) {
      // The program may have just written it.
      yield* this.streams.flush();
      const source = yield* wait(this.system.loadRoutine?.(name, from));
      this.routines.set(name, source && programOf(source));
    }
    return this.routines.get(name);
  }

  exit(value: Value | undefined): void {
    this.end({ kind: 'exit', value: value === undefined ? undefined : text(value) });
  }

  stop(): void {
    this.end({ kind: 'stopped' });
  }

  private end(outcome: Outcome): void {
    this.outcome = outcome;
    this.fuel = 0;
  }

  *callBack(caller: Frame, name: string, args: Arguments): Task<boolean> {
    const { program, scope, settings, unit, next } = caller;
    if (program.unit.labels.has(upper(name))) callInternal(caller, upper(name), args, TO_RESULT);
    else {
      const other = yield* this.load(upper(name), caller.source);
      if (!other) return false;
      const start = { args, destination: TO_RESULT, environment: settings.environment.name, invocation: 'SUBROUTINE' };
      this.frame = mainFrame(this, other, { ...start, parent: caller });
      program.slots.share(scope, other.slots, this.frame.scope);
    }
    caller.callingBack = true;
    yield* this.runBelow(caller.depth);
    caller.callingBack = false;
    if (this.outcome || this.frame !== caller || caller.unit !== unit || caller.next !== next) throw new Unwound();
    return true;
  }

  /** Runs until the program ends, or no routine deeper than `depth` is active. */
  private *runBelow(depth: number): Task {
    let pauseAt = performance.now() + PAUSE_EVERY_MS;
    while (!this.outcome && this.frame.depth > depth) {
      try {
        if (this.traceText !== '') yield* this.flushTrace();
        const { task } = this;
        this.task = undefined;
        if (task) yield* task;
        else if (performance.now() >= pauseAt) {
          const request = yield* wait(this.system.pause?.());
          pauseAt = performance.now() + PAUSE_EVERY_MS;
          if (request === 'halt') this.halt();
        } else if (this.frame.watched) this.watchedStep();
        else this.burst();
      } catch (thrown) {
        this.recover(thrown);
      }
    }
  }

  *run(): Task<Outcome> {
    yield* this.runBelow(-1);
    try {
      yield* this.streams.flush();
      if (this.traceText !== '') yield* this.flushTrace();
    } catch (thrown) {
      if (this.outcome?.kind !== 'error') this.fail(asRexxError(thrown));
    }
    return this.outcome!;
  }

  private burst(): void {
    for (this.fuel = BURST; this.fuel-- > 0;) {
      const { frame } = this;
      frame.steps[frame.next++]!(frame);
    }
  }

  private watchedStep(): void {
    const { frame } = this;
    const place = frame.unit.places[frame.next]!;
    if (place.starts && !frame.resumption?.typed) {
      const condition = frame.pending?.shift();
      if (frame.pending?.length === 0) frame.pending = undefined;
      if (condition) return callTrap(frame, condition);
      if (frame.pauseAfter !== undefined && !frame.resumption) return this.start(pauseForUser(frame, frame.pauseAfter));
      if (place.clause.text !== '' && !announceClause(frame, place)) return;
    }
    frame.steps[frame.next++]!(frame);
  }

  private flushTrace(): Task {
    const { traceText } = this;
    this.traceText = '';
    return wait(this.system.trace(traceText));
  }

  private halt(): void {
    const again = this.halted;
    this.halted = true;
    if (again || !this.frame.raise('HALT', '')) this.fail(rexxError(4));
  }

  private recover(thrown: unknown): void {
    this.task = undefined;
    try {
      if (thrown instanceof Signalled) signalTrap(this.frame, thrown.condition);
      else if (thrown instanceof Leave) this.exit(thrown.value);
      else if (!(thrown instanceof Unwound)) this.raiseSyntax(asRexxError(thrown));
    } catch (missingLabel) {
      this.recover(missingLabel);
    }
  }

  private raiseSyntax(error: RexxError): void {
    let { frame } = this;
    if (frame.resumption?.typed) {
      this.traceLine(`       +++ Error ${error.code} in interactive trace: ${error.message}`);
      while (frame.resumption?.typed) endInterpret(frame);
      return;
    }
    // To a caller that traps errors, one that ends an external routine is error 40.
    let raised = error;
    while (!frame.settings.traps.SYNTAX) {
      const { parent } = programFrame(frame);
      if (!parent) return this.fail(error);
      raised = rexxError(40, 1, frame.source.name);
      frame = parent;
    }
    this.frame = frame;
    variableAt(frame.scope, RC).value = raised.code;
    const trap = frame.settings.traps.SYNTAX;
    signalTrap(frame, { name: 'SYNTAX', description: raised.message, trap, line: frame.line, error: raised });
  }

  private fail(error: RexxError): void {
    this.end({ kind: 'error', error: report(error, this.frame) });
  }
}

function report({ code, subcode, message: cause }: RexxError, { line, source, program }: Frame): ErrorReport {
  const lineText = program.lines[line - 1] ?? '';
  const summary = `Error ${code} running ${source.name}, line ${line}: ${MESSAGES[code] ?? cause}`;
  const lines = [`${`${line}`.padStart(6)} +++ ${lineText.trim()}`, summary];
  if (cause !== MESSAGES[code]) lines.push(`Error ${code}${subcode ? `.${subcode}` : ''}: ${cause}`);
  return { code, subcode, program: source.name, line, lineText, summary, message: lines.join('\n') };
}
