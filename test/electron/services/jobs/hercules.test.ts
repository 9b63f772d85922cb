// The real emulator, with no operating system.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { JOB, listen, submitting } from '../../../shared/jobs/submitting';
import { scratchFolder, writeFiles } from '../../../support/folders';

const installed = spawnSync('sh', ['-c', 'command -v hercules']).status === 0;
if (!installed) process.stderr.write('Skipping the tests against Hercules: the program hercules is not installed.\n');

/** An S/370 program that waits for the reader's interrupt and copies each card to the printer. */
const COPY_LOOP = [
  'r 0=FE02000000000000',
  'r 78=00000000000001F8',
  'r 1F8=950C003B47700238',
  'r 238=82000000',
  'r 200=D203004802809C00000C477002009D00000C4720020E9103004447700238',
  'r 21E=D203004802849C00000E477002249D00000E4720022C47F00200',
  'r 280=000002880000029002000400200000500900040020000050',
  'restart',
];

async function startHercules(script: string[]) {
  const held = await Promise.all([0, 1, 2].map(() => listen(createServer())));
  const [console, port, printerPort] = held.map((server) => server.port);
  await Promise.all(held.map(({ close }) => close()));
  const cwd = scratchFolder();
  writeFiles(cwd, {
    'start.rc': script,
    'test.cnf': [
      'ARCHMODE S/370',
      'MAINSIZE 2',
      'NUMCPU 1',
      `CNSLPORT 127.0.0.1:${console}`,
      `000C 3505 127.0.0.1:${port} sockdev ascii trunc eof`,
      `000E 1403 127.0.0.1:${printerPort} sockdev`,
    ],
  });
  const child = spawn('hercules', ['-d', '-f', 'test.cnf'], { cwd, env: { ...process.env, HERCULES_RC: 'start.rc' } });
  const exit = once(child, 'exit');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exit;
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (part) => (log += part));
  const count = (message: string) => () => log.split(message).length - 1;
  await expect.poll(count('HHCSD004I'), { timeout: 20_000 }).toBe(2);
  // This message answers the restart.
  await expect.poll(count('HHCPN038I'), { timeout: 20_000 }).toBe(Number(script.includes('restart')));
  return { target: { type: 'hercules', port }, printerPort, count };
}

describe.skipIf(!installed)('Hercules', () => {
  test('prints exactly the cards of SUBMIT NX with its include, and then those of XSUBMIT', async () => {
    const { target, printerPort } = await startHercules(COPY_LOOP);
    const dd = '//IN DD DUMMY'.padEnd(72) + '00000300';
    const files = { 'dd.inc': [dd], 'other job.jcl': ['//OTHER JOB', '//S EXEC PGM=B', "#INCLUDE 'dd.inc'"] };
    const editor = await submitting([...JOB, '//* hidden', '#INCLUDE dd.inc'], { ...target, printerPort }, { files });
    const printed = () => editor.read(`home/jobs/printer-127-0-0-1-${printerPort}.txt`).split(/\r?\n/).slice(0, -1);
    await editor.do('> X ALL hidden', '> SUBMIT NX');
    await editor.expectMessage(/^3 lines sent to mvs$/);
    await expect.poll(printed, { timeout: 10_000 }).toEqual([...JOB, dd]);
    await editor.do('> XSUBMIT "other job.jcl"');
    await editor.expectMessage(/^3 lines sent to mvs$/);
    await expect.poll(printed, { timeout: 10_000 }).toEqual([...JOB, dd, '//OTHER JOB', '//S EXEC PGM=B', dd]);
  });

  test('with no system running leaves a job "sent, not yet read", while the editor goes on', async () => {
    const { target, count } = await startHercules([]);
    const editor = await submitting(JOB, target);
    await editor.do('> SUBMIT', '> CHANGE IEFBR14 OTHER');
    expect(editor.texts[1]).toBe('//S1 EXEC PGM=OTHER');
    await editor.expectMessage('2 lines sent, not yet read by mvs');
    expect([count('HHCSD018I')(), count('HHCSD015E')()]).toEqual([1, 0]);
  });
});
