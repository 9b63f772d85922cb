// The licences of the npm packages whose code is in the bundles.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './project.mjs';

const SOURCES = ['shared', 'electron', 'renderer'];
const IMPORTED_PACKAGE = /(?:\bfrom |\bimport[ (]|\brequire\()'((?:@[\w.-]+\/)?\w[\w.-]*)/g;
const NOTICE_FILE = /^(licen[cs]e|notice|copying|thirdpartynotices)/i;

function importedPackages() {
  const files = SOURCES.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => join(root, folder, name)),
  );
  const imported = new Set(
    files.flatMap((file) => Array.from(readFileSync(file, 'utf8').matchAll(IMPORTED_PACKAGE), (match) => match[1])),
  );
  return Object.keys(readJson('package.json').devDependencies).filter((name) => imported.has(name));
}

/** Their folders from the root, and those of all that they depend on. */
function bundledFolders() {
  const folders = new Set(importedPackages().map((name) => join('node_modules', name)));
  for (const folder of folders) {
    for (const name of Object.keys(readJson(folder, 'package.json').dependencies ?? {})) {
      const nested = join(folder, 'node_modules', name);
      folders.add(existsSync(join(root, nested)) ? nested : join('node_modules', name));
    }
  }
  return [...folders].sort();
}

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = readJson(folder, 'package.json');
  const files = readdirSync(join(root, folder)).filter((file) => NOTICE_FILE.test(file));
  const texts = files.map((file) => readFileSync(join(root, folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

export function bundledLicences() {
  const font = `JetBrains Mono (OFL-1.1)\n\n${readFileSync(join(root, 'assets/fonts/OFL.txt'), 'utf8')}`;
  const notices = ['Greenbar holds the work of these projects.', ...bundledFolders().map(noticeOf), font];
  return notices.join(`\n\n${'='.repeat(80)}\n`);
}
