import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectNothingSerious } from './axe';
import { FIRST_ROW, openWindow, type Driver } from './driver';

const TEXT = Array.from({ length: 200 }, (_, i) => `<i style="x">${i + 1}</i>\n`).join('');

function partsOf({ page }: Driver) {
  const dialog = page.getByRole('dialog', { name: 'Differences' });
  return {
    dialog,
    status: () => dialog.locator('.choices').getByRole('status').textContent(),
    lines: (side: 'original' | 'modified') => dialog.locator(`.editor.${side} .view-line`),
  };
}

test('DIFF goes from difference to difference by keys, changes nothing, and closes on Esc', async () => {
  const window = await openWindow({ 'a.txt': TEXT });
  const { dialog, status, lines } = partsOf(window);
  await window.command("CHANGE '>3<' '>three<'; CHANGE '>150<' '>many<'; DIFF");
  await expect.poll(status).toBe('Difference 1 of 2');
  await window.type('zz');
  await expect.poll(() => lines('modified').allTextContents()).toContain('<i\u00a0style="x">three</i>');
  const tops = await lines('original').evaluateAll((rows) => rows.map((row) => row.getBoundingClientRect().top));
  expect(new Set(tops).size).toBe(tops.length);
  await expect
    .poll(() => window.page.workers().map((worker) => worker.url()))
    .toContainEqual(expect.stringMatching(/diff-worker/));
  await window.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.setContentSize(640, 480));
  await expect
    .poll(async () => (await dialog.locator('.monaco-diff-editor .modified').first().boundingBox())?.width)
    .toBeLessThan(330);
  await expectNothingSerious(window, 'the differences');

  await window.press('F5');
  await expect.poll(status).toBe('Difference 2 of 2');
  await lines('modified').filter({ hasText: 'many' }).waitFor();
  await window.press('Shift+F5');
  await expect.poll(status).toBe('Difference 1 of 2');
  await window.press('Escape');
  await dialog.waitFor({ state: 'detached' });

  await window.command('SAVE; DIFF');
  await expect.poll(status).toBe('No differences');
  expect(window.file('a.txt')()).not.toContain('zz');
});

test("the question about another program's change offers DIFF", async () => {
  const window = await openWindow({ 'a.txt': 'ours\n' });
  const { status, lines } = partsOf(window);
  await expect.poll(window.text(FIRST_ROW)).toBe('ours');
  writeFileSync(join(window.folder, 'a.txt'), 'theirs\n');
  await window.page.getByRole('button', { name: 'Compare' }).click();
  await expect.poll(status).toBe('Difference 1 of 1');
  expect(await lines('original').allTextContents()).toEqual(['theirs']);
});
