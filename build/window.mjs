import { spawnSync } from 'node:child_process';
import { hasDisplay } from './display.mjs';
import { prepareElectron } from './electron.mjs';
import { SetupError } from './project.mjs';

/**
 * Runs what is in dist/ with this script's arguments.
 * @param {string} command how the user started it
 * @param {string} [folder] where relative names start
 * @returns {number} the exit status
 */
export function runWindow(command, folder) {
  const electron = prepareElectron();
  const args = process.argv.slice(2);
  if (!hasDisplay() && !args.includes('--help') && !args.includes('--version')) {
    throw new SetupError(
      'There is no display to open a window on: neither DISPLAY nor WAYLAND_DISPLAY is set.\n' +
        `Start from a desktop, connect with \`ssh -X\`, or use a virtual display: xvfb-run -a ${command} FILE`,
    );
  }

  const { status, signal, error } = spawnSync(electron.program, [...electron.args, ...args], {
    cwd: folder,
    // Terminals inside other Electron programs set this, and it would make Electron a plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    stdio: 'inherit',
  });
  if (status === null) throw new SetupError(`Electron stopped: ${error?.message ?? signal}. See docs/install.md.`);
  return status;
}
