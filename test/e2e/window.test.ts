import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FIRST_CELL, FIRST_ROW, openWindow } from './driver';

const numbered = Array.from({ length: 500 }, (_, i) => `${i + 1} abcdefghij\n`).join('');

test('the title follows the tab that is clicked, and the right button closes a tab', async () => {
  const window = await openWindow({ 'one.txt': 'first\n', 'two.txt': 'second\n' });
  for (const [name, text] of [
    ['one.txt', 'first'],
    ['two.txt', 'second'],
  ]) {
    await window.page.getByRole('tab', { name }).click();
    await expect.poll(window.title).toContain(name);
    await expect.poll(window.text(FIRST_ROW)).toBe(text);
  }
  await window.page.getByRole('tab', { name: 'two.txt' }).click({ button: 'right' });
  await expect.poll(window.title).toContain('one.txt');
  expect(await window.page.getByRole('tab', { name: 'two.txt' }).count()).toBe(0);
});

test('the wheel scrolls three rows, twelve with Ctrl and sideways with Shift; the scroll bar reaches the end', async () => {
  const window = await openWindow({ 'a.txt': numbered });
  const { mouse, keyboard } = window.page;
  const notch = { win32: 100, darwin: 60 }[process.platform as string] ?? 120;
  const top = window.text(FIRST_ROW - 1);
  await mouse.move(...(await window.pointAt(10, 10)));
  await mouse.wheel(0, notch);
  await expect.poll(top).toBe('3 abcdefghij');
  for (const [key, shown] of [
    ['Control', '15 abcdefghij'],
    ['Shift', 'abcdefghij'],
  ] as const) {
    await keyboard.down(key);
    await mouse.wheel(0, notch);
    await keyboard.up(key);
    await expect.poll(top).toBe(shown);
  }

  await window.page.locator('.thumb').hover();
  await mouse.down();
  await mouse.move(0, await window.page.evaluate(() => innerHeight - 1));
  await mouse.up();
  await expect.poll(async () => (await window.rows()).at(-1)).toContain('Bottom of Data');
});

test('the grid fills the window when it is resized', async () => {
  const window = await openWindow({ 'a.txt': numbered });
  const before = await window.rows();
  await window.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.setSize(700, 400));
  await expect.poll(async () => (await window.rows()).length).toBeLessThan(before.length);
  await expect.poll(async () => (await window.rows())[2]!.length).toBeLessThan(before[2]!.length);
  expect((await window.rows())[0]).toMatch(/^Command > +Scroll > \w+$/);
});

test.each([1, 1.25, 2])('every character is on its cell at a scale of %d', async (scale) => {
  const lines = ['x'.repeat(80), 'Ελληνικά кириллица ñ', '日本語😀', 'e\u0301a\u0308', 'שלום سلام', '-> != ffi ⌘ ⟹ ᚠ'];
  const cells = [80, 20, 8, 4, 9, 15];
  const file = lines.map((line) => `${line}|\n`).join('');
  const window = await openWindow({ 'a.txt': file }, [`--force-device-scale-factor=${scale}`]);
  await expect.poll(window.text(FIRST_ROW)).toBe(`${lines[0]}|`);

  for (const [index, cell] of cells.entries()) {
    const middles = await window.page
      .locator('.row')
      .nth(FIRST_ROW + index)
      .evaluate(middlesOfCharacters);
    const [expected] = await window.pointAt(FIRST_ROW + index, FIRST_CELL + cell);
    expect(Math.abs(middles.find(([character]) => character === '|')![1] - expected)).toBeLessThan(0.6);
    const places = middles.map(([, middle]) => middle);
    expect(places).toEqual(places.toSorted((a, b) => a - b));
  }
});

/** Runs in the page. */
function middlesOfCharacters(row: Element) {
  const middles: [string, number][] = [];
  const texts = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    for (const { 0: character, index } of texts.currentNode.nodeValue!.matchAll(/.\p{M}*/gu)) {
      const range = new Range();
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + character.length);
      const { left, right } = range.getBoundingClientRect();
      middles.push([character, (left + right) / 2]);
    }
  }
  return middles;
}

test('markup in a file and in its name stays text', async () => {
  const name = process.platform === 'win32' ? '&lt;é 日.txt' : '<img src=x> &lt;"é 日.txt';
  const markup = '<img src=x><b>bold</b> &amp;';
  const window = await openWindow({ [name]: `${markup}\n` });
  await expect.poll(window.text(FIRST_ROW)).toBe(markup);
  await expect.poll(window.title).toContain(name);
  await window.click(FIRST_ROW, FIRST_CELL);
  await window.type(' ');
  await expect.poll(window.text(FIRST_ROW)).toMatch(/^ img/);
  await window.close();
  expect(await window.page.getByRole('dialog').textContent()).toContain(name);
  expect(await window.page.locator('img, b').count()).toBe(0);
});

test('closing the window asks about an unsaved tab: Esc keeps it open, and Enter saves and ends', async () => {
  const window = await openWindow({ 'a.txt': 'old\n' });
  const question = window.page.getByRole('dialog', { name: /a\.txt/ });
  await window.click(FIRST_ROW, FIRST_CELL);
  await window.type('n');
  await expect.poll(window.text(FIRST_ROW)).toBe('nld');
  await window.close();
  await question.waitFor();
  await window.press('Escape');
  await question.waitFor({ state: 'detached' });
  expect(window.file('a.txt')()).toBe('old\n');

  await window.type('ew');
  await expect.poll(window.text(FIRST_ROW)).toBe('new');
  await window.close();
  await question.waitFor();
  await Promise.all([window.app.waitForEvent('close'), window.page.keyboard.down('Enter')]);
  expect(window.file('a.txt')()).toBe('new\n');
});

test("the page has no Node, a wrong call is refused, and a failure keeps the service's own words", async () => {
  const window = await openWindow({ 'a.txt': '' });
  const call = (name: string, ...args: unknown[]) =>
    window.page.evaluate(`greenbar.call(${JSON.stringify(name)}, ${JSON.stringify(args)})`);
  expect(await window.page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
  expect(await call('toString')).toEqual({ error: 'There is no host call toString' });
  expect(await call('removeFile', 'a.txt')).toEqual({ error: expect.stringContaining('wrong arguments') });
  expect(await call('beginRead', window.folder)).toEqual({ error: expect.stringMatching(/^(?!Error).*folder/) });
  expect(existsSync(join(window.folder, 'a.txt'))).toBe(true);
  expect(existsSync(join(window.folder, 'home/chromium'))).toBe(true);
});
