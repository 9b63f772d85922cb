import { homedir } from 'node:os';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Environment } from '../../shared/host';

function configurationFolder(platform: Environment['platform']): string {
  if (platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  const chosen = process.env.XDG_CONFIG_HOME;
  return chosen && isAbsolute(chosen) ? chosen : join(homedir(), '.config');
}

/** Settings live in `home`, else in GREENBAR_HOME, else in the platform's usual place. */
export function describeEnvironment(home?: string): Environment {
  const platform = process.platform === 'win32' || process.platform === 'darwin' ? process.platform : 'linux';
  return {
    platform,
    home: resolve(home || process.env.GREENBAR_HOME || join(configurationFolder(platform), 'greenbar')),
    programFolder: dirname((process.versions.electron ? undefined : process.argv[1]) ?? process.execPath),
    workingFolder: process.cwd(),
    variables: { ...process.env },
  };
}
