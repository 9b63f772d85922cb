import { writeSync } from 'node:fs';
import { app, dialog, Menu, screen } from 'electron';
import type { Launch } from '../shared/bridge';
import { Refusal } from '../shared/session/message';
import { callTable } from './calls';
import { handOverClipboard, keepClipboard, KEEPER_SWITCH } from './clipboard';
import { ownArguments, readCommandLine, USAGE } from './command-line';
import { EditorWindow } from './editor-window';
import { declareFileScheme } from './file-scheme';
import { claimHome, LaterStarts, standApart } from './instance';
import { offerLaunchers } from './launchers';
import { firstLook, storedLook, whenReadyWith } from './look';
import { emptyMenu } from './menu';
import { serveCalls } from './serve-calls';
import { describeEnvironment, portableHome, startingFolder } from './services/environment';
import { keepPlace, lastPlace } from './window-place';

const [STDOUT, STDERR] = [1, 2];
const BAD_USAGE = 2;

async function openWindow(launch: Launch): Promise<void> {
  const { home } = launch.environment;
  const starts = new LaterStarts();
  // Before the app is ready, this saves Electron from building its default menu.
  Menu.setApplicationMenu(null);
  declareFileScheme();
  // Without a listener Electron would quit before the clipboard is handed over.
  app.on('window-all-closed', () => undefined);
  const look = storedLook(launch.environment);
  await whenReadyWith(look);
  offerLaunchers(starts);

  const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  const { x, y, ...size } = lastPlace(home, screens);
  // A window that stands apart would hide the first one exactly.
  const window = new EditorWindow(launch.apart ? size : { x, y, ...size }, firstLook(look));
  starts.onArrival = () => window.raise();
  serveCalls(window.page, callTable(window, launch, starts));
  const loaded = window.load();
  // The page's process starts meanwhile.
  Menu.setApplicationMenu(emptyMenu());
  await loaded;

  const place = await window.closed;
  app.releaseSingleInstanceLock();
  await Promise.allSettled([handOverClipboard(), keepPlace(home, place)]);
  app.quit();
}

/** It ends the process before Chromium looks for a display, so that it works without one. */
function answer(text: string, stream: number, status: number): never {
  try {
    writeSync(stream, text);
  } catch {
    // On Windows a program that was started from a shortcut has no streams.
  }
  process.exit(status);
}

async function start(): Promise<void> {
  const args = ownArguments(process.argv, process.defaultApp);
  if (args[0] === KEEPER_SWITCH) {
    standApart();
    return keepClipboard();
  }
  const environment = describeEnvironment(process.defaultApp ? undefined : portableHome(process));
  const { request, newWindow, settingsFile, query } = readCommandLine(args, environment);
  if (query) answer(query === 'help' ? USAGE : `Greenbar ${app.getVersion()}\n`, STDOUT, 0);
  const standing = newWindow ? standApart() : claimHome(environment.home, request);
  if (standing === 'passed on') return app.exit(0);
  const workingFolder = startingFolder(environment);
  await openWindow({
    environment: { ...environment, settingsFile, workingFolder },
    request,
    apart: standing === 'apart',
  });
}

start().catch((error: unknown) => {
  const isUsage = error instanceof Refusal;
  const text = isUsage ? `${error.message}\ngreenbar --help lists the flags.` : String(error);
  // A shortcut on Windows has no terminal to show it.
  if (!isUsage || process.platform === 'win32') dialog.showErrorBox('Greenbar could not start', text);
  answer(`greenbar: ${text}\n`, STDERR, isUsage ? BAD_USAGE : 1);
});
