import type { Work } from './work';

/** Runs tasks one at a time, in order. A task that waits for the user gives up its turn until it has the answer. */
export class Turns {
  private readonly waiting: { start: () => void; done: () => void }[] = [];
  private readonly resumed: (() => void)[] = [];
  private running = false;
  private endTurn = (): void => undefined;

  constructor(
    private readonly work: Work,
    private readonly afterEach: () => void,
  ) {}

  /** `task` must not reject. Resolves once it, and whatever it resumes, has ended or is waiting for the user. */
  take(task: () => Promise<void>): Promise<void> {
    return new Promise((done) => {
      this.waiting.push({ start: () => void task().then(() => this.endTurn()), done });
      void this.serve();
    });
  }

  /** Called from a task. Later tasks run meanwhile, and the one that calls `answer` is followed at once by this one. */
  waitForUser<T>(ask: (answer: (value: T) => void) => void): Promise<T> {
    return new Promise((resolve) => {
      ask((value) => this.resumed.push(() => resolve(value)));
      this.endTurn();
    });
  }

  private async serve(): Promise<void> {
    if (this.running) return;
    this.running = true;
    for (let task = this.waiting.shift(); task; task = this.waiting.shift()) {
      await this.turn(task.start);
      for (let resume = this.resumed.shift(); resume; resume = this.resumed.shift()) await this.turn(resume);
      this.afterEach();
      task.done();
    }
    this.running = false;
  }

  private turn(start: () => void): Promise<void> {
    return this.work.run(
      () =>
        new Promise((end) => {
          this.endTurn = end;
          start();
        }),
    );
  }
}
