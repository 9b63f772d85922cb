import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { npm, readJson, root, say, SetupError } from './project.mjs';

/** Installs the npm packages, unless each that the project names is there in the locked version. */
export function ensurePackages() {
  const locked = readJson('package-lock.json').packages;
  const installed = Object.keys(readJson('package.json').devDependencies).every((name) => {
    const folder = `node_modules/${name}`;
    if (!existsSync(join(root, folder, 'package.json'))) return false;
    return readJson(folder, 'package.json').version === locked[folder]?.version;
  });
  if (installed) return;

  say('Installing the npm packages.');
  const args = ['install', '--include=dev', '--no-save', '--no-audit', '--no-fund', '--loglevel=error'];
  if (npm(args, { cwd: root, stdio: ['ignore', 2, 2] }).status !== 0) {
    throw new SetupError('The npm packages could not be installed. The lines above say why.');
  }
}
