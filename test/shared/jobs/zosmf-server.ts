// z/OSMF's jobs interface, as IBM's programming guide describes it.

import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { listen, PASSWORD } from './submitting';

interface Behaviour {
  certificate?: { key: string; cert: string };
  /** Answers the PUT instead. */
  onSubmit?(response: ServerResponse): void;
  records?: string[];
  purgeStatus?: string | number;
}

const JOB_PATH = '/zosmf/restjobs/jobs/A%231/JOB00042';

export async function zosmfServer(behaviour: Behaviour = {}) {
  const { certificate, records = ['1FIRST PAGE', '0total', '+_____', '1SECOND PAGE'], purgeStatus = '0' } = behaviour;
  const requests: { method?: string; url?: string; headers: IncomingMessage['headers']; body: string }[] = [];
  const state = { status: 'INPUT', exists: false, password: PASSWORD };
  const document = () => ({
    jobid: 'JOB00042',
    jobname: 'A#1',
    status: state.status,
    retcode: state.status === 'OUTPUT' ? 'CC 0000' : null,
  });

  async function serve(request: IncomingMessage, response: ServerResponse) {
    const { method, url = '', headers } = request;
    requests.push({ method, url, headers, body: Buffer.concat(await request.toArray()).toString() });
    const json = (status: number, body: unknown) => response.writeHead(status).end(JSON.stringify(body));
    if (headers.authorization !== `Basic ${btoa(`IBMUSER:${state.password}`)}`)
      return response.writeHead(401).end('<p>');
    if (headers['x-csrf-zosmf-header'] === undefined) return response.writeHead(403).end();
    if (method === 'PUT' && behaviour.onSubmit) return behaviour.onSubmit(response);
    if (method === 'PUT') return json(201, ((state.exists = true), document()));
    if (url.includes('?owner=')) return json(200, state.exists ? [document()] : []);
    if (!state.exists || !url.startsWith(JOB_PATH))
      return json(400, { category: 6, rc: 4, reason: 10, message: 'No job found' });
    if (method === 'DELETE') {
      state.exists = String(purgeStatus) !== '0';
      return json(200, { status: purgeStatus, message: 'JES would not' });
    }
    if (url === JOB_PATH) return json(200, document());
    if (url === `${JOB_PATH}/files`)
      return json(200, [
        { id: 102, ddname: 'SYSPRINT', stepname: 'S1', procstep: null, recfm: 'FBA', 'record-count': records.length },
      ]);
    const [first = 0, last = 0] = String(headers['x-ibm-record-range']).split('-').map(Number);
    if (url !== `${JOB_PATH}/files/102/records` || last >= records.length)
      return json(400, { category: 6, rc: 4, reason: 11, message: 'Bad range' });
    return response.end(records.slice(first, last + 1).join('\n') + '\n');
  }

  const handle = (request: IncomingMessage, response: ServerResponse) => void serve(request, response);
  const { port } = await listen(certificate ? createSecureServer(certificate, handle) : createServer(handle));
  return { requests, state, target: { type: 'zosmf', port, user: 'IBMUSER', tls: !!certificate } };
}
