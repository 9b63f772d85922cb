import { appendFileSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findPrinted } from '../../../electron/services/jobs/banners';
import { batch } from '../../support/batch';
import { scratchFolder, writeFiles } from '../../support/folders';
import { closedPort, JOB, listen, PASSWORD, reader, submitting, targetsFile } from './submitting';

const hercules = (port: number, more = {}) => ({ type: 'hercules', port, ...more });

test.each([
  [['x'.repeat(81)], 'Line 3 has 81 characters; the target takes 80'],
  [['//* a\t\t\t\t\t\t\t\t\t\tb'], 'Line 3 has 81 characters'],
  [['//* café'], 'Line 3 has U+00E9 in column 8'],
  [['//* \f'], 'Line 3 has U+000C in column 5'],
  [['#INCLUDE wide.txt'], 'Line 2 of wide.txt has 81 characters'],
  [['#INCLUDE none.txt'], /^Line 3: there is no file .*none.txt/],
  [['#INCLUDE job.jcl'], 'Line 3: job.jcl includes itself'],
])('%j is refused by its line before any connection opens', async (more, text) => {
  const server = await reader();
  const files = { 'wide.txt': ['//*', 'x'.repeat(81)] };
  const editor = await submitting([...JOB, ...more], hercules(server.port), { files });
  await editor.do('> SUBMIT');
  await editor.expectMessage(text);
  expect(server.connections()).toBe(0);
});

test('ranges, marked lines and user lines choose the cards, and blanks past column 80 are no fault', async () => {
  const server = await reader();
  const editor = await submitting(['a', `b${' '.repeat(99)}`, 'c\td', 'e'], hercules(server.port));
  for (const steps of [['> SUB .2 .3'], ['@3 CC || @4 CC || > SUB'], ['@1 U', '> SUB U']]) {
    await editor.do(...steps);
    await editor.expectMessage('sent to mvs');
  }
  expect(server.decks.map(String)).toEqual(['b\nc       d\n', 'c       d\ne\n', 'a\n']);
});

test('an EBCDIC reader gets records of 80 bytes', async () => {
  const server = await reader();
  const editor = await submitting(['A¬'], hercules(server.port, { encoding: 'IBM-037' }));
  await editor.do('> SUBMIT');
  await editor.expectMessage('1 line sent to mvs');
  expect([...server.decks[0]!]).toEqual([0xc1, 0x5f, ...new Array(78).fill(0x40)]);
});

test('a closed port and a reset are failures, and nothing is sent again', async () => {
  const closed = await submitting(JOB, hercules(await closedPort()));
  await closed.do('> SUBMIT');
  await closed.expectMessage(/The submit to mvs failed: 127.0.0.1:\d+ refused the connection/);
  const server = await listen(createServer((socket) => socket.once('data', () => socket.resetAndDestroy())));
  const reset = await submitting(JOB, hercules(server.port));
  await reset.do('> SUBMIT');
  await reset.expectMessage(/failed: .* dropped the connection; the reader may be busy/);
  await reset.do('> JOBS');
  expect([reset.screen[4], server.connections()]).toEqual([expect.stringMatching(/IBMUSERA +mvs .* failed/), 1]);
});

describe('the check before a submit', () => {
  const WRONG = [...JOB, '//IN DD DSN=A..B'];

  test('asks, and sends nothing on Cancel but leaves its message lines', async () => {
    const server = await reader();
    const editor = await submitting(WRONG, hercules(server.port));
    await editor.do('> SUBMIT');
    await editor.expectMessage('Nothing was sent. The JCL has 1 error. Line 3: A..B has an empty qualifier');
    expect([editor.texts[3], editor.edit.modified, server.connections()]).toEqual([
      'Error: A..B has an empty qualifier',
      false,
      0,
    ]);
    await editor.do('keys (Home)(EraseEOL)', '> SUBMIT NOCHECK');
    await editor.expectMessage('3 lines sent');
    expect(server.cards()).toEqual(WRONG);
  });

  test('can be overruled', async () => {
    const server = await reader();
    const editor = await submitting(WRONG, hercules(server.port), { answer: 'Submit anyway' });
    await editor.do('> SUBMIT');
    await editor.expectMessage('3 lines sent');
    expect(server.cards()).toEqual(WRONG);
  });

  test('fails a script, which waits for the reader when it passes', async () => {
    const [server, folder] = [await reader(), scratchFolder()];
    writeFiles(folder, { 'a.jcl': WRONG, 'home/targets.json': targetsFile(hercules(server.port)) });
    const stopped = await batch(folder, ['a.jcl', '-c', 'TARGET mvs;SUBMIT']);
    expect(stopped).toMatchObject({ status: 1, stderr: expect.stringContaining('add NOCHECK') });
    expect(await batch(folder, ['a.jcl', '-c', 'SUBMIT .1 .2'])).toMatchObject({ stderr: '2 lines sent to mvs\n' });
    expect(server.decks).toHaveLength(1);
  });
});

describe('passwords', () => {
  const signing = (port: number) => hercules(port, { credentials: true, user: 'herc01' });

  test('one goes on the outgoing JOB card alone, and is asked for each time without a key store', async () => {
    const server = await reader();
    const editor = await submitting(JOB, signing(server.port));
    await editor.do('> SUBMIT', '> SUBMIT');
    await expect.poll(() => server.decks).toHaveLength(2);
    expect(server.cards()).toEqual([`${JOB[0]},`, `//         USER=HERC01,PASSWORD=${PASSWORD}`, JOB[1]]);
    expect([editor.texts, editor.asked.passwords]).toEqual([JOB, 2]);
    await editor.do('> JOBS', '> RETRIEVE');
    const paths = readdirSync(editor.folder, { recursive: true }).map((name) => join(editor.folder, String(name)));
    const stored = paths.filter((path) => statSync(path).isFile()).map((path) => readFileSync(path, 'latin1'));
    expect([...stored, ...editor.screen].join()).not.toContain(PASSWORD);
  });

  test('the key store keeps one until FORGET', async () => {
    const [server, keys] = [await reader(), new Map<string, string>()];
    const editor = await submitting(JOB, signing(server.port), { keys });
    await editor.do('> SUBMIT', '> SUBMIT');
    expect([editor.asked.passwords, [...keys]]).toEqual([1, [[`HERC01@127.0.0.1:${server.port}`, PASSWORD]]]);
    await editor.do('> TARGET FORGET');
    expect(keys.size).toBe(0);
    await editor.do('> TARGET mvs PASSWORD');
    expect(keys.size).toBe(1);
  });

  test.each([
    ['', 'No password was given'],
    ['A,CLASS=B', 'the password must be 1 to 8'],
  ])('"%s" sends nothing', async (password, text) => {
    const server = await reader();
    const editor = await submitting(JOB, signing(server.port), { password });
    await editor.do('> SUBMIT');
    await editor.expectMessage(text);
    expect(server.connections()).toBe(0);
  });

  test('the user is asked once before one goes unencrypted to another machine', async () => {
    const host = { sendJob: async () => ({ value: { name: 'A', id: '', state: 'sent' as const } }) };
    const target = { ...signing(1), host: 'mvs.invalid' };
    const editor = await submitting(JOB, target, { host, answer: 'Send it unencrypted' });
    await editor.do('> SUBMIT', '> SUBMIT');
    expect(editor.asked.questions).toEqual(['The password would go to mvs.invalid unencrypted.']);
  });
});

describe('printers', () => {
  const banner = (edge: string, number: number, name: string) =>
    `****A  ${edge}  JOB ${String(number).padStart(4)}  ${name}  ROOM  ${edge}  A****\n`.repeat(2);
  const printout = (number: number, name: string, body: string) =>
    `${banner('START', number, name)}\f${body}\n\f${banner(' END ', number, name)}\f`;
  const OURS = 'IEF142I IBMUSERA S1 - STEP WAS EXECUTED - COND CODE 0004\n\f// USER=A,PASSWORD=SECRET';
  const TWO_JOBS = printout(63, 'IBMUSERAB', 'theirs') + printout(64, 'IBMUSERA', OURS) + printout(65, 'X', 'later');

  async function expectOurJob(editor: Awaited<ReturnType<typeof submitting>>) {
    await editor.expectMessage('IBMUSERA JOB00064 ended: CC 0004');
    await editor.do('> JOBS');
    await editor.onJob('S');
    expect(editor.texts.filter((text) => !text.startsWith('****A'))).toEqual([
      'IEF142I IBMUSERA S1 - STEP WAS EXECUTED - COND CODE 0004',
      '// USER=A,PASSWORD=******',
    ]);
    expect(editor.texts).toHaveLength(6);
    await editor.do('> DOWN PAGE');
    expect(editor.screen[2]).toMatch(/^=PAGE> IEF142I/);
  }

  test.each(['//A JOB PASSWORD=SECRET', '//    PASSWORD=SECRET,USER=A'])(
    'the printed card %j is masked',
    async (card) => {
      const editor = await submitting(JOB, hercules((await reader()).port, { printerFile: 'prt.txt' }));
      await editor.do('> SUBMIT');
      await editor.expectMessage('sent to mvs');
      appendFileSync(join(editor.folder, 'home/prt.txt'), printout(64, 'IBMUSERA', card));
      await editor.expectMessage('JOB00064 ended');
      await editor.do('> JOBS');
      await editor.onJob('S');
      expect(editor.texts).toContain(card.replace('SECRET', '******'));
    },
  );

  test('a socket printer that sends two jobs in pieces gives only ours, in pages', async () => {
    let socket!: Socket;
    const printer = await listen(createServer((connected) => (socket = connected.setNoDelay())));
    const editor = await submitting(JOB, hercules((await reader()).port, { printerPort: printer.port }));
    await editor.do('> SUBMIT');
    await editor.expectMessage('sent to mvs');
    for (const piece of TWO_JOBS.match(/[^]{1,7}/g)!)
      await new Promise((done) => socket.write(piece, () => setTimeout(done)));
    await expectOurJob(editor);
    expect(editor.read(`home/jobs/printer-127-0-0-1-${printer.port}.txt`)).toBe(TWO_JOBS.replace('SECRET', '******'));
  });

  test.each([
    ['does not exist yet', {}],
    ['holds an earlier job of the same name', { 'home/prt.txt': printout(1, 'IBMUSERA', 'old') }],
  ])('a printer file that %s gives only the job that was sent', async (_, files) => {
    const editor = await submitting(JOB, hercules((await reader()).port, { printerFile: 'prt.txt' }), { files });
    await editor.do('> SUBMIT');
    await editor.expectMessage('sent to mvs');
    appendFileSync(join(editor.folder, 'home/prt.txt'), TWO_JOBS);
    await expectOurJob(editor);
  });

  test('wherever the text is cut between looks, the same job is found', () => {
    const whole = findPrinted(TWO_JOBS, { name: 'IBMUSERA', id: '', printedFrom: 0 }, new Set());
    fc.assert(
      fc.property(fc.array(fc.nat(TWO_JOBS.length)), (cuts) => {
        let found = { status: { name: 'IBMUSERA', id: '' }, text: '' } as typeof whole;
        for (const cut of [...cuts.sort((a, b) => a - b), TWO_JOBS.length]) {
          const { printedFrom = 0 } = found.status;
          found = findPrinted(TWO_JOBS.slice(printedFrom, cut), { ...found.status, printedFrom }, new Set());
        }
        expect(found).toEqual(whole);
      }),
    );
  });

  test.each([
    ['IEF450I A S1 - ABEND S806 U0000', 'ABEND S806'],
    ['IEF450I A S1 - ABEND S000 U0016', 'ABEND U0016'],
    ['IEF452I A JOB NOT RUN - JCL ERROR', 'JCL ERROR'],
  ])('%s ends a job with %s, and a job of that name that is claimed is passed over', (line, code) => {
    const text = printout(1, 'A', '') + printout(2, 'A', line);
    const { status } = findPrinted(text, { name: 'A', id: '', printedFrom: 0 }, new Set(['JOB00001']));
    expect(status).toMatchObject({ id: 'JOB00002', state: 'ended', code });
  });
});
