import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openWindow, type Driver } from './driver';

const screenOf = (window: Driver) => async () => (await window.rows()).join('\n');

async function clickOn(window: Driver, text: string, cell?: number) {
  await expect.poll(screenOf(window)).toContain(text);
  const rows = await window.rows();
  const row = rows.findIndex((candidate) => candidate.includes(text));
  await window.click(row, cell ?? rows[row]!.indexOf(text));
}

test('with no file named the window starts in the File Manager, which follows the disk and opens a file at a click', async () => {
  const window = await openWindow({});
  await expect.poll(window.title).toBe('File Manager - Greenbar');
  await expect.poll(screenOf(window)).toContain('End of List');
  writeFileSync(join(window.folder, '<b>счёт.txt'), 'paid\n');
  await clickOn(window, '<b>счёт.txt');
  await expect.poll(screenOf(window)).toContain('000001 paid');
  await window.press('F3');
  await clickOn(window, 'Recent');
  await expect.poll(screenOf(window)).toMatch(/Recent Files[^]*<b>счёт\.txt/);
});

test('FF with a regular expression goes into subfolders, and a click on a line goes to it', async () => {
  const window = await openWindow({ 'a.txt': 'hay\n' });
  mkdirSync(join(window.folder, 'jobs'));
  writeFileSync(join(window.folder, 'jobs', 'pay.jcl'), '//PAY JOB\n//S1 EXEC PGM=HOURS\n');
  await window.command("DIR;FF R'PGM=\\w+' SUB SKIP home LINES");
  await clickOn(window, '//S1 EXEC');
  await expect.poll(window.title).toBe('pay.jcl - Greenbar');
  await expect.poll(() => window.page.getByText('L 000002 C 11').count()).toBe(1);
});

test('a file is purged only after the question is answered', async () => {
  const window = await openWindow({ 'a.txt': '' });
  await window.press('F3');
  await clickOn(window, '_ a.txt', 0);
  await window.type('u');
  await window.press('Enter');
  const button = window.page.getByRole('button', { name: 'Delete for good' });
  await button.waitFor();
  expect(existsSync(join(window.folder, 'a.txt'))).toBe(true);
  await button.click();
  await expect.poll(screenOf(window)).toContain('Deleted a.txt');
  expect(existsSync(join(window.folder, 'a.txt'))).toBe(false);
});
