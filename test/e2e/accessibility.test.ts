import { expect, test } from 'vitest';
import { PAGES } from '../../shared/options/pages';
import { THEMES } from '../../shared/window/look';
import { expectNothingSerious } from './axe';
import { FIRST_CELL, FIRST_ROW, openWindow } from './driver';

const PROGRAM =
  "       IDENTIFICATION DIVISION.\n      * A comment\n           MOVE 'A' TO B.\n           ADD 1 TO C.\n";

test.each(Object.keys(THEMES))('axe-core finds nothing serious in the window or a dialog in %s', async (theme) => {
  const settings = JSON.stringify({ version: 1, theme });
  const window = await openWindow({ 'b.txt': '', 'a.cbl': PROGRAM, 'home/settings.json': settings });
  const { page } = window;
  const close = async (left: number) => {
    await window.press('Escape');
    await expect.poll(() => page.locator('dialog').count()).toBe(left);
  };
  await window.command('BOUNDS 1 40;CHANGE ADD PUT;FIND MOVE FIRST');
  await page.getByRole('tab', { name: 'a.cbl, modified' }).waitFor();
  await expectNothingSerious(window, 'the editor');
  await window.command('RECALL');
  await page.getByRole('tab', { name: 'File Manager', selected: true }).waitFor();
  await expectNothingSerious(window, 'the File Manager');

  await window.command('OPTIONS');
  for (const { title } of PAGES) {
    await page.getByRole('dialog').getByRole('tab', { name: title, exact: true }).click();
    await expectNothingSerious(window, title);
  }
  await close(0);

  await window.command('KEYMAP');
  await page.getByRole('textbox', { name: 'Shift+F1', exact: true }).fill('(Wrong)');
  await expectNothingSerious(window, 'the keymap');
  await page.getByRole('button', { name: 'Characters…' }).click();
  await expectNothingSerious(window, 'the character map');
  await close(1);
  await page.getByRole('button', { name: 'Reset all' }).click();
  await expectNothingSerious(window, 'a question');
});

test("a screen reader is given the cursor's line, the character moved on to, and each message", async () => {
  const window = await openWindow({ 'a.txt': 'one\n中 two\n' });
  const said = (selector: string) => () => window.page.locator(`.unseen ${selector}`).textContent();
  await window.click(FIRST_ROW, FIRST_CELL);
  await window.press('ArrowDown');
  await expect.poll(said('[aria-live]')).toBe('000002 中 two');
  await window.press('ArrowRight');
  await expect.poll(said('[aria-live]')).toBe('blank');

  const session = await window.page.context().newCDPSession(window.page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  expect(nodes.find(({ name }) => name?.value === 'Editor')?.description?.value).toBe('000002 中 two');

  await window.command('FIND two');
  await expect.poll(said('[role=status]')).toMatch(/two/);
  await window.command('NOSUCH');
  await expect.poll(said('[role=alert]')).toMatch(/NOSUCH/);
});

test('AltGr, dead keys and input methods type text, even where their keys are mapped', async () => {
  const mapped = ['Q', 'Alt+Q', 'Ctrl+Alt+Q', 'Quote', 'N', 'Space'].map((chord) => [chord, '[FIRED]']);
  const keymap = JSON.stringify({ version: 1, keys: Object.fromEntries(mapped) });
  const window = await openWindow({ 'a.txt': '\n', 'home/keymap.json': keymap });
  const session = await window.page.context().newCDPSession(window.page);
  const keyDown = (init: KeyboardEventInit) =>
    window.page.evaluate((given) => document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', given)), {
      ...init,
      cancelable: true,
    });
  const compose = (text: string) =>
    session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  const commit = (text: string) => session.send('Input.insertText', { text });
  await window.click(FIRST_ROW, FIRST_CELL);

  // Windows reports AltGr as Ctrl and Alt too.
  for (const held of [{}, { ctrlKey: true, altKey: true }]) {
    expect(await keyDown({ key: '@', code: 'KeyQ', modifierAltGraph: true, ...held })).toBe(true);
    await commit('@');
  }
  expect(await keyDown({ key: 'Dead', code: 'Quote' })).toBe(true);
  await compose('´');
  await commit('é');
  expect(await keyDown({ key: 'n', code: 'KeyN', keyCode: 229 })).toBe(true);
  await compose('に');
  for (const key of ['Space', 'F3'])
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code: key });
  await commit('日本');
  await window.press('Control+Alt+KeyQ');
  await expect.poll(window.text(FIRST_ROW)).toBe('@@é日本FIRED');
});
