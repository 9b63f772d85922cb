import { resolve } from 'node:path';

/**
 * The files to open, as absolute paths. Arguments that begin with `--` are Chromium's, up to a lone `--`.
 * When Electron runs the program from source, the first other argument is the program's folder.
 */
export function filesOnCommandLine(argv: readonly string[], fromSource: boolean, workingFolder: string): string[] {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const names = argv.slice(1, end).filter((argument) => !argument.startsWith('--'));
  return [...names.slice(fromSource ? 1 : 0), ...argv.slice(end + 1)].map((name) => resolve(workingFolder, name));
}
