// One window for each home folder takes the files of later starts. Any other window stands apart.

import { lstatSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { app } from 'electron';
import { PLAIN_START, startRequestSchema, type StartRequest } from '../shared/launch/request';

/** Chromium passes on at most 32 KiB, which holds the command line as well as the request. */
const LONGEST_MESSAGE = 24_000;

type Standing = 'first' | 'apart' | 'passed on';

/** Two processes must not share Chromium's profile. Nothing of the user's is in it, so a scratch one will do. */
export function standApart(): 'apart' {
  const profile = mkdtempSync(join(tmpdir(), 'greenbar-chromium-'));
  app.setPath('userData', profile);
  app.on('quit', () => {
    try {
      rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // Windows keeps the files that Chromium still has open.
    }
  });
  return 'apart';
}

/** Electron also answers "taken" when it could not make the lock, as on a drive without symbolic links. */
function isLocked(profile: string): boolean {
  const lock = join(profile, process.platform === 'win32' ? 'lockfile' : 'SingletonLock');
  return lstatSync(lock, { throwIfNoEntry: false }) !== undefined;
}

/** Becomes the home folder's first window, or passes the request on to that. */
export function claimHome(home: string, request: StartRequest): Standing {
  // On its way Chromium trims the blanks beside each zero byte, which spoils any text that is not Latin-1.
  const message = Buffer.from(JSON.stringify(request)).toString('base64');
  if (Buffer.byteLength(message + process.argv.join(' ')) > LONGEST_MESSAGE) return standApart();
  const profile = join(home, 'chromium');
  try {
    mkdirSync(profile, { recursive: true });
  } catch {
    return standApart();
  }
  app.setPath('userData', profile);
  if (app.requestSingleInstanceLock({ message })) return 'first';
  return isLocked(profile) ? 'passed on' : standApart();
}

function requestIn(data: unknown): StartRequest {
  try {
    const { message } = data as { message: string };
    return startRequestSchema.parse(JSON.parse(Buffer.from(message, 'base64').toString()));
  } catch {
    // It comes from another version of Greenbar, and can still raise the window.
    return PLAIN_START;
  }
}

/** The requests of later starts, which wait here until the page asks for them. */
export class LaterStarts {
  private readonly waiting: StartRequest[] = [];
  private wake: (() => void) | undefined;
  onArrival: (() => void) | undefined;

  /** macOS sends the files that the program was started for before the app is ready. */
  constructor() {
    app.on('second-instance', (_event, _argv, _folder, data) => this.add(requestIn(data)));
    app.on('open-file', (event, path) => {
      event.preventDefault();
      this.add({ ...PLAIN_START, files: [{ path }] });
    });
    app.on('activate', () => this.onArrival?.());
  }

  async next(): Promise<StartRequest> {
    for (;;) {
      const request = this.waiting.shift();
      if (request) return request;
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  add(request: StartRequest): void {
    this.waiting.push(request);
    this.wake?.();
    this.onArrival?.();
  }
}
