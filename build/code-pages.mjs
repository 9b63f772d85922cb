// Writes shared/codec/code-pages.json from glibc's iconv: for each page, the characters of bytes 0 to 255.

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const ebcdicPages = ['037', 273, 277, 278, 280, 284, 285, 297, 500, 871, 1047];
for (let page = 1140; page <= 1149; page++) ebcdicPages.push(page);

/** @param {string} page @param {number} byte */
function characterOf(page, byte) {
  const run = spawnSync('iconv', ['-f', page, '-t', 'UTF-8'], { input: Uint8Array.of(byte) });
  if (run.error) throw run.error;
  if (run.status === 0) return run.stdout.toString();
  // Windows maps the five bytes that 1252 leaves unassigned to the control characters of the same number.
  if (page === 'CP1252') return String.fromCharCode(byte);
  throw new Error(`iconv has no character for byte ${byte} of ${page}`);
}

/** @param {string} page */
function charactersOf(page) {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const run = spawnSync('iconv', ['-f', page, '-t', 'UTF-8'], { input: bytes });
  const characters = run.status === 0 ? run.stdout.toString() : [...bytes].map((b) => characterOf(page, b)).join('');
  if (new Set(characters).size !== 256) throw new Error(`${page} does not map 256 bytes to 256 characters`);
  return characters;
}

const pages = Object.fromEntries([
  ['ANSI', charactersOf('CP1252')],
  ...ebcdicPages.map((page) => [`IBM-${page}`, charactersOf(`IBM${page}`)]),
]);
const json = JSON.stringify(pages, null, 2).replace(
  /[\x7f-\xa0\xad]/g,
  (unseen) => `\\u${unseen.charCodeAt(0).toString(16).padStart(4, '0')}`,
);
writeFileSync(new URL('../shared/codec/code-pages.json', import.meta.url), `${json}\n`);
