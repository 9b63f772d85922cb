import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FIRST_ROW, openWindow } from './driver';

const large = Array.from({ length: 400_000 }, (_, i) => `line ${i + 1}\n`).join('');

test('a large file is streamed, whatever its name', async () => {
  const name = 'a #1 100%.txt';
  const window = await openWindow({ [name]: large });
  await window.command('CHANGE FIRST line LINE;SAVE');
  await expect.poll(() => window.file(name)() === large.replace('line', 'LINE')).toBe(true);

  const path = JSON.stringify(join(window.folder, name));
  const size = await window.page.evaluate(`greenbar.call('beginRead', [${path}, true])
    .then(({ value }) => fetch('greenbar-file:' + value.transfer))
    .then(async (response) => (await response.arrayBuffer()).byteLength)`);
  expect(size).toBe(large.length);
});

test('a regular expression that never finishes shows progress, and Esc takes back the lines changed before it', async () => {
  const window = await openWindow({ 'a.txt': `ab\n${large}${'a'.repeat(60)}!b\n` });
  await window.command("CHANGE ALL R'(a+)+b' z");
  await expect.poll(() => window.page.getByTitle('Progress').textContent()).toMatch(/Esc stops/);
  await window.press('Escape');
  await expect.poll(async () => (await window.rows())[1]).toMatch(/nothing was changed/);
  expect(await window.text(FIRST_ROW)()).toBe('ab');
  expect(await window.title()).not.toContain('*');
});
