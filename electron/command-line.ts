import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Environment } from '../shared/host';
import type { StartRequest } from '../shared/launch/request';
import { nearest, Refusal, suggestion } from '../shared/session/message';

export const USAGE = `Usage: greenbar [FLAG]... [FILE... [.PROFILE]]...

Opens files and folders, in the window that is running if there is one.
A .PROFILE is used for the files before it.

  -BROWSE       open the files so that their text can't be changed
  -VIEW         open them so that it can be changed but not saved
  -CLIP         edit the clipboard; END puts the text back
  -INIT NAME    take the settings from NAME.json in the home folder, or from a path
  -KEYMAP       start in KEYMAP, which works whatever the keys are mapped to
  -WINE         accepted for old shortcuts
  -NOLOOP       accepted for old shortcuts
  --new-window  start a separate window
  --help        print this text
  --version     print the version
  --            take all that follows for file names

A flag with one dash may be in either case, and cut down to one letter.
`;

const SHORT_FLAGS = ['-BROWSE', '-VIEW', '-CLIP', '-INIT', '-KEYMAP', '-WINE', '-NOLOOP'] as const;
const LONG_FLAGS = ['--new-window', '--help', '--version'] as const;
const FLAGS = [...SHORT_FLAGS, ...LONG_FLAGS];
type Flag = (typeof FLAGS)[number];

/** Chromium and Node have too many switches to list, but nearly all have a value or several words. macOS adds -psn. */
const RUNTIME_SWITCH = /^--(\w+[-=]|inspect$|headless$)|^-psn_/;
const PROFILE = /^\.[^./\\]+$/;

interface CommandLine {
  readonly request: StartRequest;
  readonly newWindow: boolean;
  readonly settingsFile: string | undefined;
  /** What to print, instead of starting. */
  readonly query: 'help' | 'version' | undefined;
}

type Folders = Pick<Environment, 'home' | 'workingFolder'>;

/** Undefined for a switch that is not Greenbar's. */
function flagNamed(argument: string): Flag | undefined {
  const upper = argument.toUpperCase();
  const flag =
    SHORT_FLAGS.find((name) => name.startsWith(upper) || `-${name}` === upper) ??
    LONG_FLAGS.find((name) => name === argument.toLowerCase());
  if (flag || (RUNTIME_SWITCH.test(argument) && !nearest(argument, LONG_FLAGS))) return flag;
  throw new Refusal(`${argument} is not a flag of Greenbar${suggestion(argument, FLAGS)}`);
}

function settingsPath(name: string | undefined, { home, workingFolder }: Folders): string {
  if (!name || name.startsWith('-')) throw new Refusal('-INIT needs the name of a settings file after it');
  return /[/\\]/.test(name) ? resolve(workingFolder, name) : join(home, `${name.replace(/\.json$/i, '')}.json`);
}

/** Some desktops name a file by its URL. */
function pathOf(name: string, workingFolder: string): string {
  return resolve(workingFolder, /^file:\/\/(localhost)?\//.test(name) ? fileURLToPath(name) : name);
}

/** A name such as `.COBOL` is a profile if it follows a file, and no file has that name. */
function addName(files: StartRequest['files'], name: string, workingFolder: string): void {
  const path = pathOf(name, workingFolder);
  const waiting = PROFILE.test(name) && !existsSync(path) ? files.filter(({ profile }) => !profile) : [];
  for (const file of waiting) file.profile = name.slice(1);
  if (waiting.length === 0) files.push({ path });
}

/** When Electron runs the program from source, its first argument that is not a switch is the program's folder. */
export function ownArguments(argv: readonly string[], fromSource: boolean): string[] {
  const folder = fromSource ? argv.findIndex((argument, i) => i > 0 && !argument.startsWith('-')) : 0;
  return argv.slice(folder + 1);
}

export function readCommandLine(args: readonly string[], folders: Folders): CommandLine {
  const { workingFolder } = folders;
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const flags = new Set<Flag>();
  const files: StartRequest['files'] = [];
  let settingsFile: string | undefined;
  const words = args.slice(0, end).values();
  for (const word of words) {
    if (/^-./.test(word)) {
      const flag = flagNamed(word);
      if (flag) flags.add(flag);
      if (flag === '-INIT') settingsFile = settingsPath(words.next().value, folders);
    } else if (word !== '') addName(files, word, workingFolder);
  }
  for (const name of args.slice(end + 1)) files.push({ path: resolve(workingFolder, name) });
  if (flags.has('-BROWSE') && flags.has('-VIEW')) throw new Refusal("-BROWSE and -VIEW can't be used together");
  const mode = flags.has('-BROWSE') ? 'browse' : flags.has('-VIEW') ? 'view' : 'edit';
  return {
    request: { files, mode, clip: flags.has('-CLIP'), keymap: flags.has('-KEYMAP') },
    // A running window has read its settings already.
    newWindow: flags.has('--new-window') || settingsFile !== undefined,
    settingsFile,
    query: flags.has('--help') ? 'help' : flags.has('--version') ? 'version' : undefined,
  };
}

/** For a separate window that has this one's settings. */
export function argumentsToOpen(path: string, mode: StartRequest['mode'], settingsFile: string | undefined): string[] {
  const flags = mode === 'edit' ? [] : [`-${mode.toUpperCase()}`];
  return ['--new-window', ...flags, ...(settingsFile === undefined ? [] : ['-INIT', settingsFile]), '--', path];
}
