import type { Evaluate, Place, Step } from '../runtime/frame';
import { type Reference, reference } from '../runtime/references';
import { traceValue } from '../runtime/tracing';
import type { Slots } from '../runtime/variables';
import type { Clause } from '../syntax/tree';

/** The target of a jump, which may be known only later. */
export interface Target {
  at: number;
}

/** Collects the steps of one unit. */
export class Emitter {
  readonly steps: Step[] = [];
  readonly places: Place[] = [];
  readonly labels = new Map<string, number>();
  /** How deep in IF, DO and SELECT the next clause is. */
  depth = 0;
  /** The first step of the run of labels just before the next clause. */
  labelsFrom = 0;
  private place: Place = { clause: { line: 1, text: '' }, depth: 0, starts: undefined };
  private temporaries = 0;
  private clockReset = false;

  constructor(
    readonly slots: Slots,
    /** The labels of the whole program, also when compiling an INTERPRET string. */
    readonly routines: ReadonlySet<string>,
    readonly traced: boolean,
  ) {}

  get here(): number {
    return this.steps.length;
  }

  /** The steps that follow belong to `clause`. */
  begin(clause: Clause, starts: Place['starts']): void {
    this.place = { clause: { line: clause.line, text: clause.text }, depth: this.depth, starts };
    this.temporaries = 0;
    this.clockReset = false;
  }

  emit(step: Step): void {
    this.steps.push(step);
    this.places.push(this.place);
    if (this.place.starts) this.place = { ...this.place, starts: undefined };
    if (this.places.at(-1)?.starts !== 'label') this.labelsFrom = this.here;
  }

  jump(target: Target): void {
    this.emit((frame) => void (frame.next = target.at));
  }

  temporary(): number {
    return this.temporaries++;
  }

  /** Evaluates now, for a later step of the clause to use. */
  save(evaluate: Evaluate): Evaluate {
    const index = this.temporary();
    this.emit((frame) => void (frame.temporaries[index] = evaluate(frame)));
    return (frame) => frame.temporaries[index]!;
  }

  /** Makes the clause read the clock afresh, once. */
  resetClock(): void {
    if (!this.clockReset) this.emit((frame) => void (frame.instant = undefined));
    this.clockReset = true;
  }

  reference(name: string): Reference {
    return reference(name, this.slots);
  }

  shown(tag: string, evaluate: Evaluate): Evaluate {
    return this.traced ? (frame) => traceValue(frame, tag, evaluate(frame)) : evaluate;
  }
}
