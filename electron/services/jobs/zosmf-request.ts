// One request to z/OSMF. No redirect is followed and nothing is tried twice.

import { request as plainRequest, type IncomingMessage } from 'node:http';
import { request as secureRequest } from 'node:https';
import * as z from 'zod/mini';
import type { Link } from '../../../shared/jobs/job-host';
import { causeOf, JobFault, MOST_BYTES, silence, textOf, tooLarge, trustOf } from './system';

export interface Request {
  readonly method: 'GET' | 'PUT' | 'DELETE';
  /** After /zosmf/restjobs/jobs. */
  readonly path: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: Uint8Array;
}

export class NoSuchJob extends JobFault {}

const report = z.partial(z.object({ category: z.number(), rc: z.number(), reason: z.number(), message: z.string() }));

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function faultOf({ host, user }: Link, { body }: Request, status: number, text: string): JobFault {
  if (status === 401) return new JobFault(`${host} turned down the password of ${user}`, 'login');
  const { category, rc, reason, message } = report.safeParse(parseJson(text)).data ?? {};
  const words = message ?? `${host} answered with HTTP status ${status}`;
  if (category === 6 && rc === 4 && reason === 10) return new NoSuchJob(words);
  // A gateway that gives up does not know what became of the job.
  return new JobFault(words, body && status >= 500 && message === undefined ? 'broken' : 'failed');
}

async function bodyOf(response: IncomingMessage): Promise<string> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of response as AsyncIterable<Buffer>) {
    if ((size += part.length) > MOST_BYTES) throw tooLarge();
    parts.push(part);
  }
  return textOf(Buffer.concat(parts));
}

export async function exchange(link: Link, request: Request): Promise<string> {
  const { host, port, tls, user, password, timeout } = link;
  const { method, path, headers, body } = request;
  const outgoing = (tls ? secureRequest : plainRequest)({
    ...(tls ? await trustOf(link) : {}),
    host,
    port,
    method,
    path: `/zosmf/restjobs/jobs${path}`,
    auth: `${user}:${password}`,
    headers: { 'X-CSRF-ZOSMF-HEADER': 'true', ...headers },
    agent: false,
  });
  let [connected, silent] = [false, false];
  const timer = setTimeout(() => {
    silent = true;
    outgoing.destroy();
  }, timeout * 1000);
  outgoing.on('socket', (socket) => {
    socket.on(tls ? 'secureConnect' : 'connect', () => {
      connected = true;
      timer.refresh();
      socket.on('data', () => timer.refresh());
    });
  });
  const answered = new Promise<IncomingMessage>((resolve, reject) => {
    outgoing.on('response', resolve).on('error', reject).end(body);
  });
  const [status, text] = await answered
    .then(async (response) => [response.statusCode ?? 0, await bodyOf(response)] as const)
    .catch((error: unknown) => {
      throw new JobFault(causeOf(silent ? silence() : error, link), body && connected ? 'broken' : 'failed');
    })
    .finally(() => clearTimeout(timer));
  if (status < 200 || status > 299) throw faultOf(link, request, status, text);
  return text;
}
