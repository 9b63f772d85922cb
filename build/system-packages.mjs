// What Electron and the window tests need of a Linux system.

import { spawnSync } from 'node:child_process';
import { isRoot, say, SetupError } from './project.mjs';

/** With what they depend on, these hold every library that Electron links to. */
const LIBRARY_PACKAGES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1'];

/** @param {string} program */
export function ensureLibraries(program) {
  const missing = missingLibraries(program);
  if (missing.length === 0) return;
  install(LIBRARY_PACKAGES, `Electron needs system libraries that are missing: ${missing.join(', ')}.`);
  const left = missingLibraries(program);
  if (left.length > 0) throw new SetupError(`These system libraries are still missing: ${left.join(', ')}.`);
}

export function ensureXvfb() {
  if (!hasProgram('Xvfb')) install(['xvfb', 'xauth'], 'With no display the window tests need Xvfb, which is missing.');
}

/** What the tests of the packages check a desktop entry with, start it with, and type with. */
export function ensureDesktopTools() {
  const missing = ['desktop-file-validate', 'update-mime-database', 'gio', 'xdotool'].filter(
    (name) => !hasProgram(name),
  );
  if (missing.length === 0) return;
  const packages = ['desktop-file-utils', 'shared-mime-info', 'libglib2.0-bin', 'xdotool'];
  install(packages, `The tests of the packages need programs that are missing: ${missing.join(', ')}.`);
}

/** @param {string} program */
function missingLibraries(program) {
  const listing = spawnSync('ldd', [program], { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } }).stdout ?? '';
  return [...new Set(listing.match(/\S+(?= => not found)/g))];
}

/** @param {string} name */
function hasProgram(name) {
  return spawnSync(name, ['-help'], { stdio: 'ignore' }).error === undefined;
}

/**
 * @param {string[]} packages Debian's names
 * @param {string} need why they are wanted
 */
function install(packages, need) {
  if (!hasProgram('apt-get')) {
    throw new SetupError(`${need}\nInstall what your system has for Debian's ${packages.join(', ')}.`);
  }
  if (!isRoot) {
    const line = `sudo apt-get update && sudo apt-get install -y ${packages.map(currentName).join(' ')}`;
    throw new SetupError(`${need}\nRun this, then try again:\n\n    ${line}\n`);
  }
  say(`${need} Installing ${packages.join(', ')}.`);
  aptGet(['update']);
  if (!aptGet(['install', '-y', '--no-install-recommends', ...packages.map(currentName)])) {
    throw new SetupError('apt-get could not install them. The lines above say why.');
  }
}

/**
 * Debian 13 and Ubuntu 24.04 added "t64" to the names of some libraries.
 * @param {string} name
 */
function currentName(name) {
  return spawnSync('apt-cache', ['show', `${name}t64`], { stdio: 'ignore' }).status === 0 ? `${name}t64` : name;
}

/** @param {string[]} args */
function aptGet(args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync('apt-get', ['-qq', ...args], { env, stdio: ['ignore', 2, 2] }).status === 0;
}
