import { expect, it } from 'vitest';
import { openWindow } from './driver';

it("shows XEDIT's current line and range, and WYLBUR's numbers and prompt, which Esc ends", async () => {
  const window = await openWindow({ 'trees.txt': 'ash\nbirch\ncedar\nelm\n' });
  const marked = (name: string) => async () =>
    (await window.page.locator(`.row.${name}`).allTextContents()).map((row) => row.trim());
  await window.command('DIALECT XEDIT');
  await window.command('RANGE :2 :4#/cedar/#CL :3');
  await expect.poll(marked('current')).toEqual(['000003 cedar']);
  expect(await marked('dim')()).toEqual(['000001 ash']);

  await window.command('DIALECT WYLBUR');
  await window.command('COLLECT 2.1');
  await window.command('box');
  await expect.poll(async () => (await window.rows())[0]).toMatch(/^ +2\.2 \?/);
  expect((await window.rows())[5]).toBe('    2.1   box');
  await window.press('Escape');
  await expect.poll(async () => (await window.rows())[0]).toMatch(/^Command >/);
});
