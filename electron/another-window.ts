import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { app } from 'electron';

/** A window has a process of its own, so that one can't take another's unsaved work down with it. */
export async function startAnother(path: string, mode: 'edit' | 'view' | 'browse'): Promise<void> {
  const args = [
    ...(app.commandLine.hasSwitch('no-sandbox') ? ['--no-sandbox'] : []),
    ...(process.defaultApp ? [app.getAppPath()] : []),
    '--new-window',
    ...(mode === 'edit' ? [] : [`-${mode.toUpperCase()}`]),
    path,
  ];
  const child = spawn(process.execPath, args, { detached: true, stdio: 'ignore' });
  child.unref();
  await once(child, 'spawn');
}
