// Builds the unpacked app, and copies it out of the checkout to a path that needs quoting.

import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { hasDisplay, startVirtualDisplay } from '../../build/display.mjs';
import { isRoot, npm, root } from '../../build/project.mjs';
import { ensureDesktopTools } from '../../build/system-packages.mjs';
import { removeFolder } from '../support/folders';

declare module 'vitest' {
  interface ProvidedContext {
    unpacked: string;
  }
}

const arch = process.arch === 'x64' ? '' : `-${process.arch}`;
const LAYOUTS: Record<string, [folder: string, program: string]> = {
  linux: [`linux${arch}-unpacked`, 'greenbar'],
  win32: [`win${arch}-unpacked`, 'Greenbar.exe'],
  darwin: [`mac${arch}`, 'Greenbar.app/Contents/MacOS/Greenbar'],
};

export default async function setUp(project: TestProject) {
  if (process.platform === 'linux') ensureDesktopTools();
  mkdirSync(join(root, 'dist'), { recursive: true });
  writeFileSync(join(root, 'dist/left-over.js'), '');
  if (npm(['run', 'dist', '--', '--unpacked'], { cwd: root, stdio: 'inherit' }).status !== 0)
    throw new Error('npm run dist failed');

  const [folder, program] = LAYOUTS[process.platform]!;
  const official = join(root, 'release', folder);
  const unpacked = realpathSync(mkdtempSync(join(tmpdir(), 'greenbar $app ')));
  const built = existsSync(official) ? official : join(root, 'release/not-for-distribution', folder);
  cpSync(built, unpacked, { recursive: true, verbatimSymlinks: true });

  const display = hasDisplay() ? undefined : await startVirtualDisplay();
  const variables = display ? { DISPLAY: display.name } : {};
  project.provide('unpacked', unpacked);
  project.provide('electron', { program: join(unpacked, program), args: isRoot ? ['--no-sandbox'] : [], variables });
  return async () => {
    display?.stop();
    await removeFolder(unpacked);
  };
}
