import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Electron still writes after its window has gone. A retry of `rmSync` would not list the folder again, as this does. */
export function removeFolder(folder: string) {
  return rm(folder, { recursive: true, force: true, maxRetries: 10 });
}

/** A folder that goes when the running test ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'greenbar-')));
  onTestFinished(() => removeFolder(folder));
  return folder;
}

/** Each file is its lines, or its exact text or bytes. */
export type Files = Record<string, string[] | string | Uint8Array>;

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, Array.isArray(content) ? content.map((line) => `${line}\n`).join('') : content);
  }
}
