import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/folders';
import { FIRST_CELL, FIRST_ROW, greenbarIn, openWindow, startWindow, type Driver } from './driver';

const ODD_NAME = process.platform === 'win32' ? "-it's &lt; 日本.txt" : `-it's "<b>" &lt; 日本.txt`;
const hasXclip = process.platform === 'linux' && !spawnSync('xclip', ['-version']).error;

const status = (window: Driver) => () => window.page.locator('footer').textContent();
const tab = (window: Driver, name: string) => window.page.getByRole('tab', { name }).waitFor();

/** Starts Greenbar once more on a window's home, and resolves to the exit status of that start. */
async function startAgain(window: Driver, own: string[], cwd = window.folder) {
  const { program, args, env } = greenbarIn(window.folder, own);
  const [code] = await once(spawn(program, args, { cwd, env, stdio: 'ignore' }), 'exit');
  return code;
}

test('with no arguments the window shows the File Manager', async () => {
  const window = await startWindow([], { files: { 'payroll.jcl': '' } });
  await expect.poll(async () => (await window.rows()).join('\n')).toContain('payroll.jcl');
  expect(await window.tabs()).toEqual([expect.stringContaining('File Manager')]);
});

test('a second start gives its files to the running window, from its own folder and with its own flags', async () => {
  const window = await openWindow({ 'a.txt': 'first\n' });
  const elsewhere = scratchFolder();
  writeFileSync(join(elsewhere, ODD_NAME), 'from elsewhere\n');
  expect(await startAgain(window, ['-b', '--', ODD_NAME], elsewhere)).toBe(0);
  await expect.poll(window.text(FIRST_ROW)).toBe('from elsewhere');
  await expect.poll(window.title).toContain(ODD_NAME);
  expect(await status(window)()).toContain('Browse');
  await tab(window, 'a.txt');
});

test('a file that macOS opens with the program gets a tab', async () => {
  const window = await openWindow({ 'a.txt': '', 'home/b.txt': 'from the Finder\n' });
  const path = join(window.folder, 'home', 'b.txt');
  await window.app.evaluate(({ app }, file) => app.emit('open-file', { preventDefault() {} }, file), path);
  await expect.poll(window.text(FIRST_ROW)).toBe('from the Finder');
});

test('--new-window starts a separate window, with a Chromium profile of its own', async () => {
  const first = await openWindow({ 'a.txt': '' });
  const second = await startWindow(['--new-window', 'b.txt'], { earlier: first.folder, files: { 'b.txt': 'apart\n' } });
  await expect.poll(second.text(FIRST_ROW)).toBe('apart');
  const profile = (window: Driver) => window.app.evaluate(({ app }) => app.getPath('userData'));
  expect(await profile(second)).not.toBe(await profile(first));
  expect((await first.tabs()).join()).not.toContain('b.txt');
});

test('a dropped file opens in a tab and a dropped folder in the File Manager, after a cue', async () => {
  const window = await openWindow({ 'a.txt': '' });
  const [file, folder] = [join(window.folder, ODD_NAME), join(window.folder, 'a folder')];
  writeFileSync(file, 'dropped\n');
  mkdirSync(folder);
  writeFileSync(join(folder, 'inside.cbl'), '');
  const session = await window.page.context().newCDPSession(window.page);
  const drag = (type: 'dragEnter' | 'dragOver' | 'drop', path: string, x = 300) =>
    session.send('Input.dispatchDragEvent', {
      type,
      x,
      y: 300,
      data: { items: [], files: [path], dragOperationsMask: 1 },
    });
  const cue = window.page.getByText('Drop to open');
  const dropping = async (path: string, endX = 300) => {
    await drag('dragEnter', path);
    await cue.waitFor();
    await drag('dragOver', path);
    await drag(endX < 0 ? 'dragOver' : 'drop', path, endX);
    await cue.waitFor({ state: 'detached' });
  };

  await dropping(file, -50);
  expect((await window.tabs()).join()).not.toContain(ODD_NAME);
  await dropping(file);
  await expect.poll(window.text(FIRST_ROW)).toBe('dropped');
  await dropping(folder);
  await expect.poll(async () => (await window.rows()).join('\n')).toContain('inside.cbl');
});

test('-CLIP on a running window edits the clipboard in a tab, and END puts the text back', async () => {
  const window = await openWindow({ 'a.txt': '' });
  await window.app.evaluate(({ clipboard }) => clipboard.writeText('old text'));
  await startAgain(window, ['-CLIP']);
  await expect.poll(window.title).toContain('Clipboard');
  await window.command('C old new;END');
  await expect.poll(window.title).toContain('a.txt');
  expect(await window.clipboard()).toBe('new text');
});

test.runIf(hasXclip).each([
  ['with xclip to hold it', {}],
  ['with no other program to hold it', { PATH: '/nowhere' }],
])('END closes a window that -CLIP started, and the text outlives it, %s', async (_name, variables) => {
  const { env } = greenbarIn('');
  const copy = (input: string) =>
    execFileSync('xclip', ['-selection', 'clipboard'], { env, input, stdio: ['pipe', 'ignore', 'ignore'] });
  copy('größe 日本\nsecond\n');
  const window = await startWindow(['-c'], { variables });
  await expect.poll(window.title).toContain('Clipboard');
  await expect.poll(window.text(FIRST_ROW)).toBe('größe 日本');
  await window.click(FIRST_ROW + 1, FIRST_CELL);
  await window.type('S');
  await window.ending(() => window.press('F3'));
  expect(execFileSync('xclip', ['-selection', 'clipboard', '-o'], { env }).toString()).toBe('größe 日本\nSecond\n');
  copy('');
});

test('-VIEW and -INIT hold for the file', async () => {
  const files = { 'a.txt': 'text\n', 'home/wide.json': '{ "version": 1, "lineNumberWidth": 8 }' };
  const window = await startWindow(['-WINE', '-nol', '-v', '-I', 'wide', 'a.txt'], { files });
  await expect.poll(async () => (await window.rows())[FIRST_ROW]).toBe('00000001 text');
  expect(await status(window)()).toContain('View');
});

test('-KEYMAP opens KEYMAP although no key is Enter', async () => {
  const keys = { Enter: '(Null)', NumpadEnter: '(Null)', ControlRight: '(Null)' };
  const window = await startWindow(['-K'], { files: { 'home/keymap.json': JSON.stringify({ version: 1, keys }) } });
  expect(await window.page.getByRole('dialog').textContent()).toMatch(/keymap/i);
});

test("the window's size and position come back", async () => {
  const bounds = { x: 40, y: 60, width: 700, height: 500 };
  const boundsOf = (window: Driver) => () =>
    window.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getBounds());
  const first = await openWindow({ 'a.txt': '' });
  await first.app.evaluate(({ BrowserWindow }, to) => BrowserWindow.getAllWindows()[0]!.setBounds(to), bounds);
  await expect.poll(boundsOf(first)).toEqual(bounds);
  await expect.poll(boundsOf(await first.restart())).toEqual(bounds);
});

test.skipIf(process.platform === 'win32')('--help, --version and a wrong flag are answered without a display', () => {
  const run = (flag: string) => {
    const { program, args, cwd, env } = greenbarIn(scratchFolder(), [flag]);
    return spawnSync(program, args, { cwd, env: { ...env, DISPLAY: '', WAYLAND_DISPLAY: '' }, encoding: 'utf8' });
  };
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('-BROWSE') });
  expect(run('--version')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Greenbar \d+\.\d+\.\d+\n$/) });
  expect(run('-BRWOSE')).toMatchObject({ status: 2, stderr: expect.stringContaining('did you mean -BROWSE?') });
});
