import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { app } from 'electron';

/** The program and arguments that start Greenbar again. An AppImage's own files go when this process ends. */
export function ownCommand(args: readonly string[]): [string, string[]] {
  const { APPIMAGE, APPDIR } = process.env;
  return [
    APPIMAGE && APPDIR && process.execPath.startsWith(APPDIR) ? APPIMAGE : process.execPath,
    [
      ...(app.commandLine.hasSwitch('no-sandbox') ? ['--no-sandbox'] : []),
      ...(process.defaultApp ? [app.getAppPath()] : []),
      ...args,
    ],
  ];
}

/** A window has a process of its own, so that one can't take another's unsaved work down with it. */
export async function startAnother(path: string, mode: 'edit' | 'view' | 'browse'): Promise<void> {
  const flags = mode === 'edit' ? [] : [`-${mode.toUpperCase()}`];
  const child = spawn(...ownCommand(['--new-window', ...flags, '--', path]), { detached: true, stdio: 'ignore' });
  child.unref();
  await once(child, 'spawn');
}
