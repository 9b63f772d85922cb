// npm run build

import { bundleBatch, bundleWindow } from './bundle.mjs';
import { ensurePackages } from './packages.mjs';
import { runScript } from './project.mjs';

await runScript(async () => {
  ensurePackages();
  await Promise.all([bundleWindow(), bundleBatch()]);
  return 0;
});
