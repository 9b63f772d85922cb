// Uses a window that a launcher has started, with real keys through the X server.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { greenbarIn } from '../e2e/driver';

/** Runs programs in a folder that holds all that they store. */
export function desktopIn(folder: string, variables: Record<string, string | undefined> = {}) {
  const env = { ...greenbarIn(folder).env, XDG_DATA_HOME: join(folder, 'share'), ...variables };
  const run = (program: string, ...args: string[]) => spawnSync(program, args, { cwd: folder, env, encoding: 'utf8' });
  const windowNamed = (title: string) => run('xdotool', 'search', '--onlyvisible', '--name', title).stdout.trim();

  /** Waits for the window, gives it a primary command, and waits for that to close it. */
  async function finishWith(title: string, command: string) {
    await expect.poll(() => windowNamed(title)).not.toBe('');
    const window = windowNamed(title);
    onTestFinished(() => {
      const pid = parseInt(run('xdotool', 'getwindowpid', window).stdout);
      if (pid) process.kill(pid, 'SIGKILL');
    });
    run('xdotool', 'windowfocus', '--sync', window, 'sleep', '0.5', 'key', 'Home', 'type', command);
    run('xdotool', 'key', 'Return');
    await expect.poll(() => windowNamed(title)).toBe('');
  }

  return { env, run, finishWith, file: (name: string) => readFileSync(join(folder, name), 'utf8') };
}
