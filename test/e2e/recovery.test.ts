import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FIRST_ROW, openWindow, type Driver } from './driver';

const journals = ({ folder }: Driver) =>
  readdirSync(join(folder, 'home/recovery'), { recursive: true }).filter((name) => String(name).endsWith('.jsonl'));

test('unsaved work is offered back after a kill, and an outside change is offered for reloading', async () => {
  const files = { 'pay.jcl': '//PAY JOB\n' };
  const killed = await openWindow(files);
  await killed.command('CHANGE PAY WAGES');
  await expect.poll(() => journals(killed)).toHaveLength(1);
  const main = killed.app.process();
  const ended = once(main, 'exit');
  process.kill(await killed.app.evaluate(() => process.pid), 'SIGKILL');
  await ended;

  const window = await openWindow(files, [], killed.folder);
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
