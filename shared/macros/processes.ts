import type { Work } from '../session/work';
import type { ProcessHost, ProcessRequest, ProcessResult } from './process-host';

let lastId = 0;

export const newProcessId = (): number => ++lastId;

/** Runs a program to its end. Given the editor's `work`, Esc ends the program, and this rejects with Stopped. */
export function runProcess(
  host: ProcessHost,
  work: Work | undefined,
  request: Omit<ProcessRequest, 'id'>,
): Promise<ProcessResult> {
  const id = newProcessId();
  const running = host.runProcess({ ...request, id });
  return work ? work.waitFor(running, () => void host.endProcess(id)) : running;
}
