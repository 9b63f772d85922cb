import { expect, test } from 'vitest';
import { type Driver, FIRST_CELL, FIRST_ROW, openWindow } from './driver';

const dialogNamed = ({ page }: Driver, name: string) => page.getByRole('dialog', { name, exact: true });
const macroOf = ({ page }: Driver, name: string) => page.getByRole('textbox', { name, exact: true });
const focused =
  ({ page }: Driver) =>
  () =>
    page.evaluate(() => document.activeElement?.getAttribute('aria-label'));

function menuItem({ app }: Driver, start: string, click = false) {
  return app.evaluate(
    ({ Menu }, wanted) => {
      const items = Menu.getApplicationMenu()!.items.flatMap(({ submenu }) => submenu?.items ?? []);
      const item = items.find(({ label }) => label.startsWith(wanted.start));
      if (!item) return undefined;
      if (wanted.click) item.click();
      return { label: item.label, key: item.accelerator, takesKey: item.registerAccelerator, enabled: item.enabled };
    },
    { start, click },
  );
}

test('a key is remapped by keyboard alone, and works, is labelled and is in the menu after a restart', async () => {
  const first = await openWindow({ 'a.txt': 'one\n' });
  await first.command('KEYMAP');
  await dialogNamed(first, 'Keymap').waitFor();
  await first.press('Space', 'Control+Shift+F4');
  await first.type('<Hex>(Hex');
  await first.page.getByText('has no closing )').waitFor();
  await first.press('Enter');
  await first.page.getByText('Not saved. Ctrl+Shift+F4 has a mistake').waitFor();
  await first.type('<Hex>HEX ON');
  await first.press('Enter');
  await expect.poll(focused(first)).toBe('Editor');

  const window = await first.restart(['a.txt']);
  await expect.poll(window.text(FIRST_ROW)).toBe('one');
  await window.press('Control+Shift+F4');
  await expect.poll(window.text(FIRST_ROW + 1)).toBe('666');
  expect(await window.page.locator('.key-labels').textContent()).toContain('Ctrl+Shift+F4=Hex');
  await expect
    .poll(() => menuItem(window, 'Hex On'))
    .toEqual({ label: 'Hex On  ·  HEX ON', key: 'CommandOrControl+Shift+F4', takesKey: false, enabled: true });
});

test('KEYMAP adds primitives and characters to a macro, resets, refuses a map with no Enter, and Esc keeps nothing', async () => {
  const keys = { NumpadEnter: '', ControlRight: '' };
  const window = await openWindow({ 'a.txt': 'one\n', 'home/keymap.json': JSON.stringify({ version: 1, keys }) });
  const { page } = window;
  await window.command('KEYMAP');
  await page.getByRole('radio', { name: 'Quote', exact: true }).click();
  await window.press('ArrowRight');
  await macroOf(window, 'Alt+Enter').focus();
  await page.getByRole('textbox', { name: 'Find a primitive' }).fill('isodate');
  await window.press('Tab', 'Tab', 'End', 'Enter');
  await page.getByRole('button', { name: 'Characters…' }).click();
  await dialogNamed(window, 'Character map').waitFor();
  await window.press('ArrowRight', 'Enter');
  await expect.poll(() => macroOf(window, 'Alt+Enter').inputValue()).toBe('(ISODate)[B]');

  await macroOf(window, 'Enter').fill(':I2');
  await window.press('Enter');
  await page.getByText('Not saved. No key is mapped to (Enter)').waitFor();
  expect(await macroOf(window, 'Enter').inputValue()).toBe('{I2}');
  await page.getByRole('button', { name: 'Reset key' }).click();
  expect(await macroOf(window, 'Enter').inputValue()).toBe('(Enter)');
  await page.getByRole('button', { name: 'Reset all' }).click();
  await page.getByRole('button', { name: 'Reset', exact: true }).click();
  await page.getByRole('radio', { name: 'NumpadEnter' }).click();
  expect(await macroOf(window, 'NumpadEnter').inputValue()).toBe('(Enter)');
  await expect.poll(async () => (await menuItem(window, 'Save'))?.enabled).toBe(false);

  await window.press('Escape');
  await expect.poll(focused(window)).toBe('Editor');
  expect(JSON.parse(window.file('home/keymap.json')())).toEqual({ version: 1, keys });
});

test("the character map, from the menu, has the file's code page and all of Unicode, and copies and types", async () => {
  const window = await openWindow({ 'a.txt': 'one\n' });
  const { page } = window;
  await window.command('SOURCE EBCDIC');
  await expect.poll(() => menuItem(window, 'Character Map', true)).toBeDefined();
  await page.getByRole('gridcell', { name: "0 U+0030, X'F0'" }).click();
  await page.getByRole('textbox', { name: 'Go to a code point' }).fill('U+2502');
  await window.press('Enter', 'Shift+Space');
  await expect.poll(window.clipboard).toBe('0│');
  await page.getByText('U+2502, not in EBCDIC').waitFor();
  await window.press('Enter');
  await expect.poll(async () => (await window.rows())[0]).toMatch(/^Command > 0│ /);
  expect(await focused(window)()).toBe('Editor');
});

test('OPTIONS applies each change at once, explains a wrong value, and takes its changes back', async () => {
  const window = await openWindow({ 'a.txt': 'one\n' });
  const { page } = window;
  const line = async () => (await window.rows())[FIRST_ROW];
  const boxes = () => page.locator('.status .box').evaluateAll((all) => all.map((box) => box.getAttribute('title')));
  await window.command('OPTIONS');
  await dialogNamed(window, 'Options').waitFor();
  await window.press('ArrowDown', 'ArrowDown', 'Tab', 'ArrowDown');
  await expect.poll(() => page.locator('html').getAttribute('data-theme')).toBe('3270');
  await page.getByLabel('Digits in a line number').fill('9');
  await page.getByText('It must be a number from 5 to 8, not 9').waitFor();
  await page.getByLabel('Digits in a line number').fill('8');
  await expect.poll(line).toBe('00000001 one');
  await page.getByLabel('Font', { exact: true }).fill('No Such Font');
  await page.getByText('No fixed-width font of this name is installed').waitFor();

  await page.getByRole('tab', { name: 'Status bar' }).click();
  await page.getByRole('checkbox', { name: 'MODE', exact: true }).uncheck();
  await page.getByRole('button', { name: 'Move COLS earlier' }).focus();
  await window.press('Enter', 'Enter');
  await expect.poll(async () => (await boxes()).slice(0, 2)).toEqual(['Columns', 'Lines']);
  await page.getByRole('button', { name: 'Reset page' }).click();
  await expect.poll(async () => (await boxes()).slice(0, 2)).toEqual(['Mode', 'Lines']);

  await page.getByRole('tab', { name: 'Screen colours' }).click();
  await page.getByLabel('Line numbers, ink').fill('#ff8800');
  const ink = () =>
    page
      .locator('.row .number')
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  await expect.poll(ink).toBe('rgb(255, 136, 0)');
  await page.getByRole('button', { name: 'Undo changes' }).click();
  await expect.poll(line).toBe('000001 one');
  expect(await page.locator('html').getAttribute('data-theme')).toBe('GREENBAR');
  await window.press('Escape');
  await expect.poll(focused(window)).toBe('Editor');
});

test('a held key repeats unless its switch is off, and the Esc that closes a dialog erases nothing', async () => {
  const keymap = JSON.stringify({
    version: 1,
    keys: { F4: '[a]', F6: '[b]', F7: '(CharSet)' },
    repeats: { F4: false },
  });
  const window = await openWindow({ 'a.txt': 'one two\n', 'home/keymap.json': keymap });
  const { keyboard } = window.page;
  await window.click(FIRST_ROW, FIRST_CELL);
  for (const key of ['F4', 'F4', 'F6', 'F6', 'F7']) await keyboard.down(key);
  await dialogNamed(window, 'Character map').waitFor();
  await keyboard.down('Escape');
  await expect.poll(focused(window)).toBe('Editor');
  await keyboard.down('Escape');
  await window.type('-');
  await expect.poll(window.text(FIRST_ROW)).toBe('abb-two');
});
