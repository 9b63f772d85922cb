import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import type { Environment } from '../../shared/host';

const PORTABLE_HOME = 'GreenbarConfig';

type Running = Pick<NodeJS.Process, 'execPath' | 'env'>;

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
    variables: { ...(platform === 'win32' && inCapitals(process.env)), ...process.env },
  };
}

/** Windows ignores letter case in these names, and has `Path` where a macro asks for PATH. */
function inCapitals(variables: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name.toUpperCase(), value]));
}

/**
 * The AppImage or portable .exe that has unpacked this program, into a folder that goes when it ends. The variables may
 * also have come down from another program of the kind.
 */
export function wrapperOf({ execPath, env }: Running): string | undefined {
  if (env.APPDIR && execPath.startsWith(env.APPDIR)) return env.APPIMAGE;
  const isOwn = env.PORTABLE_EXECUTABLE_APP_FILENAME?.toLowerCase() === basename(execPath, '.exe').toLowerCase();
  return isOwn ? env.PORTABLE_EXECUTABLE_FILE : undefined;
}

/** The home folder beside a packaged program: if the user has made it, and always for the portable .exe. */
export function portableHome(running: Running): string | undefined {
  if (running.env.GREENBAR_HOME) return undefined;
  const wrapper = wrapperOf(running);
  const program = wrapper ?? running.execPath.replace(/(?<=\.app)[\\/]Contents[\\/]MacOS[\\/]\w+$/, '');
  const home = join(dirname(program), PORTABLE_HOME);
  return /\.exe$/i.test(wrapper ?? '') || existsSync(home) ? home : undefined;
}

/** A desktop starts a program in the program's own folder, or on macOS in the root, where nobody keeps their work. */
export function startingFolder({ platform, programFolder, workingFolder }: Environment): string {
  const isDesktops = workingFolder === programFolder || (platform === 'darwin' && workingFolder === '/');
  return isDesktops ? homedir() : workingFolder;
}
