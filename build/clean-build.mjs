import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleBatch, bundleWindow } from './bundle.mjs';
import { bundledLicences } from './licences.mjs';
import { ensurePackages } from './packages.mjs';
import { root } from './project.mjs';

export const LICENCES = join(root, 'dist/THIRD-PARTY-LICENCES.txt');

/** Makes dist/ fit to be shipped. Other builds leave old files there, which a window that is open may yet load. */
export async function buildClean() {
  ensurePackages();
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  await Promise.all([bundleWindow(), bundleBatch()]);
  writeFileSync(LICENCES, bundledLicences());
}
