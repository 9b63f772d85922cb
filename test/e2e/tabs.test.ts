import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FIRST_ROW, openWindow, type Driver } from './driver';

const fileTabs = (window: Driver) => async () =>
  (await window.page.getByRole('tab').allTextContents()).filter((title) => title.endsWith('.txt'));

test('one change in a multi-edit reaches files of different encodings, and each keeps its own', async () => {
  const wide = (text: string) => Buffer.from(`\ufeff${text}\r\n`, 'utf16le');
  const window = await openWindow({
    'wide.txt': wide('Ωmega old'),
    'latin.txt': Buffer.from('café old\n', 'latin1'),
    'same.txt': 'kept\n',
  });
  for (const command of ['SWAP wide', 'END', 'SWAP latin', 'END', 'MEDIT wide.txt latin.txt', 'CHANGE ALL old nüe'])
    await window.command(command);
  await window.page.getByText('3 Edit 2*').waitFor();
  await window.command('SAVE');
  await window.page.locator('.row', { hasText: 'Saved 2 files' }).waitFor();
  expect(readFileSync(join(window.folder, 'wide.txt'))).toEqual(wide('Ωmega nüe'));
  expect(readFileSync(join(window.folder, 'latin.txt'))).toEqual(Buffer.from('café nüe\n', 'latin1'));
});

test('the tabs and their STATE come back after the window is closed and started again', async () => {
  const first = await openWindow({ 'a.txt': 'one\ntwo\nthree\n', 'b.txt': 'other\n' });
  for (const command of ['STATE ON', 'SWAP a', 'X ALL three']) await first.command(command);
  await first.click(FIRST_ROW, 0);
  await first.type('.HERE');
  await first.press('Enter');
  await first.page.locator('.row', { hasText: '.HERE' }).waitFor();
  await Promise.all([first.app.waitForEvent('close'), first.close()]);

  const second = await openWindow({}, [], first.folder);
  await expect.poll(fileTabs(second)).toEqual(['a.txt', 'b.txt']);
  await expect
    .poll(async () => (await second.rows()).slice(FIRST_ROW, FIRST_ROW + 3))
    .toEqual(['.HERE  one', '000002 two', expect.stringContaining('< 000001 >')]);
});

test('dragging a tab moves it', async () => {
  const window = await openWindow({ 'a.txt': 'a', 'b.txt': 'b', 'c.txt': 'c' });
  const tab = (name: string) => window.page.getByRole('tab', { name });
  await tab('a.txt').dragTo(tab('c.txt'));
  await expect.poll(fileTabs(window)).toEqual(['b.txt', 'c.txt', 'a.txt']);
  await tab('c.txt').dragTo(tab('b.txt'));
  await expect.poll(fileTabs(window)).toEqual(['c.txt', 'b.txt', 'a.txt']);
});
