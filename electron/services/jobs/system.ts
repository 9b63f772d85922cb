// What the three ways of reaching a system have in common.

import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { connect, type Socket } from 'node:net';
import type { Fault, JobKey, JobList, JobStatus, Link, SpoolFile } from '../../../shared/jobs/job-host';

export interface JobSystem {
  send(name: string, deck: Uint8Array): Promise<JobStatus>;
  statuses(jobs: readonly JobKey[], taken: readonly string[]): Promise<JobStatus[]>;
  list(): Promise<JobList>;
  output(job: JobKey): Promise<SpoolFile[]>;
  purge(job: JobKey): Promise<void>;
}

export class JobFault extends Error {
  constructor(
    message: string,
    readonly kind: Fault['kind'] = 'failed',
  ) {
    super(message);
  }
}

/** Of one job's output. A string holds twice as much at most. */
export const MOST_BYTES = 200 * 1024 * 1024;
export const tooLarge = (): JobFault => new JobFault(`the output is larger than ${MOST_BYTES / 1024 / 1024} MiB`);

type Address = Pick<Link, 'host' | 'port' | 'timeout'>;

export const silence = (): Error => Object.assign(new Error('silence'), { code: 'ETIMEDOUT' });

/** Why a connection failed, in words. */
export function causeOf(error: unknown, { host, port, timeout }: Address): string {
  if (error instanceof JobFault) return error.message;
  const { code = '', message } = error as NodeJS.ErrnoException;
  const place = `${host}:${port}`;
  if (code === 'ECONNREFUSED') return `${place} refused the connection`;
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return `the host ${host} was not found`;
  if (code === 'ETIMEDOUT' || message.startsWith('Timeout')) return `${place} was silent for ${timeout} s`;
  if (code === 'ECONNRESET' || code === 'EPIPE' || /FIN packet|closed/.test(message))
    return `${place} dropped the connection`;
  if (/CERT|UNABLE_TO_VERIFY/.test(code))
    return `the certificate of ${place} is not trusted (${message}); a target can name a CA file`;
  return code === 'EPROTO' ? `${place} does not speak TLS` : `${place}: ${message}`;
}

/** The socket is given no time limit once it is connected, and its errors are the caller's to listen for. */
export function openSocket(address: Address): Promise<Socket> {
  return new Promise((resolve, reject) => {
    const socket = connect({ host: address.host, port: address.port });
    const timer = setTimeout(() => socket.destroy(silence()), address.timeout * 1000);
    socket.on('error', (error) => reject(new JobFault(causeOf(error, address))));
    socket.on('close', () => clearTimeout(timer));
    socket.on('connect', () => {
      clearTimeout(timer);
      resolve(socket);
    });
  });
}

/** Verification is asked for outright, so that no environment variable can turn it off. */
export async function trustOf({ caFile }: Link): Promise<{ ca?: Buffer; rejectUnauthorized: true }> {
  if (caFile === '') return { rejectUnauthorized: true };
  const ca = await readFile(caFile).catch(() => Promise.reject(new JobFault(`the CA file ${caFile} can't be read`)));
  return { ca, rejectUnauthorized: true };
}

/** A system may list the JOB card as it was sent. Each character keeps its place. */
export function maskPasswords(text: string): string {
  return text.replace(/(?<=(?:,|\/\/\S{0,8} {1,70}(?:JOB {1,70})?)PASSWORD=)[A-Z\d#$@]+/g, (password) =>
    '*'.repeat(password.length),
  );
}

export function textOf(bytes: Buffer): string {
  return maskPasswords(bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1'));
}

/** By what JES calls the queue that a job is in. */
export function stateOf(queue: string | null | undefined): JobStatus['state'] {
  return queue === 'OUTPUT' ? 'ended' : queue === 'ACTIVE' ? 'running' : 'accepted';
}

export function vanished({ name, id }: JobKey): JobStatus {
  return { name, id, state: 'ended', remark: 'no longer on the system' };
}
