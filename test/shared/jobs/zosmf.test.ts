import type { ServerResponse } from 'node:http';
import { expect, test } from 'vitest';
import { certificate, hasOpenssl } from './certificate';
import { JOB, submitting } from './submitting';
import { zosmfServer } from './zosmf-server';

const DECK = ['//A#1 JOB 1', JOB[1]!];

test.skipIf(!hasOpenssl)('a job goes over TLS with its headers, and JOBS follows it with no key pressed', async () => {
  const pair = certificate();
  const server = await zosmfServer({ certificate: pair });
  const editor = await submitting(
    DECK,
    { ...server.target, caFile: 'ca.pem' },
    { files: { 'home/ca.pem': pair.cert } },
  );
  await editor.do('> SUBMIT');
  await editor.expectMessage('mvs accepted A#1 as JOB00042');
  expect(server.requests[0]).toMatchObject({
    method: 'PUT',
    url: '/zosmf/restjobs/jobs',
    body: `${DECK.join('\n')}\n`,
    headers: {
      'x-csrf-zosmf-header': 'true',
      'content-type': 'text/plain',
      'x-ibm-intrdr-mode': 'TEXT',
      'x-ibm-intrdr-recfm': 'F',
      'x-ibm-intrdr-lrecl': '80',
    },
  });
  await editor.do('> JOBS');
  for (const [status, shown] of Object.entries({ INPUT: /accepted/, ACTIVE: /running/, OUTPUT: /ended +CC 0000/ })) {
    server.state.status = status;
    await expect.poll(() => editor.screen[4], { timeout: 10_000 }).toMatch(shown);
  }
  expect(editor.screen[5]).toBe('');
});

test.skipIf(!hasOpenssl)('an untrusted certificate stops a submit before any request', async () => {
  const server = await zosmfServer({ certificate: certificate() });
  const editor = await submitting(DECK, server.target);
  await editor.do('> SUBMIT');
  await editor.expectMessage(/failed: the certificate of .* is not trusted/);
  expect(server.requests).toEqual([]);
});

test('SUBMIT WAIT opens 2,500 records, read in three ranges with no gap or repeat', async () => {
  const records = Array.from({ length: 2500 }, (_, i) => ` record ${i}`);
  const server = await zosmfServer({ records });
  server.state.status = 'OUTPUT';
  const editor = await submitting(DECK, server.target);
  await editor.do('> SUBMIT WAIT');
  expect(editor.message).toMatchObject({ text: 'A#1 JOB00042 ended: CC 0000' });
  expect(editor.texts).toEqual(['S1 SYSPRINT', ...records.map((record) => record.slice(1))]);
  const ranges = server.requests.flatMap(({ headers }) => headers['x-ibm-record-range'] ?? []);
  expect(ranges).toEqual(['0-999', '1000-1999', '2000-2499']);
  await editor.do('> ASA OFF');
  expect([editor.texts.slice(1), editor.tabs]).toEqual([records, ['job.jcl', '(A#1 JOB00042)']]);
  await editor.do('> ASA ON');
  expect([editor.texts[1], editor.tabs.length]).toEqual(['record 0', 2]);
});

test.each([
  [0, 'Purged A#1 JOB00042'],
  ['0', 'Purged A#1 JOB00042'],
  [4, 'A#1 JOB00042 was not purged: JES would not'],
])('a purge with status %j says "%s"', async (purgeStatus, text) => {
  const server = await zosmfServer({ purgeStatus });
  Object.assign(server.state, { exists: true, status: 'OUTPUT' });
  const editor = await submitting(DECK, server.target, { answer: 'Purge' });
  await editor.do('> JOBS');
  await editor.onJob('P');
  await editor.expectMessage(text);
  expect(server.requests.at(-1)?.headers['x-ibm-job-modify-version']).toBe('2.0');
});

const report = JSON.stringify({ category: 6, rc: 4, reason: 13, message: 'Job input was not recognized' });

test.each<[string, (response: ServerResponse) => unknown, RegExp]>([
  ['a 400', (response) => response.writeHead(400).end(report), /failed: Job input was not recognized/],
  ['a redirect', (response) => response.writeHead(307, { location: '/other' }).end(), /failed: .*status 307/],
  ['a cut link', (response) => response.destroy(), /unknown: .*dropped the connection/],
  ['silence', () => {}, /unknown: .*silent for 1 s/],
  ["a gateway's 504", (response) => response.writeHead(504).end(), /unknown: .*status 504/],
  ['a page that is no JSON', (response) => response.end('<html>'), /unknown: .*is not z\/OSMF's/],
])('%s in answer to the PUT is reported, and nothing more is sent', async (_, onSubmit, text) => {
  const server = await zosmfServer({ onSubmit });
  const editor = await submitting(DECK, { ...server.target, timeout: 1 });
  await editor.do('> SUBMIT');
  await editor.expectMessage(text);
  expect(server.requests).toHaveLength(1);
});

test('a 401 is tried once', async () => {
  const server = await zosmfServer();
  const editor = await submitting(DECK, server.target, { password: 'WRONG' });
  await editor.do('> SUBMIT');
  await editor.expectMessage('turned down the password of IBMUSER');
  expect(server.requests).toHaveLength(1);
});

test('a password that stops working is tried once, however many jobs are followed with it', async () => {
  const server = await zosmfServer();
  const editor = await submitting(DECK, server.target);
  await editor.do('> SUBMIT', '> SUBMIT');
  await expect.poll(() => server.requests.filter(({ method }) => method === 'PUT')).toHaveLength(2);
  await editor.expectMessage('accepted');
  server.state.password = 'CHANGED';
  server.requests.length = 0;
  await editor.expectMessage('no longer followed');
  await editor.do('> TARGET OFF', '> JOBS');
  expect(server.requests).toHaveLength(1);
});

test('a job that another hand has purged is no longer followed', async () => {
  const server = await zosmfServer();
  const editor = await submitting(DECK, server.target);
  await editor.do('> SUBMIT');
  await editor.expectMessage('accepted');
  server.state.exists = false;
  await editor.expectMessage('ended: no longer on the system');
  expect(editor.asked.passwords).toBe(1);
});
