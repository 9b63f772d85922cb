import type { LineRun, SearchSpec } from '../../shared/search/spec';

export interface SearchRequest {
  readonly spec: SearchSpec;
  readonly run: LineRun;
}

export type SearchReply = { readonly lines: number[] } | { readonly error: string };

/** Runs searches in a worker, which is started on first use and can be ended in the middle of a match. */
export class SearchThread {
  private worker: Worker | undefined;
  /** The worker answers in the order it was asked. */
  private readonly waiting: ((reply: SearchReply) => void)[] = [];

  async search(spec: SearchSpec, run: LineRun): Promise<number[]> {
    this.worker ??= this.startWorker();
    this.worker.postMessage({ spec, run } satisfies SearchRequest);
    const reply = await new Promise<SearchReply>((resolve) => this.waiting.push(resolve));
    if ('error' in reply) throw new Error(reply.error);
    return reply.lines;
  }

  end(): void {
    if (this.waiting.length > 0) this.abandon('The search was stopped');
  }

  private startWorker(): Worker {
    const worker = new Worker('search-worker.js');
    worker.onmessage = ({ data }: MessageEvent<SearchReply>) => this.waiting.shift()?.(data);
    worker.onerror = () => this.abandon('The search could not be run');
    return worker;
  }

  private abandon(error: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const answer of this.waiting.splice(0)) answer({ error });
  }
}
