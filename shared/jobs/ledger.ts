// The jobs that this run of the editor knows of, and the polling that keeps their states true.

import { attached } from '../session/attached';
import { info, messageOf, warning, type Message } from '../session/message';
import type { Workspace } from '../session/workspace';
import { isScript, sleep } from './background';
import type { JobStatus } from './job-host';
import type { Login } from './targets/login';

export interface Job {
  /** Its target's name, or CMD, RUN or SUBMIT for a program on this machine. */
  readonly place: string;
  status: JobStatus;
  /** When this editor started it. One that was only found on the system has none. */
  readonly started?: Date;
  /** Absent for a program on this machine. */
  login?: Login;
  /** What only such a program has. */
  readonly program?: { end(): void; showOutput(): Promise<void> };
}

/** In milliseconds. Polling starts quickly, for the many jobs that are short, and slows down. */
const FIRST_POLL = 250;
const SLOWEST_POLL = 3000;
/** After so many failures in a row a target is left alone, until REFRESH or the next submit. */
const MOST_FAULTS = 3;

export function titleOf({ status: { name, id } }: Job): string {
  return [name, id].filter(Boolean).join(' ') || 'The job';
}

export function endOf(job: Job): Message {
  const { code, remark } = job.status;
  const text = `${titleOf(job)} ended${(code ?? remark) ? `: ${code ?? remark}` : ''}`;
  return code === undefined || /^CC 0+$/.test(code) ? info(text) : warning(text);
}

/** Whether its system can be asked what becomes of it. */
export function isFollowed({ login, status: { state, name, id, printedFrom } }: Job): boolean {
  const isKnown = id !== '' || (name !== '' && printedFrom !== undefined);
  return login !== undefined && isKnown && ['sent', 'accepted', 'running'].includes(state);
}

class Ledger {
  /** The latest first. */
  jobs: Job[] = [];
  private readonly faults = new Map<string, number>();
  private delay = FIRST_POLL;
  private polling = false;
  private round: Promise<unknown> = Promise.resolve();

  constructor(private readonly workspace: Workspace) {}

  add(job: Job): Job {
    this.jobs.unshift(job);
    return job;
  }

  remove(job: Job): void {
    this.jobs = this.jobs.filter((other) => other !== job);
  }

  /** A system may have listed a job while it was still being sent. */
  dropListed({ place, status }: Job): void {
    this.jobs = this.jobs.filter((other) => other.started ?? (other.place !== place || other.status.id !== status.id));
  }

  /** What a system lists takes the place of what it listed before. */
  takeListing(login: Login, statuses: readonly JobStatus[]): void {
    const place = login.target.name;
    const listed = new Map(statuses.map((status) => [status.id, status]));
    this.jobs = this.jobs.filter((job) => job.place !== place || job.started || listed.has(job.status.id));
    for (const job of this.jobs.filter((known) => known.place === place)) {
      [job.status, job.login] = [listed.get(job.status.id) ?? job.status, login];
      listed.delete(job.status.id);
    }
    for (const status of [...listed.values()].sort((a, b) => (a.id < b.id ? 1 : -1)))
      this.jobs.push({ place, status, login });
  }

  /** Polls for as long as there is a job to ask about. A script polls only when it is told to. */
  follow(): void {
    this.faults.clear();
    this.delay = FIRST_POLL;
    if (this.polling || isScript(this.workspace)) return;
    this.polling = true;
    void this.keepPolling().finally(() => (this.polling = false));
  }

  /** Asks once about each job that has not ended. Rounds never overlap, so a wrong password is tried once. */
  poll(): Promise<Message | undefined> {
    const round = this.round.then(async () => {
      let news: Message | undefined;
      for (const login of new Set(this.waiting.map((job) => job.login)))
        if (login) news = (await this.ask(login)) ?? news;
      return news;
    });
    const safe = round.catch(messageOf);
    this.round = safe;
    return safe;
  }

  /** The oldest first, as a printer has them. */
  get waiting(): Job[] {
    const answers = ({ login, place }: Job): boolean =>
      !login?.isRefused && (this.faults.get(place) ?? 0) < MOST_FAULTS;
    return this.jobs.filter((job) => isFollowed(job) && answers(job)).reverse();
  }

  private async keepPolling(): Promise<void> {
    const { workspace } = this;
    while (this.waiting.length > 0) {
      await sleep(this.delay);
      this.delay = Math.min(2 * this.delay, SLOWEST_POLL);
      if (workspace.tabs.length === 0) return;
      const news = await this.poll();
      if (news) workspace.later(async () => news);
      else workspace.repaint();
    }
  }

  private async ask(login: Login): Promise<Message | undefined> {
    const place = login.target.name;
    const jobs = this.waiting.filter((job) => job.login === login);
    if (jobs.length === 0) return undefined;
    const keys = jobs.map(({ status }) => status);
    const taken = this.jobs.flatMap((job) => (job.place === place && job.status.id ? [job.status.id] : []));
    const answer = await login.call((link) => this.workspace.host.jobStatuses(link, keys, taken));
    if ('fault' in answer) {
      this.faults.set(place, (this.faults.get(place) ?? 0) + 1);
      for (const job of jobs) job.status = { ...job.status, remark: answer.fault.text };
      if (jobs.some((job) => this.waiting.includes(job))) return undefined;
      return warning(`The jobs on ${place} are no longer followed: ${answer.fault.text}. JOBS tries again`);
    }
    this.faults.delete(place);
    for (const [i, job] of jobs.entries()) {
      const status = answer.value[i] ?? job.status;
      job.status = status.state === 'sent' ? { ...job.status, printedFrom: status.printedFrom } : status;
    }
    const ended = jobs.findLast((job) => job.started && job.status.state === 'ended');
    return ended && endOf(ended);
  }
}

export const ledgerOf = attached((workspace: Workspace) => new Ledger(workspace));
