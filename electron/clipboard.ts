// On Linux the clipboard's text is gone when the program that put it there ends.

import { readFileSync, writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { app, clipboard } from 'electron';
import { ownCommand, startDetached, type Command } from './another-window';

/** Starts Greenbar with no window, to hold the text of its standard input. */
export const KEEPER_SWITCH = '--keep-clipboard';

const HANDOVER_LIMIT_MS = 10_000;
const KEEPER_INTERVAL_MS = 2000;

let written: string | undefined;

export async function writeClipboard(text: string): Promise<void> {
  await Promise.resolve(clipboard.writeText(text));
  written = text;
}

async function holds(text: string): Promise<boolean> {
  return (await Promise.resolve(clipboard.readText())) === text;
}

/** A program has taken the text when it says so, or when it has left a child to hold it and ended well. */
function handTo(keeper: Command, text: string): Promise<boolean> {
  return new Promise((resolve) => {
    const child = startDetached(keeper, 'pipe');
    setTimeout(resolve, HANDOVER_LIMIT_MS, true);
    child.on('error', () => resolve(false));
    child.on('exit', (status) => resolve(status === 0));
    child.stdout?.on('data', () => resolve(true));
    child.stdin?.on('error', () => undefined).end(text);
  });
}

/** Before the program ends, gives text that it put in the clipboard to one that stays until something else is copied. */
export async function handOverClipboard(): Promise<void> {
  if (process.platform !== 'linux' || !written || !(await holds(written))) return;
  const keepers: Command[] = [
    ['xclip', ['-selection', 'clipboard']],
    ['xsel', ['--clipboard', '--input']],
    ownCommand([KEEPER_SWITCH]),
  ];
  if (process.env.WAYLAND_DISPLAY) keepers.unshift(['wl-copy', ['--type', 'text/plain;charset=utf-8']]);
  for (const keeper of keepers) if (await handTo(keeper, written)) return;
}

/** All that a Greenbar started with KEEPER_SWITCH does. */
export async function keepClipboard(): Promise<void> {
  const text = readFileSync(0, 'utf8');
  app.disableHardwareAcceleration();
  await app.whenReady();
  await writeClipboard(text);
  writeSync(1, 'kept\n');
  while (await holds(text)) await sleep(KEEPER_INTERVAL_MS);
  app.quit();
}
