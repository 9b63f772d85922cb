import { mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeEnvironment, portableHome, startingFolder } from '../../../electron/services/environment';
import { scratchFolder } from '../../support/folders';

const UNPACKED = join('/scratch', 'unpacked');

test.each<[string, (drive: string) => Parameters<typeof portableHome>[0]]>([
  ['an unpacked copy', (drive) => ({ execPath: join(drive, 'greenbar'), env: {} })],
  ['a Mac application', (drive) => ({ execPath: join(drive, 'Greenbar.app/Contents/MacOS/Greenbar'), env: {} })],
  [
    'an AppImage',
    (drive) => ({
      execPath: join(UNPACKED, 'greenbar'),
      env: { APPDIR: UNPACKED, APPIMAGE: join(drive, 'G.AppImage') },
    }),
  ],
])('%s is portable once GreenbarConfig lies beside it, unless GREENBAR_HOME is set', (_kind, runningOn) => {
  const drive = scratchFolder();
  const running = runningOn(drive);
  expect(portableHome(running)).toBeUndefined();
  mkdirSync(join(drive, 'GreenbarConfig'));
  expect(portableHome(running)).toBe(join(drive, 'GreenbarConfig'));
  expect(portableHome({ ...running, env: { ...running.env, GREENBAR_HOME: drive } })).toBeUndefined();
});

test('the portable .exe always keeps its settings beside itself, but a Greenbar that another one started does not', () => {
  const startedBy = (name: string) =>
    portableHome({
      execPath: join(UNPACKED, 'Greenbar.exe'),
      env: { PORTABLE_EXECUTABLE_APP_FILENAME: name, PORTABLE_EXECUTABLE_FILE: join('/stick', 'portable.exe') },
    });
  expect(startedBy('greenbar')).toBe(join('/stick', 'GreenbarConfig'));
  expect(startedBy('terminal')).toBeUndefined();
});

test.each([
  ['win32', 'C:\\Greenbar', homedir()],
  ['win32', 'C:\\data', 'C:\\data'],
  ['darwin', '/', homedir()],
  ['linux', '/', '/'],
] as const)('started on %s in %s, the File Manager shows a folder of use', (platform, workingFolder, shown) => {
  const environment = { ...describeEnvironment(), platform, workingFolder, programFolder: 'C:\\Greenbar' };
  expect(startingFolder(environment)).toBe(shown);
});
