// npm test -- [arguments for vitest]

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { bundleBatch } from './bundle.mjs';
import { ensurePackages } from './packages.mjs';
import { root, runScript } from './project.mjs';

await runScript(async () => {
  ensurePackages();
  // The window, Electron and a display are prepared by test/e2e/set-up.ts, only when a window test is to run.
  await bundleBatch();
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  const args = [vitest, 'run', ...process.argv.slice(2)];
  return spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 1;
});
