// npm runs this to pack the project, to link it, and to install it from git. It also runs it after a plain install in a
// checkout, which needs no build.

import { realpathSync } from 'node:fs';
import { buildClean } from './clean-build.mjs';
import { root, runScript } from './project.mjs';

const { npm_command: command = '', npm_config_local_prefix: project, npm_config_global: global } = process.env;
const inCheckout = project !== undefined && realpathSync(project) === root && global !== 'true';

await runScript(async () => {
  if (!inCheckout || ['pack', 'publish', 'link', 'run', 'run-script'].includes(command)) await buildClean();
  return 0;
});
