// npm start -- [FLAG]... [FILE]...

import { bundleWindow } from './bundle.mjs';
import { ensurePackages } from './packages.mjs';
import { runScript } from './project.mjs';
import { runWindow } from './window.mjs';

await runScript(async () => {
  ensurePackages();
  await bundleWindow();
  // npm moves to the project's root; INIT_CWD is where the user typed the command.
  return runWindow('npm start --', process.env.INIT_CWD);
});
