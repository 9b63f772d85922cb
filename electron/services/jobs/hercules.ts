// A Hercules socket reader has no greeting and no reply. All that can be known is whether it closed the connection.

import type { Socket } from 'node:net';
import type { JobKey, JobList, JobStatus, Link, SpoolFile } from '../../../shared/jobs/job-host';
import { findPrinted } from './banners';
import { Printer } from './printer';
import { causeOf, JobFault, openSocket, silence, textOf, type JobSystem } from './system';

/** A reader that has not closed the connection after so many seconds has no system reading from it. */
const READING_TIME = 5;

/** Resolves to whether the reader has read the deck. */
function feed(socket: Socket, deck: Uint8Array, link: Link): Promise<boolean> {
  return new Promise((resolve, reject) => {
    let reading: NodeJS.Timeout | undefined;
    socket.setTimeout(link.timeout * 1000, () => {
      reject(new JobFault(`${causeOf(silence(), link)} with part of the deck sent`, 'broken'));
      socket.destroy();
    });
    socket.on('error', (error) => reject(new JobFault(`${causeOf(error, link)}; the reader may be busy`)));
    socket.on('close', () => {
      clearTimeout(reading);
      resolve(true);
    });
    socket.resume().end(deck, () => {
      if (socket.destroyed) return;
      // The connection stays open for the reader to come to, but keeps no script from ending.
      socket.setTimeout(0).unref();
      reading = setTimeout(() => resolve(false), Math.min(READING_TIME, link.timeout) * 1000);
    });
  });
}

export class HerculesSystem implements JobSystem {
  private readonly printer: Printer | undefined;

  constructor(
    private readonly link: Link,
    home: string,
  ) {
    this.printer = Printer.of(link, home);
  }

  async send(name: string, deck: Uint8Array): Promise<JobStatus> {
    const printedFrom = await this.printer?.mark();
    const read = await feed(await openSocket(this.link), deck, this.link);
    return { name, id: '', state: 'sent', printedFrom, remark: read ? undefined : 'not yet read' };
  }

  async statuses(jobs: readonly JobKey[], taken: readonly string[]): Promise<JobStatus[]> {
    const claimed = new Set(taken);
    const statuses: JobStatus[] = [];
    await this.printer?.mark();
    for (const job of jobs) {
      const { status } = await this.printed(job, claimed);
      claimed.add(status.id);
      statuses.push(status);
    }
    return statuses;
  }

  async output(job: JobKey): Promise<SpoolFile[]> {
    const { text } = await this.printed(job, new Set());
    if (text === '') throw new JobFault('the printer has nothing of it');
    return [{ heading: '', recfm: '', text: textOf(Buffer.from(text, 'latin1')) }];
  }

  list(): Promise<JobList> {
    return Promise.reject(new JobFault("a card reader can't list jobs"));
  }

  purge(): Promise<void> {
    return Promise.reject(new JobFault("a card reader can't purge jobs"));
  }

  private async printed(job: JobKey, claimed: ReadonlySet<string>): Promise<{ status: JobStatus; text: string }> {
    if (!this.printer) throw new JobFault('the target has no printer');
    const { text, from } = await this.printer.text.read(job.printedFrom ?? 0);
    return findPrinted(text, { ...job, printedFrom: from }, claimed);
  }
}
