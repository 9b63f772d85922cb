import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { npm, root } from '../../build/project.mjs';
import { scratchFolder, writeFiles } from '../support/folders';
import { desktopIn } from './desktop';

test.runIf(process.platform === 'linux')("installed from npm pack's file, both commands edit a file", async () => {
  const folder = scratchFolder();
  const succeeds = (cwd: string, ...args: string[]) =>
    expect(npm([...args, '--loglevel=error'], { cwd, stdio: ['ignore', 'ignore', 'inherit'] }).status).toBe(0);
  succeeds(root, 'pack', '--pack-destination', folder);
  const archive = join(folder, readdirSync(folder)[0]!);
  succeeds(folder, 'install', '--global', '--prefix', folder, '--prefer-offline', '--ignore-scripts', archive);

  writeFiles(folder, { 'pay.jcl': ['//ONE JOB'] });
  const { env, run, finishWith, file } = desktopIn(folder);
  run(join(folder, 'bin/greenbar-batch'), '-c', 'CHANGE ONE TWO', '-c', 'SAVE', 'pay.jcl');
  expect(file('pay.jcl')).toBe('//TWO JOB\n');

  // The first start gets Electron.
  expect(run(join(folder, 'bin/greenbar'), '--version').stdout).toMatch(/^Greenbar \d/m);
  const ended = once(spawn(join(folder, 'bin/greenbar'), ['pay.jcl'], { cwd: folder, env, stdio: 'ignore' }), 'exit');
  await finishWith('pay.jcl', 'CHANGE TWO SIX; SAVE; EXIT');
  expect([file('pay.jcl'), await ended]).toEqual(['//SIX JOB\n', [0, null]]);
});
