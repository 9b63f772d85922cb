// JES through the z/OS FTP server. Each request has a connection of its own.

import { Readable, Writable } from 'node:stream';
import { Client, FTPError } from 'basic-ftp';
import type { JobKey, JobList, JobStatus, Link, SpoolFile } from '../../../shared/jobs/job-host';
import { JOB_ID, jobsIn, spoolFilesIn } from './ftp-listing';
import { causeOf, JobFault, MOST_BYTES, textOf, tooLarge, trustOf, vanished, type JobSystem } from './system';

const END_OF_FILE = /^ *!! END OF JES SPOOL FILE !! *\r?\n?/m;
const NOT_FOUND = 550;

/** RETR of any other name would submit the data set of that name. */
function checked(id: string): string {
  if (!new RegExp(`^(${JOB_ID})$`).test(id)) throw new JobFault(`"${id}" is not a job id`);
  return id;
}

/** Empty when there is no such job. */
async function listing(client: Client, id = ''): Promise<string> {
  let text = '';
  client.availableListCommands = ['LIST'];
  client.parseList = (raw) => {
    text = raw;
    return [];
  };
  await client.list(id).catch((error: unknown) => {
    if (!(error instanceof FTPError && error.code === NOT_FOUND)) throw error;
  });
  return text;
}

export class FtpSystem implements JobSystem {
  /** JESINTERFACELEVEL. */
  private level = 2;

  constructor(private readonly link: Link) {}

  send(name: string, deck: Uint8Array): Promise<JobStatus> {
    return this.session(async (client) => {
      if (this.link.lrecl !== 80) await client.send(`SITE JESLRECL=${this.link.lrecl}`);
      const source = Readable.from([Buffer.from(deck)], { objectMode: false });
      const { message } = await client.uploadFrom(source, 'JOB').catch((error: unknown) => {
        // A 5xx reply is the server's word that it took no job.
        const refused = error instanceof FTPError && error.code >= 500;
        throw source.readableDidRead && !refused ? new JobFault(causeOf(error, this.link), 'broken') : error;
      });
      const [, id] = new RegExp(`known to JES as (${JOB_ID})`, 'i').exec(message) ?? [];
      if (!id) throw new JobFault(`JES gave it no job id: ${message}`);
      return { name, id, state: 'accepted', remark: this.limitOn(name) };
    });
  }

  statuses(jobs: readonly JobKey[]): Promise<JobStatus[]> {
    return this.session(async (client) => {
      const statuses: JobStatus[] = [];
      const all = this.level === 1 ? await listing(client) : undefined;
      for (const job of jobs) {
        const rows = jobsIn(all ?? (await listing(client, checked(job.id))), this.level);
        const remark = this.limitOn(job.name);
        const unlisted = remark ? ({ ...job, state: 'unknown', remark } as const) : vanished(job);
        statuses.push(rows.find(({ id }) => id === job.id) ?? unlisted);
      }
      return statuses;
    });
  }

  list(): Promise<JobList> {
    return this.session(async (client) => {
      let cutShort = false;
      // The library shows the reply that ends a listing only to its log.
      client.ftp.log = (line) => void (cutShort ||= /250-.*JESENTRYLIMIT/.test(line));
      const jobs = jobsIn(await listing(client), this.level);
      return { jobs, cutShort };
    });
  }

  output({ id }: JobKey): Promise<SpoolFile[]> {
    return this.session(async (client) => {
      const headings = this.level === 1 ? [] : spoolFilesIn(await listing(client, checked(id)));
      const parts: Buffer[] = [];
      let size = 0;
      const sink = new Writable({
        write(part: Buffer, _, done) {
          parts.push(part);
          done((size += part.length) > MOST_BYTES ? tooLarge() : undefined);
        },
      });
      await client.downloadTo(sink, `${checked(id)}.x`);
      const texts = textOf(Buffer.concat(parts)).split(END_OF_FILE);
      if (texts.at(-1)?.trim() === '') texts.pop();
      return texts.map((text, i) => ({ heading: headings[i] ?? `Spool file ${i + 1}`, text, recfm: '' }));
    });
  }

  async purge({ id }: JobKey): Promise<void> {
    await this.session((client) => client.send(`DELE ${checked(id)}`));
  }

  /** Why the server will say nothing of a job. */
  private limitOn(name: string): string | undefined {
    const user = this.link.user.toUpperCase();
    if (this.level > 1 || name.slice(0, -1) === user) return undefined;
    return `this server shows only jobs named ${user} and one more character`;
  }

  private async session<T>(work: (client: Client) => Promise<T>): Promise<T> {
    const client = new Client(this.link.timeout * 1000, { allowSeparateTransferHost: false });
    try {
      await this.logIn(client);
      await client.send('TYPE A');
      await client.send('SITE FILETYPE=JES');
      const { message } = await client.sendIgnoringError('STAT');
      this.level = Number(/JESINTERFACELEVEL is (\d)/i.exec(message)?.[1] ?? 2);
      if (this.level > 1) await client.send(`SITE JESJOBNAME=* JESOWNER=${this.link.user} JESSTATUS=ALL`);
      return await work(client);
    } finally {
      client.close();
    }
  }

  private async logIn(client: Client): Promise<void> {
    const { host, port, tls, user, password } = this.link;
    const trust = tls ? await trustOf(this.link) : undefined;
    await client.connect(host, port);
    if (trust) await client.useTLS({ ...trust, host });
    await client.login(user, password).catch((error: unknown) => {
      if (!(error instanceof FTPError && error.code === 530)) throw error;
      throw new JobFault(`${host} turned down the password of ${user}: ${error.message}`, 'login');
    });
    if (trust) for (const command of ['PBSZ 0', 'PROT P']) await client.send(command);
  }
}
