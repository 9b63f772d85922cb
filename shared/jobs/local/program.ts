// A program on this machine, as a job whose output is kept for a tab.

import type { ProcessRequest, ProcessResult } from '../../macros/process-host';
import { newProcessId } from '../../macros/processes';
import { writeAdditions } from '../../session/clipboard-additions';
import { failure, info, messageOf, type Message } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { Lines } from '../../text/lines';
import { inBackground } from '../background';
import { ledgerOf } from '../ledger';
import { listingSession } from '../listing/listing';
import { keepOutput, showRemark } from './output';

interface Launch {
  /** The command that started it. */
  readonly place: 'CMD' | 'RUN' | 'SUBMIT';
  readonly name: string;
  readonly id?: string;
  /** What stands above its output. */
  readonly heading: readonly string[];
  readonly request: Omit<ProcessRequest, 'id'>;
  /** Its tab opens at once. Otherwise JOBS opens it. */
  readonly shown: boolean;
  /** What to add to the message of its end. */
  remark?(result: ProcessResult): Promise<string>;
  readonly waits?: boolean | undefined;
}

/** Undefined while the program runs on. */
export async function launch(workspace: Workspace, program: Launch): Promise<Message | undefined> {
  const { host, work } = workspace;
  const { place, name, id = '', heading, request, waits } = program;
  const processId = newProcessId();
  const end = (): void => void host.endProcess(processId);
  const tab = listingSession(workspace, `(${place} ${id || name})`, Lines.empty);
  const showOutput = async (): Promise<void> => {
    if (workspace.tabs.includes(tab)) workspace.active = tab;
    else await workspace.add(tab);
  };
  const status = { name, id, state: 'running' } as const;
  const job = ledgerOf(workspace).add({ place, status, started: new Date(), program: { end, showOutput } });
  showRemark(tab, heading, 'Running. Its output comes here when it ends; P in JOBS ends it.');

  const finish = async (result: ProcessResult | Message): Promise<Message> => {
    if ('severity' in result) {
      job.status = { ...status, state: 'failed', remark: result.text };
      showRemark(tab, heading, result.text, 'message');
      return result;
    }
    const { exitCode, output, errors } = result;
    const remark = (await program.remark?.(result)) ?? '';
    job.status = { ...status, state: 'ended', code: `CC ${String(exitCode).padStart(4, '0')}`, remark };
    await keepOutput(workspace, tab, heading, result);
    await host.print?.(output + errors);
    return (exitCode === 0 ? info : failure)(`${id || name} ended with code ${exitCode}${remark && `: ${remark}`}`);
  };
  await writeAdditions(workspace);
  const running = host.runProcess({ ...request, id: processId }).catch(messageOf);
  if (waits) return work.waitFor(running.then(finish), end).finally(showOutput);
  const opening = program.shown ? showOutput() : Promise.resolve();
  return opening.then(() => inBackground(workspace, running, finish));
}
