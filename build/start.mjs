// npm start -- [FLAG]... [FILE]...

import { spawnSync } from 'node:child_process';
import { bundleWindow } from './bundle.mjs';
import { hasDisplay } from './display.mjs';
import { prepareElectron } from './electron.mjs';
import { ensurePackages } from './packages.mjs';
import { runScript, SetupError } from './project.mjs';

await runScript(async () => {
  ensurePackages();
  await bundleWindow();
  const electron = prepareElectron();
  const args = process.argv.slice(2);
  if (!hasDisplay() && !args.includes('--help') && !args.includes('--version')) {
    throw new SetupError(
      'There is no display to open a window on: neither DISPLAY nor WAYLAND_DISPLAY is set.\n' +
        'Start from a desktop, connect with `ssh -X`, or use a virtual display: xvfb-run -a npm start -- FILE',
    );
  }

  const { status, signal, error } = spawnSync(electron.program, [...electron.args, ...args], {
    // npm moves to the project's root; INIT_CWD is where the user typed the command.
    cwd: process.env.INIT_CWD,
    // Terminals inside other Electron programs set this, and it would make Electron a plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    stdio: 'inherit',
  });
  if (status === null) throw new SetupError(`Electron stopped: ${error?.message ?? signal}. See docs/install.md.`);
  return status;
});
