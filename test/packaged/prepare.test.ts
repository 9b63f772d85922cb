import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { npm, root } from '../../build/project.mjs';
import { scratchFolder, writeFiles } from '../support/folders';

/** A repository with the real prepare script, and a build that takes no time. */
function repository() {
  const folder = scratchFolder();
  const scripts = { prepare: 'node build/prepare.mjs' };
  writeFiles(folder, {
    'package.json': JSON.stringify({ name: 'greenbar', version: '1.0.0', files: ['built'], scripts }),
    'build/clean-build.mjs': `import fs from 'node:fs'; export const buildClean = () => fs.writeFileSync('built', '');`,
  });
  for (const name of ['build/prepare.mjs', 'build/project.mjs']) cpSync(join(root, name), join(folder, name));
  for (const command of ['init -q', 'add .', '-c user.name=test -c user.email=test@example.com commit -qm test'])
    execFileSync('git', command.split(' '), { cwd: folder });
  return folder;
}

function install(cwd: string, ...args: string[]) {
  return npm(['install', '--offline', '--loglevel=error', ...args], { cwd, stdio: ['ignore', 'ignore', 2] }).status;
}

describe.skipIf(process.platform === 'win32')('npm install', () => {
  test('builds nothing in a checkout', () => {
    const folder = repository();
    expect([install(folder), existsSync(join(folder, 'built'))]).toEqual([0, false]);
  });

  test('from a git URL with --global leaves a built copy, not a link to a clone that is gone', () => {
    const prefix = scratchFolder();
    expect(install(prefix, '--global', '--prefix', prefix, `git+${pathToFileURL(repository()).href}`)).toBe(0);
    expect(existsSync(join(prefix, 'lib/node_modules/greenbar/built'))).toBe(true);
  });
});
