import type { Answer, JobHost, Link } from '../../../shared/jobs/job-host';
import { keyStore } from '../secrets';
import type { JobSystem } from './system';

/** Each way of reaching a system is loaded when it is first used. */
async function systemOf(link: Link, home: string): Promise<JobSystem> {
  if (link.type === 'ftp') return new (await import('./ftp')).FtpSystem(link);
  if (link.type === 'zosmf') return new (await import('./zosmf')).ZosmfSystem(link);
  return new (await import('./hercules')).HerculesSystem(link, home);
}

/** A server may quote what it was sent, and a JOB statement has it in upper case. */
function withoutPassword(text: string, { password }: Link): string {
  return password === '' ? text : text.replaceAll(password, '********').replaceAll(password.toUpperCase(), '********');
}

export function localJobs(home: string): JobHost {
  async function ask<T>(link: Link, request: (system: JobSystem) => Promise<T>): Promise<Answer<T>> {
    try {
      return { value: await request(await systemOf(link, home)) };
    } catch (error) {
      const { causeOf, JobFault } = await import('./system');
      const text = withoutPassword(causeOf(error, link), link).replace(/\s+/g, ' ').slice(0, 300);
      return { fault: { kind: error instanceof JobFault ? error.kind : 'failed', text } };
    }
  }
  return {
    ...keyStore,
    sendJob: (link, name, deck) => ask(link, (system) => system.send(name, deck)),
    jobStatuses: (link, jobs, taken) => ask(link, (system) => system.statuses(jobs, taken)),
    listJobs: (link) => ask(link, (system) => system.list()),
    readJobOutput: (link, job) => ask(link, (system) => system.output(job)),
    purgeJob: (link, job) => ask(link, (system) => system.purge(job)),
  };
}
