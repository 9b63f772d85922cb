import { createServer } from 'node:net';
import { expect, test } from 'vitest';
import { certificate, hasOpenssl } from './certificate';
import { ftpServer } from './ftp-server';
import { closedPort, JOB, listen, submitting } from './submitting';

test.each(['JOB12345', 'J0012345'])('a job goes as ASCII with CRLF, and is followed to its end as %s', async (id) => {
  const server = await ftpServer({ id, rows: { [id]: 'IBMUSER  INPUT  A' } });
  const editor = await submitting(JOB, server.target);
  await editor.do('> SUBMIT');
  await editor.expectMessage(`mvs accepted IBMUSERA as ${id}`);
  expect(server.decks).toEqual([`${JOB.join('\r\n')}\r\n`]);
  expect(server.commands.slice(2, 4)).toEqual(['TYPE A', 'SITE FILETYPE=JES']);
  expect(server.commands).toContain('SITE JESJOBNAME=* JESOWNER=IBMUSER JESSTATUS=ALL');
  server.rows.set(id, 'IBMUSER  OUTPUT A        RC=0004 2 spool files');
  await editor.expectMessage(`IBMUSERA ${id} ended: CC 0004`);
  expect(editor.asked.passwords).toBe(1);
});

test('a 250 without a job id is a failure', async () => {
  const editor = await submitting(JOB, (await ftpServer({ id: '*UNKNOWN*' })).target);
  await editor.do('> SUBMIT');
  await editor.expectMessage(/failed: JES gave it no job id/);
  await editor.do('> JOBS');
  expect(editor.screen[4]).toMatch(/IBMUSERA +mvs +\S+ +failed/);
});

test('JOBS lists states and codes, opens output by spool file, and purges after a question', async () => {
  const server = await ftpServer({
    cutShort: true,
    rows: {
      JOB00004: 'IBMUSER  OUTPUT A        RC=0000 2 spool files',
      JOB00003: 'IBMUSER  OUTPUT A        ABEND=806 3 spool files',
      JOB00002: 'IBMUSER  OUTPUT A        (JCL error) 3 spool files',
      JOB00001: 'IBMUSER  ACTIVE A',
    },
  });
  const editor = await submitting(JOB, server.target, { answer: 'Purge' });
  await editor.do('> JOBS');
  await editor.expectMessage('mvs lists no more than 4 jobs');
  expect(editor.screen.slice(4, 8).map((row) => row.split(/ +/).slice(2).join(' '))).toEqual([
    'JOB00004 mvs ended CC 0000',
    'JOB00003 mvs ended ABEND S806',
    'JOB00002 mvs ended JCL ERROR',
    'JOB00001 mvs running',
  ]);
  await editor.onJob('P', 1);
  expect(editor.asked.questions).toEqual(['Purge 1 job?']);
  expect(server.commands).toContain('DELE JOB00003');
  expect(editor.screen.join()).not.toContain('ABEND');
  await editor.onJob('S');
  expect(server.commands).toContain('RETR JOB00004.x');
  expect(editor.texts).toEqual(['JES2 JESMSGLG', ' JOB LOG', '', ' STARTED', 'S1 SYSPRINT', 'plain text']);
  expect(editor.edit.mode).toBe('browse');
});

test('a purge that is not confirmed sends nothing', async () => {
  const server = await ftpServer({ rows: { JOB00004: 'IBMUSER  OUTPUT A RC=0000' } });
  const editor = await submitting(JOB, server.target);
  await editor.do('> JOBS');
  await editor.onJob('P');
  await editor.expectMessage('Nothing was purged');
  expect(server.rows.size).toBe(1);
});

test('interface level 1 warns of a job name that it will not show, and its rows show as they came', async () => {
  const server = await ftpServer({ level: 1, rows: { JOB00001: 'OUTPUT    3 Spool Files' } });
  const editor = await submitting(['//PAYROLL JOB 1', JOB[1]!], server.target);
  await editor.do('> SUBMIT');
  await editor.expectMessage('shows only jobs named IBMUSER and one more character');
  await editor.do('> JOBS');
  expect(editor.screen.join()).toMatch(/JOB00001 +mvs +ended +OUTPUT/);
});

test('a wrong password is tried once, leaves the key store, and is in no message', async () => {
  const server = await ftpServer();
  const keys = new Map([[`IBMUSER@127.0.0.1:${server.target.port}`, 'OLDWORD']]);
  const editor = await submitting(JOB, server.target, { keys });
  await editor.do('> SUBMIT');
  await editor.expectMessage('turned down the password of IBMUSER: 530 PASS command failed for ********');
  expect([server.commands, keys.size]).toEqual([['USER IBMUSER', 'PASS OLDWORD'], 0]);
});

test.each(['oldword', 'two  words (a*)'])('the password %j is masked as the server quotes it', async (password) => {
  const editor = await submitting(JOB, (await ftpServer()).target, { password });
  await editor.do('> SUBMIT');
  await editor.expectMessage('turned down');
  expect(editor.message?.text).toMatch(/failed for \*{8}$/);
});

test.each([
  ['drop', 'dropped the connection'],
  ['silence', 'was silent for 1 s'],
] as const)('after the deck, %s leaves the state unknown and the job sent once', async (afterDeck, cause) => {
  const server = await ftpServer({ afterDeck });
  const editor = await submitting(JOB, { ...server.target, timeout: 1 });
  await editor.do('> SUBMIT');
  await editor.expectMessage(new RegExp(`state is unknown: .*${cause}`));
  expect(server.decks).toHaveLength(1);
});

test('a refused connection and a server that never greets are failures', async () => {
  const refused = await submitting(JOB, { type: 'ftp', user: 'A', port: await closedPort() });
  const silent = await submitting(JOB, {
    type: 'ftp',
    user: 'A',
    timeout: 1,
    port: (await listen(createServer())).port,
  });
  await Promise.all([refused.do('> SUBMIT'), silent.do('> SUBMIT')]);
  await refused.expectMessage(/failed: .* refused the connection/);
  await silent.expectMessage(/failed: .* was silent for 1 s/);
  expect([refused.message?.severity, silent.message?.severity]).toEqual(['error', 'error']);
});

test.skipIf(!hasOpenssl)('TLS sends no credential until the certificate is trusted', async () => {
  const pair = certificate();
  const server = await ftpServer({ certificate: pair });
  const doubting = await submitting(JOB, { ...server.target, tls: true });
  await doubting.do('> SUBMIT');
  await doubting.expectMessage('is not trusted');
  expect(server.commands).toEqual(['AUTH TLS']);
  const files = { 'home/ca.pem': pair.cert };
  const trusting = await submitting(JOB, { ...server.target, tls: true, caFile: 'ca.pem' }, { files });
  await trusting.do('> SUBMIT');
  await trusting.expectMessage('accepted');
  expect(server.commands).toContain('PROT P');
});

test('a server without TLS gets no password from a target that wants it', async () => {
  const server = await ftpServer();
  const editor = await submitting(JOB, { ...server.target, tls: true });
  await editor.do('> SUBMIT');
  await editor.expectMessage('534 TLS is not enabled');
  expect(server.commands).toEqual(['AUTH TLS']);
});
