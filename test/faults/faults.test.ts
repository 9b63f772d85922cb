import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder, writeFiles } from '../support/folders';
import { killWhileSaving, killWhileTyping, prepare, timeSave } from './kills.mjs';

let rig: Awaited<ReturnType<typeof prepare>>;
beforeAll(async () => void (rig = await prepare()));
afterAll(() => rig.remove());

it('leaves a file wholly old or wholly new when killed in a save', async () => {
  const duration = await timeSave(rig);
  const results = await Promise.all([0.2, 0.5, 0.8].map((part) => killWhileSaving(rig, part * duration)));
  expect(results.map(({ outcome }) => outcome)).not.toContain('damaged');
});

it('recovers every key older than two seconds when killed in typing', async () => {
  const results = await Promise.all([1000, 60_000].map((lines) => killWhileTyping(rig, 3000, lines)));
  expect(results.map(({ outcome }) => outcome)).toEqual(['recovered', 'recovered']);
});

describe.runIf(process.platform === 'linux')('END, when its save fails', () => {
  const original = 'OLD\n'.repeat(20_000);
  let runner: string;

  beforeAll(() => {
    const contents = `if (process.getuid() === 0) process.setuid(65534); require('./electron/batch/main');`;
    runner = join(rig.root, 'batch.cjs');
    buildSync({ stdin: { contents, resolveDir: process.cwd() }, bundle: true, platform: 'node', outfile: runner });
  });

  /** `script` runs the editor as "$@", without privileges, on disk/data.txt. What it leaves there is copied out. */
  function expectKept(wrapper: string[], script: string, cause: string) {
    const folder = scratchFolder();
    writeFiles(folder, { 'data.txt': original, 'home/profiles/TXT.json': '{ "version": 1, "promptAtEnd": false }' });
    fs.mkdirSync(join(folder, 'disk'));
    fs.chmodSync(folder, 0o755);
    const editor = [
      process.execPath,
      runner,
      '--home',
      'home',
      '--keep-going',
      '--screen',
      '-c',
      'C ALL OLD NEW',
      '-c',
      'END',
    ];
    const [program, ...args] = [...wrapper, 'sh', '-c', `${script}; chmod 755 disk; cp -r disk after`, 'sh', ...editor];
    const { stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: 'utf8' });
    expect(stderr).toContain(cause);
    expect(stdout).toContain(' NEW');
    expect(fs.readdirSync(join(folder, 'after')).filter((name) => name.includes('greenbar'))).toEqual([]);
    expect(fs.readFileSync(join(folder, 'after/data.txt'), 'utf8') === original).toBe(true);
  }

  const canMount =
    process.getuid?.() === 0 && spawnSync('unshare', ['-m', 'mount', '-t', 'tmpfs', 'none', '/tmp']).status === 0;

  it.runIf(canMount)('keeps the tab and the file on a full disk', () => {
    const script = 'mount -t tmpfs -o size=128k none disk; cp data.txt disk; chown 65534 disk/*; "$@" disk/data.txt';
    expectKept(['unshare', '-m'], script, 'the disk is full');
  });

  it('keeps the tab and the file at a limit on the size of files', () => {
    const script = `cp data.txt disk; chmod 777 disk disk/*; (trap '' XFSZ; ulimit -f 8; "$@" disk/data.txt)`;
    expectKept([], script, 'larger than the system allows');
  });

  it('keeps the tab and the file without permission for the folder', () => {
    expectKept(
      [],
      'cp data.txt disk; chmod 666 disk/*; chmod 555 disk; TMPDIR=$PWD/disk "$@" disk/data.txt',
      'permission denied',
    );
  });
});
