// What is asked of a system: to take a job, to give its output, to purge it, and to list the user's jobs.

import { failure, info, plural, Refusal, warning, type Message } from '../session/message';
import type { Workspace } from '../session/workspace';
import { inBackground, sleep, stoppable } from './background';
import { credential, jobStatements, lacksCredentials, withCredentials } from './deck/credentials';
import type { Deck } from './deck/deck';
import { plainCards, punched, requirePunchable } from './deck/punching';
import type { Answer, JobStatus, Link } from './job-host';
import { endOf, isFollowed, ledgerOf, titleOf, type Job } from './ledger';
import { openOutput } from './listing/listing';
import { logIn, type Login } from './targets/login';
import { punchOf, type RemoteTarget } from './targets/target';

/** In milliseconds, while SUBMIT WAIT waits. */
const WAIT_POLL = 500;

/** Refuses a deck that the target can't take as it is. */
export function cardsFor({ settings }: Workspace, target: RemoteTarget, deck: Deck): string[] {
  const cards = plainCards(deck.cards, settings.tabSize);
  requirePunchable(cards, punchOf(target), (card) => deck.placeOf(card));
  return cards;
}

function receiptOf(job: Job, count: number, answer: Answer<JobStatus>): Message {
  const { place } = job;
  if ('fault' in answer) {
    const { kind, text } = answer.fault;
    job.status = { ...job.status, state: kind === 'broken' ? 'unknown' : 'failed', remark: text };
    if (kind !== 'broken') return failure(`The submit to ${place} failed: ${text}`);
    return failure(
      `The job's state is unknown: ${text}. It may have reached ${place}, so look there before you submit it again`,
    );
  }
  const { state, remark, name, id } = (job.status = answer.value);
  const done =
    state === 'sent'
      ? `${plural(count, 'line')} sent${remark ? `, ${remark} by` : ' to'} ${place}`
      : `${place} accepted ${name || 'the job'} as ${id}${remark ? `; ${remark}` : ''}`;
  return remark ? warning(done) : info(done);
}

async function waitForEnd(workspace: Workspace, job: Job): Promise<Message> {
  const ledger = ledgerOf(workspace);
  while (ledger.waiting.includes(job)) {
    await stoppable(
      workspace,
      sleep(WAIT_POLL).then(() => ledger.poll()),
    ).catch(() => {
      throw new Refusal(`Stopped waiting; ${titleOf(job)} goes on, and JOBS shows it`);
    });
  }
  if (job.status.state !== 'ended') return failure(`${titleOf(job)} can't be followed: ${job.status.remark}`);
  await showOutput(workspace, job);
  return endOf(job);
}

export async function sendDeck(
  workspace: Workspace,
  target: RemoteTarget,
  deck: Deck,
  cards: readonly string[],
  waits: boolean,
): Promise<Message> {
  const statements = jobStatements(cards);
  const name = statements[0]?.name ?? '';
  const isReader = target.type === 'hercules';
  if (waits && isReader && (name === '' || (target.printerPort === 0 && target.printerFile === '')))
    throw new Refusal(`WAIT needs a JOB statement, and a printer in the target ${target.name}`);
  const signs = target.credentials && statements.some(lacksCredentials);
  if (signs) credential('user', target.user);
  const login = await logIn(workspace, target, signs || !isReader);
  const outgoing = signs ? withCredentials(cards, login.link, (card) => deck.placeOf(card)) : cards;
  const bytes = punched(outgoing, punchOf(target));

  const ledger = ledgerOf(workspace);
  const job = ledger.add({
    place: target.name,
    started: new Date(),
    login,
    status: { name, id: '', state: 'sending' },
  });
  const sending = login.call((link) => workspace.host.sendJob(link, name, bytes));
  const finish = (answer: Answer<JobStatus>): Promise<Message> | Message => {
    const receipt = receiptOf(job, cards.length, answer);
    ledger.dropListed(job);
    ledger.follow();
    return waits && (isFollowed(job) || job.status.state === 'ended') ? waitForEnd(workspace, job) : receipt;
  };
  const message = await inBackground(workspace, sending, finish, waits || undefined);
  return message ?? info(`Sending ${plural(cards.length, 'line')} to ${target.name}`);
}

async function loginOf(workspace: Workspace, job: Job): Promise<Login> {
  const { login, status } = job;
  if (!login || status.id === '') {
    const lacksPrinter = login?.target.type === 'hercules' && status.state === 'sent' && !isFollowed(job);
    const cause = lacksPrinter
      ? `the target ${job.place} names no printer`
      : `it is ${status.state}, and has no job id`;
    throw new Refusal(`${titleOf(job)} has no output to show: ${cause}`);
  }
  return (job.login = login.isRefused ? await logIn(workspace, login.target) : login);
}

/** Esc stops the wait. `failing` starts the message of a fault. */
async function ask<T>(
  workspace: Workspace,
  login: Login,
  failing: string,
  request: (link: Link) => Promise<Answer<T>>,
): Promise<T> {
  const answer = await stoppable(workspace, login.call(request));
  if ('fault' in answer) throw new Refusal(`${failing}: ${answer.fault.text}`);
  return answer.value;
}

export async function showOutput(workspace: Workspace, job: Job): Promise<void> {
  const title = titleOf(job);
  const files = await ask(workspace, await loginOf(workspace, job), `The output of ${title} can't be read`, (link) =>
    workspace.host.readJobOutput(link, job.status),
  );
  if (files.length === 0) throw new Refusal(`${title} has no output yet`);
  await openOutput(workspace, `(${title})`, files);
}

/** A card reader can purge nothing, and nor can a system that gave no id. */
export function canPurge({ login, status }: Job): boolean {
  return login !== undefined && login.target.type !== 'hercules' && status.id !== '';
}

export async function purge(workspace: Workspace, job: Job): Promise<void> {
  await ask(workspace, await loginOf(workspace, job), `${titleOf(job)} was not purged`, (link) =>
    workspace.host.purgeJob(link, job.status),
  );
}

export async function listJobs(workspace: Workspace, login: Login): Promise<Message | undefined> {
  const { name } = login.target;
  const { jobs, cutShort } = await ask(workspace, login, `The jobs on ${name} can't be listed`, (link) =>
    workspace.host.listJobs(link),
  );
  ledgerOf(workspace).takeListing(login, jobs);
  return cutShort
    ? warning(`${name} lists no more than ${plural(jobs.length, 'job')}; there may be others`)
    : undefined;
}
