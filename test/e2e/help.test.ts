import { expect, test } from 'vitest';
import { expectNothingSerious } from './axe';
import { FIRST_ROW, openWindow } from './driver';

test('F1 opens the page of the typed command, and the manual is read by keys alone', async () => {
  const window = await openWindow({ 'a.txt': 'one\n' });
  const help = window.page.getByRole('dialog', { name: 'Help' });
  const title = () => help.getByRole('heading', { level: 3 }).first().textContent();
  await window.type('sor');
  await window.press('Control+Space');
  await expect.poll(async () => (await window.rows())[1]).toMatch(/^SORT \[/);
  await window.press('F1');
  await expect.poll(title).toBe('SORT primary command');
  await expectNothingSerious(window, "a command's page");

  await window.press('Tab', 'Enter');
  await expect.poll(title).toBe('Finding and choosing lines');
  expect(await help.getByRole('article').evaluate((pane) => pane.scrollTop)).toBeGreaterThan(0);
  await expectNothingSerious(window, 'a page');
  await window.type('/<b>ebcdic');
  await expect.poll(title).toBe('Nothing has “<b>ebcdic”');
  await window.press('Home', 'Delete', 'Delete', 'Delete');
  await expect.poll(title).toMatch(/sections with “ebcdic”/);
  await window.press('Enter', 'Backspace', 'Alt+ArrowLeft');
  await expect.poll(title).toBe('SORT primary command');
  await window.press('Shift+Tab', 'ArrowDown', 'Enter');
  await expect.poll(title).toBe('Line commands');

  await window.press('Escape');
  await help.waitFor({ state: 'detached' });
  await window.type('D');
  await expect.poll(async () => (await window.rows())[0]).toMatch(/^Command > SORT D /);
});

test('TEST shows matches as they are typed, and outlives a pattern that takes for ever', async () => {
  const window = await openWindow({ 'a.txt': 'one\n' });
  const tester = window.page.getByRole('dialog', { name: 'Test a string' });
  const marks = () => tester.locator('mark').allTextContents();
  const results = () => tester.getByRole('status').textContent();
  await window.command('TEST REGEX');
  await expect.poll(marks).toEqual(['120.50', '24.10']);
  await window.type('t\\w+');
  await expect.poll(marks).toEqual(['tax']);
  await expectNothingSerious(window, 'the tester');

  await tester.getByLabel('Sample lines').fill(`${'a'.repeat(60)}!`);
  await tester.getByRole('textbox', { name: 'Regular expression' }).fill('(a+)+\\1$');
  await expect.poll(results).toMatch(/^Stopped after/);
  await window.press('Shift+Tab', 'Shift+Tab', 'ArrowRight');
  await expect.poll(results).toContain('19640407 → 07/04/1964');

  await window.press('Escape');
  await tester.waitFor({ state: 'detached' });
  expect(await window.text(FIRST_ROW)()).toBe('one');
});
