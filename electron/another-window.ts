import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync } from 'node:fs';
import { devNull } from 'node:os';
import { app } from 'electron';
import { wrapperOf } from './services/environment';

export type Command = readonly [program: string, args: readonly string[]];

/** The program and arguments that start Greenbar again. */
export function ownCommand(args: readonly string[]): Command {
  return [
    wrapperOf(process) ?? process.execPath,
    [
      ...(app.commandLine.hasSwitch('no-sandbox') ? ['--no-sandbox'] : []),
      ...(process.defaultApp ? [app.getAppPath()] : []),
      ...args,
    ],
  ];
}

/**
 * Starts a program that outlives this one. On Linux it would inherit Chromium's open files and keep them open, so that
 * whoever waits on one of Greenbar's pipes would wait for it too. It gets the null device in their places.
 */
export function startDetached([program, args]: Command, pipes: 'pipe' | 'ignore'): ChildProcess {
  const highest = process.platform === 'linux' ? Math.max(...readdirSync('/proc/self/fd').map(Number)) : 2;
  const nothing = openSync(devNull, 'r');
  try {
    const others = new Array<number>(highest - 2).fill(nothing);
    return spawn(program, args, { detached: true, stdio: [pipes, pipes, 'ignore', ...others] });
  } finally {
    closeSync(nothing);
  }
}

/** A window has a process of its own, so that one can't take another's unsaved work down with it. */
export async function startAnother(args: readonly string[]): Promise<void> {
  const child = startDetached(ownCommand(args), 'ignore');
  child.unref();
  await once(child, 'spawn');
}
