// Monaco would start its worker in the middle of its first drawing, where Chromium 114 can deadlock.

let spare: Worker | undefined;

const startWorker = (): Worker => new Worker('dialogs/diff-worker.js', { type: 'module' });

/** Resolves when a worker is running, for Monaco to take. */
export async function prepareWorker(): Promise<void> {
  if (spare) return;
  const worker = startWorker();
  await new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = () => reject(new Error('The comparison could not be started'));
  });
  worker.onmessage = worker.onerror = null;
  spare = worker;
}

export function takeWorker(): Worker {
  const worker = spare ?? startWorker();
  spare = undefined;
  return worker;
}
