import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { findElectron } from '../../build/electron.mjs';
import { root } from '../../build/project.mjs';
import { openWindow } from '../e2e/driver';
import { scratchFolder, writeFiles } from '../support/folders';
import { desktopIn } from './desktop';

const unpacked = inject('unpacked');
const resources = join(unpacked, process.platform === 'darwin' ? 'Greenbar.app/Contents/Resources' : 'resources');

test('colouring, HELP and DIFF load from the package', async () => {
  const window = await openWindow({ 'tally.py': '# one\n' });
  const { page } = window;
  expect(page.url()).toContain('app.asar');
  await expect.poll(() => page.locator('[data-token=comment]').allTextContents()).toEqual(['# one']);
  await window.command('HELP SORT');
  await page.getByRole('dialog', { name: 'Help' }).getByRole('heading', { name: 'SORT primary command' }).waitFor();
  await window.press('Escape');
  await window.command("CHANGE R'o.e' two; DIFF");
  await page.getByRole('dialog', { name: 'Differences' }).getByText('Difference 1 of 1').waitFor();
});

test.runIf(existsSync(join(root, 'node_modules/keytar/build/Release/keytar.node')))('the app can load keytar', () => {
  const main = JSON.stringify(join(resources, 'app.asar/dist/main.cjs'));
  const script = `typeof require('node:module').createRequire(${main})('keytar').getPassword`;
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const { stdout, stderr } = spawnSync(inject('electron').program, ['-p', script], { env, encoding: 'utf8' });
  expect(stdout.trim(), stderr).toBe('function');
});

test('the package has the licences of what is bundled, and nothing of an earlier build', () => {
  const licences = readFileSync(join(resources, 'THIRD-PARTY-LICENCES.txt'), 'utf8');
  for (const name of ['monaco-editor', 'zod', 'chokidar', 'readdirp', 'JetBrains Mono'])
    expect(licences).toContain(`=\n${name} `);
  const archive = readFileSync(join(resources, 'app.asar'));
  expect([archive.includes('"main.cjs"'), archive.includes('"left-over.js"')]).toEqual([true, false]);
});

test('on any Electron but the official one, the build says so', () => {
  expect(existsSync(join(unpacked, 'NOT-FOR-DISTRIBUTION.txt'))).toBe(!findElectron().isOfficial);
});

describe('greenbar-batch', () => {
  const onWindows = process.platform === 'win32';
  const launcher = join(process.platform === 'darwin' ? resources : unpacked, 'greenbar-batch');

  function run(folder: string, program: string, args: string[], home: string | undefined = join(folder, 'home')) {
    const env = { ...process.env, GREENBAR_HOME: home, DISPLAY: undefined };
    const options = { cwd: folder, env, encoding: 'utf8' } as const;
    if (!onWindows) return spawnSync(program, args, options);
    return spawnSync([`${program}.cmd`, ...args].map((word) => `"${word}"`).join(' '), { ...options, shell: true });
  }

  test('edits a file without a display, and gives its exit status', () => {
    const folder = scratchFolder();
    writeFiles(folder, { 'pay roll.txt': ['old'] });
    expect(run(folder, launcher, ['-c', "CHANGE R'o.d' new", '-c', 'SAVE', 'pay roll.txt'])).toMatchObject({
      status: 0,
    });
    expect(readFileSync(join(folder, 'pay roll.txt'), 'utf8')).toBe('new\n');
    expect(run(folder, launcher, ['-c', 'NONSENSE', 'pay roll.txt']).status).toBe(1);
  });

  test.runIf(process.platform === 'linux')(
    "works through a link, in a portable copy's home, and starts programs as usual",
    () => {
      const [folder, home] = [scratchFolder(), join(unpacked, 'GreenbarConfig')];
      mkdirSync(home);
      onTestFinished(() => rmSync(home, { recursive: true }));
      writeFiles(folder, { 'a.txt': ['a'] });
      symlinkSync(launcher, join(folder, 'link'));
      const { stdout } = run(folder, join(folder, 'link'), ['-c', 'CAPS ON', '-c', 'CMD env', 'a.txt'], '');
      expect(stdout).toContain('PATH=');
      expect(stdout).not.toContain('ELECTRON_RUN_AS_NODE');
      expect(readdirSync(join(home, 'profiles'))).toContain('TXT.json');
    },
  );
});

describe.runIf(process.platform === 'linux')('on a Linux desktop', () => {
  function withLaunchers(variables = {}) {
    const folder = scratchFolder();
    const desktop = desktopIn(folder, variables);
    expect(desktop.run(join(unpacked, 'desktop/add-to-desktop'))).toMatchObject({ status: 0 });
    const entry = (name: string) => join(folder, 'share/applications', name);
    const launch = (name: string, ...files: string[]) =>
      spawnSync('gio', ['launch', entry(name), ...files], { cwd: folder, env: desktop.env, stdio: 'ignore' });
    return { ...desktop, folder, entry, launch };
  }

  test('the entries are valid, and JCL files belong to Greenbar', () => {
    const { folder, entry, run } = withLaunchers();
    const entries = ['greenbar.desktop', 'greenbar-clip.desktop'];
    const shipped = entries.map((name) => join(unpacked, 'desktop', name));
    expect(run('desktop-file-validate', ...entries.map(entry), ...shipped)).toMatchObject({ status: 0, stdout: '' });
    writeFiles(folder, { 'pay.jcl': ['//PAY JOB'] });
    expect(run('gio', 'info', '-a', 'standard::content-type', 'pay.jcl').stdout).toContain('text/x-jcl');
    expect(run('gio', 'mime', 'text/x-jcl').stdout).toContain('greenbar.desktop');
  });

  test('the entry opens a file, which is edited and saved', async () => {
    const { folder, launch, finishWith, file } = withLaunchers();
    writeFiles(folder, { 'pay roll.cbl': ['       MOVE OLD TO TOTAL.'] });
    launch('greenbar.desktop', 'pay roll.cbl');
    await finishWith('pay roll.cbl', 'CHANGE OLD NEW; SAVE; EXIT');
    expect(file('pay roll.cbl')).toBe('       MOVE NEW TO TOTAL.\n');
  });

  test('the other entry edits the clipboard, and a portable copy keeps its settings beside itself', async () => {
    const home = join(unpacked, 'GreenbarConfig');
    mkdirSync(home);
    const { launch, finishWith } = withLaunchers({ GREENBAR_HOME: undefined });
    launch('greenbar-clip.desktop');
    await finishWith('Clipboard', 'CANCEL');
    await expect.poll(() => readdirSync(home)).toContain('window.json');
  });
});
