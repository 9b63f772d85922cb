// npm runs this to pack the project, to link it, and to install it from git. It also runs it after a plain install in a
// checkout, which needs no build.

import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildClean } from './clean-build.mjs';
import { root, runScript } from './project.mjs';

const { npm_command: command = '', npm_config_local_prefix: project, npm_config_global_prefix: prefix } = process.env;
const isGlobal = process.env.npm_config_global === 'true';
/** To install from git, npm runs a second npm in a scratch clone, and then this script once more. */
const isSecondNpm = process.env._PACOTE_NO_PREPARE_ !== undefined;

/**
 * The second npm inherits --global. It moves aside the folder that the first one is filling, and puts there a link to
 * the clone, which is about to be deleted.
 * @param {string} packages the folder of global packages
 */
function undoGlobalLink(packages) {
  const installed = join(packages, 'greenbar');
  if (!existsSync(installed) || realpathSync(installed) !== root) return;
  unlinkSync(installed);
  const aside = readdirSync(packages).find((name) => name.startsWith('.greenbar-'));
  if (aside) renameSync(join(packages, aside), installed);
  else mkdirSync(installed);
}

await runScript(async () => {
  const inCheckout = project !== undefined && realpathSync(project) === root && !isGlobal;
  if (isSecondNpm) {
    if (isGlobal && prefix) undoGlobalLink(join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules'));
  } else if (!inCheckout || ['pack', 'publish', 'link', 'run', 'run-script'].includes(command)) await buildClean();
  return 0;
});
