import { expect, test } from 'vitest';
import { type Driver, FIRST_CELL, FIRST_ROW, openWindow } from './driver';

const withSettings = (settings: object, text = 'one\ntwo\n') =>
  openWindow({ 'a.txt': text, 'home/settings.json': JSON.stringify({ version: 1, ...settings }) });

const styleOf =
  ({ page }: Driver, selector: string, property: string) =>
  () =>
    page.evaluate(
      (wanted) => getComputedStyle(document.querySelector(wanted.selector)!).getPropertyValue(wanted.property),
      { selector, property },
    );

const windowColour =
  ({ app }: Driver) =>
  () =>
    app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getBackgroundColor());

test('the window and the page take the stored theme, and SYSTEM follows the desktop', async () => {
  const window = await withSettings({ theme: 'DARK' });
  const paper = styleOf(window, 'body', 'background-color');
  expect([await windowColour(window)(), await paper()]).toEqual(['#171C1A', 'rgb(23, 28, 26)']);
  await window.command('OPTIONS THEME SYSTEM');
  await window.page.emulateMedia({ colorScheme: 'light' });
  await expect.poll(paper).toBe('rgb(252, 253, 249)');
  await window.page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(paper).toBe('rgb(23, 28, 26)');

  // Before the settings are read, the page has no colour of its own to flash.
  await window.page.evaluate(() => delete document.documentElement.dataset['theme']);
  expect(await paper()).toBe('rgba(0, 0, 0, 0)');
});

test('a larger font and the zoom keys give fewer rows, clicks still land, and the zoom lasts', async () => {
  const window = await withSettings({ font: 'No Such Font' });
  const rows = async () => (await window.rows()).length;
  const atFirst = await rows();
  await window.command('OPTIONS FONTSIZE 20');
  await expect.poll(styleOf(window, '.cells', '--cell-width')).toBe('12px');
  await expect.poll(rows).toBeLessThan(atFirst);
  const larger = await rows();
  await window.click(FIRST_ROW + 1, FIRST_CELL + 2);
  await expect.poll(() => window.page.getByTitle('Position').textContent()).toMatch(/^L 000002 C 3/);
  await window.press('Control+Equal', 'Control+Equal');
  await expect.poll(rows).toBeLessThan(larger - 3);

  const again = await window.restart(['a.txt']);
  const zoom = () =>
    again.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.webContents.zoomFactor);
  expect(await zoom()).toBeCloseTo(1.25);
  await again.press('Control+0');
  await expect.poll(zoom).toBe(1);
});

test('the cursor has its shapes, its blink and its rulers, and an error flashes the command line', async () => {
  const cursor = { overtypeCursor: 'UNDERLINE', insertCursor: 'BOX', cursorBlinks: true, columnRuler: true };
  const window = await withSettings({ ...cursor, visualBeep: true, audibleBeep: true });
  const { page } = window;
  await expect.poll(styleOf(window, '.cursor', 'border-width')).toBe('0px 0px 3px');
  expect(await styleOf(window, '.cursor', 'animation-name')()).toBe('blink');
  await page.getByTitle('Insert mode').click();
  await expect.poll(styleOf(window, '.cursor', 'border-width')).toBe('1px');
  const [ruler, box] = await Promise.all(['.column-ruler', '.cursor'].map((name) => page.locator(name).boundingBox()));
  expect([ruler!.x, await page.locator('.row-ruler').isVisible()]).toEqual([box!.x, false]);

  const flash = page.waitForFunction(() => document.querySelector('.row')!.getAnimations().length > 0);
  await window.command('NOSUCH');
  expect(await (await flash).jsonValue()).toBe(true);
});

test('a narrow window drops whole status boxes, and a click on a key label presses the key', async () => {
  const window = await withSettings({});
  const { page } = window;
  await window.click(FIRST_ROW, FIRST_CELL);
  await window.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.setSize(500, 400));
  await expect.poll(() => page.getByTitle('Columns').count()).toBe(0);
  expect(await page.locator('.status').evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
  expect(await page.getByTitle('Position').textContent()).toBe('L 000001 C 1');

  await window.command('EXCLUDE ALL');
  await expect.poll(window.text(FIRST_ROW)).not.toBe('one');
  await page.getByText('F2=Reset').click();
  await expect.poll(window.text(FIRST_ROW)).toBe('one');
  await window.command('OPTIONS KEYLABELROWS 0');
  await expect.poll(() => page.locator('.key-labels').isVisible()).toBe(false);
});

test('the wheel goes by its setting, and a drag held still below the text goes on scrolling', async () => {
  const window = await withSettings({ wheelStep: 5 }, Array.from({ length: 900 }, (_, at) => `${at + 1}\n`).join(''));
  const { mouse } = window.page;
  const top = async () => Number(await window.text(2)());
  await mouse.move(...(await window.pointAt(FIRST_ROW, FIRST_CELL)));
  await mouse.wheel(0, 120);
  await expect.poll(top).toBe(5);
  await mouse.down();
  await mouse.move(...(await window.pointAt((await window.rows()).length, FIRST_CELL + 1)));
  await expect.poll(top).toBeGreaterThan(15);
  await mouse.up();
});
