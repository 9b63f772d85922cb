import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, inject, onTestFinished, test } from 'vitest';
import { Driver, FIRST_ROW, openWindow } from './driver';

const journals = ({ folder }: Driver) =>
  readdirSync(join(folder, 'home/recovery'), { recursive: true }).filter((name) => String(name).endsWith('.jsonl'));

/** With the folder and home that an earlier window has left. */
async function startAgain({ folder }: Driver, file: string) {
  const { program, args, variables } = inject('electron');
  const { ELECTRON_RUN_AS_NODE: _, ...inherited } = process.env;
  const env = { ...inherited, ...variables, GREENBAR_HOME: join(folder, 'home') };
  const app = await _electron.launch({ executablePath: program, args: [...args, file], cwd: folder, env });
  onTestFinished(() => app.evaluate((electron) => electron.app.exit()).catch(() => {}));
  return new Driver(app, await app.firstWindow(), folder);
}

test('unsaved work is offered back after a kill, and an outside change is offered for reloading', async () => {
  const killed = await openWindow({ 'pay.jcl': '//PAY JOB\n' });
  await killed.command('CHANGE PAY WAGES');
  await expect.poll(() => journals(killed)).toHaveLength(1);
  const main = killed.app.process();
  const ended = once(main, 'exit');
  process.kill(await killed.app.evaluate(() => process.pid), 'SIGKILL');
  await ended;

  const window = await startAgain(killed, 'pay.jcl');
  const offer = window.page.getByRole('dialog', { name: /unsaved changes in 1 tab/ });
  await offer.waitFor();
  await offer.getByRole('button', { name: 'Recover' }).click();
  await expect.poll(window.text(FIRST_ROW)).toBe('//WAGES JOB');
  expect(window.file('pay.jcl')()).toBe('//PAY JOB\n');
  await window.command('SAVE');
  await expect.poll(window.file('pay.jcl')).toBe('//WAGES JOB\n');
  await expect.poll(() => journals(window)).toEqual([]);

  writeFileSync(join(window.folder, 'pay.jcl'), '//THEIRS JOB\n');
  const change = window.page.getByRole('dialog', { name: /pay\.jcl was changed by another program/ });
  await change.waitFor();
  await change.getByRole('button', { name: 'Reload' }).click();
  await expect.poll(window.text(FIRST_ROW)).toBe('//THEIRS JOB');
});
