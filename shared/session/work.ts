import type { Scheduler } from '../host';
import type { Pace } from '../text/buffer';

/** The user pressed Esc. */
export class Stopped extends Error {
  constructor() {
    super('Stopped; nothing was changed');
  }
}

/** In milliseconds: how long work may hold the thread, and how long it runs before its progress shows. */
const SLICE = 12;
const QUIET = 300;

/** The one piece of work that the editor is doing: it shares the thread, shows progress and can be stopped. */
export class Work {
  private startedAt: number | undefined;
  private pauseAt = Infinity;
  private fraction = 0;
  private stopping = false;
  private endOutside: (() => void) | undefined;

  constructor(private readonly scheduler: Scheduler) {}

  get busy(): boolean {
    return this.startedAt !== undefined;
  }

  /** From 0 to 1, once the work has lasted long enough to show. The window looks now and then while it is busy. */
  get progress(): number | undefined {
    return this.startedAt !== undefined && performance.now() - this.startedAt > QUIET ? this.fraction : undefined;
  }

  async run(task: () => Promise<void>): Promise<void> {
    this.startedAt = performance.now();
    this.pauseAt = this.startedAt + SLICE;
    this.fraction = 0;
    try {
      await task();
    } finally {
      this.startedAt = undefined;
      this.pauseAt = Infinity;
      this.stopping = false;
    }
  }

  stop(): void {
    if (!this.busy) return;
    this.stopping = true;
    this.pauseAt = 0;
    this.scheduler.endSearch();
    this.endOutside?.();
  }

  /** Waits for something outside the editor, such as a program. Esc calls `end`, which must make it settle. */
  async waitFor<T>(outside: Promise<T>, end: () => void): Promise<T> {
    this.endOutside = end;
    if (this.stopping) end();
    return outside.finally(() => {
      this.endOutside = undefined;
      this.check();
    });
  }

  /** Time in which the user is being asked something is no work, and shows no progress. */
  async whileAsking<T>(question: Promise<T>): Promise<T> {
    const wasBusy = this.busy;
    if (wasBusy) this.startedAt = Infinity;
    return question.finally(() => {
      if (wasBusy && this.busy) this.startedAt = performance.now();
    });
  }

  /** Throws if the user has asked to stop. */
  check(): void {
    if (!this.stopping) return;
    this.stopping = false;
    throw new Stopped();
  }

  readonly pace: Pace = (fraction) =>
    performance.now() < this.pauseAt ? undefined : this.pause(fraction).then(() => this.check());

  /** As `pace`, for work that Esc must not cut short, such as what follows a save. */
  readonly paceToTheEnd: Pace = (fraction) => (performance.now() < this.pauseAt ? undefined : this.pause(fraction));

  private async pause(fraction: number): Promise<void> {
    this.fraction = Math.max(0, Math.min(fraction, 1));
    await this.scheduler.pause();
    this.pauseAt = performance.now() + SLICE;
  }
}
