// JES through z/OSMF's jobs interface.

import * as z from 'zod/mini';
import type { JobKey, JobList, JobStatus, Link, SpoolFile } from '../../../shared/jobs/job-host';
import { JobFault, MOST_BYTES, stateOf, tooLarge, vanished, type JobSystem } from './system';
import { exchange, NoSuchJob, parseJson, type Request } from './zosmf-request';

/** A list of this many jobs may have been cut short. */
const MOST_JOBS = 1000;
const RECORDS_AT_ONCE = 1000;

const maybeText = z.nullish(z.string());
const jobDocument = z.object({ jobid: z.string(), jobname: z.string(), status: maybeText, retcode: maybeText });
const spoolFile = z.object({
  id: z.int(),
  ddname: maybeText,
  stepname: maybeText,
  procstep: maybeText,
  recfm: maybeText,
  'record-count': z.int(),
});
const feedback = z.object({ status: z.union([z.number(), z.string()]), message: maybeText });

function statusOf({ jobid, jobname, status, retcode }: z.infer<typeof jobDocument>): JobStatus {
  return { id: jobid, name: jobname, state: stateOf(status), code: retcode?.replace(/^ABEND(?=\S)/, 'ABEND ') };
}

const pathOf = ({ name, id }: JobKey): string => `/${encodeURIComponent(name)}/${encodeURIComponent(id)}`;

export class ZosmfSystem implements JobSystem {
  constructor(private readonly link: Link) {}

  async send(_name: string, deck: Uint8Array): Promise<JobStatus> {
    const headers = {
      'Content-Type': 'text/plain',
      'X-IBM-Intrdr-Mode': 'TEXT',
      'X-IBM-Intrdr-Recfm': 'F',
      'X-IBM-Intrdr-Lrecl': String(this.link.lrecl),
    };
    return statusOf(await this.document(jobDocument, { method: 'PUT', path: '', headers, body: deck }));
  }

  async statuses(jobs: readonly JobKey[]): Promise<JobStatus[]> {
    const statuses: JobStatus[] = [];
    for (const job of jobs) {
      try {
        statuses.push(statusOf(await this.document(jobDocument, { method: 'GET', path: pathOf(job) })));
      } catch (error) {
        if (!(error instanceof NoSuchJob)) throw error;
        statuses.push(vanished(job));
      }
    }
    return statuses;
  }

  async list(): Promise<JobList> {
    const path = `?owner=${encodeURIComponent(this.link.user.toUpperCase())}&prefix=*&max-jobs=${MOST_JOBS}`;
    const documents = await this.document(z.array(jobDocument), { method: 'GET', path });
    return { jobs: documents.map(statusOf), cutShort: documents.length >= MOST_JOBS };
  }

  async output(job: JobKey): Promise<SpoolFile[]> {
    const files: SpoolFile[] = [];
    let size = 0;
    for (const file of await this.document(z.array(spoolFile), { method: 'GET', path: `${pathOf(job)}/files` })) {
      const [path, count] = [`${pathOf(job)}/files/${file.id}/records`, file['record-count']];
      let text = '';
      for (let first = 0; first < count; first += RECORDS_AT_ONCE) {
        const headers = { 'X-IBM-Record-Range': `${first}-${Math.min(first + RECORDS_AT_ONCE, count) - 1}` };
        const records = await exchange(this.link, { method: 'GET', path, headers });
        if (records === '') break;
        if ((size += records.length) > MOST_BYTES) throw tooLarge();
        text += records.endsWith('\n') ? records : `${records}\n`;
      }
      const heading = [file.stepname, file.procstep, file.ddname].filter(Boolean).join(' ');
      files.push({ heading, text, recfm: file.recfm ?? '' });
    }
    return files;
  }

  async purge(job: JobKey): Promise<void> {
    const headers = { 'X-IBM-Job-Modify-Version': '2.0' };
    const { status, message } = await this.document(feedback, { method: 'DELETE', path: pathOf(job), headers });
    if (String(status) !== '0') throw new JobFault(message ?? `z/OSMF answered with status ${status}`);
  }

  private async document<T>(shape: z.ZodMiniType<T>, request: Request): Promise<T> {
    const { data } = shape.safeParse(parseJson(await exchange(this.link, request)));
    if (data !== undefined) return data;
    throw new JobFault(`the answer of ${this.link.host} is not z/OSMF's`, request.body ? 'broken' : 'failed');
  }
}
