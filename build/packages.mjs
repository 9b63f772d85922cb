import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { npm, readJson, root, say, SetupError } from './project.mjs';

// The npm that runs this script passes its own settings on, and it may be installing globally or only pretending to.
const INSTALL = ['install', '--global=false', '--dry-run=false', '--include=dev', '--no-save'];
const QUIETLY = ['--no-audit', '--no-fund', '--loglevel=error'];

/**
 * Installs the npm packages, unless each that package.json names is there in the locked version.
 * @param {string} [project] the folder of that file, from the root
 */
export function ensurePackages(project = '.') {
  const locked = readJson(project, 'package-lock.json').packages;
  const { dependencies, devDependencies } = readJson(project, 'package.json');
  const installed = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    if (!existsSync(join(root, project, folder, 'package.json'))) return false;
    return readJson(project, folder, 'package.json').version === locked[folder]?.version;
  });
  if (installed) return;

  say(`Installing the npm packages${project === '.' ? '' : ` of ${project}`}.`);
  if (npm([...INSTALL, '--prefix=.', ...QUIETLY], { cwd: join(root, project), stdio: ['ignore', 2, 2] }).status !== 0) {
    throw new SetupError('The npm packages could not be installed. The lines above say why.');
  }
}
