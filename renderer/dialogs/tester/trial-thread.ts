import type { Trial, TrialOutcome } from '../../../shared/help/trial';

const PATIENCE_SECONDS = 2;
/** A worker starts once typing and drawing have paused for this long. */
const QUIET_MILLISECONDS = 120;

/** Runs one trial at a time in a worker, which is ended if the trial takes too long or another is wanted. */
export class TrialThread {
  private worker: Worker | undefined;
  private running = false;
  private timer: number | undefined;

  constructor(private readonly report: (outcome: TrialOutcome) => void) {}

  run(trial: Trial): void {
    if (this.running) this.end();
    this.running = true;
    if (this.worker) {
      this.startClock();
      this.worker.postMessage(trial);
    } else this.timer = setTimeout(() => (this.worker = this.startWorker()).postMessage(trial), QUIET_MILLISECONDS);
  }

  end(): void {
    clearTimeout(this.timer);
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.running = false;
  }

  private startWorker(): Worker {
    const worker = new Worker('dialogs/tester-worker.js', { type: 'module' });
    worker.onerror = () => this.giveUp('The test could not be run');
    worker.onmessage = ({ data }: MessageEvent<TrialOutcome | 'ready'>) => {
      if (data === 'ready') return this.startClock();
      clearTimeout(this.timer);
      this.running = false;
      this.report(data);
    };
    return worker;
  }

  private startClock(): void {
    const error = `Stopped after ${PATIENCE_SECONDS} seconds. A repeat inside a repeat, as in (a+)+, can take for ever`;
    this.timer = setTimeout(() => this.giveUp(error), PATIENCE_SECONDS * 1000);
  }

  private giveUp(error: string): void {
    this.end();
    this.report({ error });
  }
}
