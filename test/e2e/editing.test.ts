import { expect, test } from 'vitest';
import { FIRST_CELL, FIRST_ROW, openWindow } from './driver';

test('exclude, find, move a block, change, undo and save, all by keys', async () => {
  const lines = Array.from({ length: 200 }, (_, i) => `${i % 40 === 10 ? 'SECTION' : 'line'} ${i} of the old text  `);
  const window = await openWindow({ 'report.txt': `${lines.join('\r\n')}\r\n` });
  await window.command('X ALL');
  await window.command('FIND ALL SECTION');
  await expect.poll(async () => (await window.rows()).filter((row) => row.includes('of the old'))).toHaveLength(5);

  // Each SECTION line follows a row of excluded lines.
  for (const [section, command] of ['MM', 'MM', 'A'].entries()) {
    await window.click(FIRST_ROW + 1 + 2 * section, 0);
    await window.type(command);
  }
  await window.press('Enter');
  await window.command('CHANGE ALL old new');
  await window.command('CHANGE ALL text mistake');
  await window.command('UNDO');
  await window.command('SAVE');

  const moved = [lines.slice(0, 10), lines.slice(51, 91), lines.slice(10, 51), lines.slice(91)].flat();
  await expect.poll(window.file('report.txt')).toBe(`${moved.join('\r\n')}\r\n`.replaceAll('old', 'new'));
});

test('typing overtypes, inserts after the Insert key, and the cursor shows which', async () => {
  const window = await openWindow({ 'a.txt': 'abcdef\n' });
  await window.click(FIRST_ROW, FIRST_CELL + 1);
  await window.type('X');
  await expect.poll(window.text(FIRST_ROW)).toBe('aXcdef');
  expect(await window.page.locator('.cursor.overtype').count()).toBe(1);

  await window.press('ArrowRight', 'Insert');
  await window.type('é ');
  await expect.poll(window.text(FIRST_ROW)).toBe('aXcé def');
  expect(await window.page.locator('.cursor.insert').count()).toBe(1);
});

test('an input method types its result, and its Enter is not a command', async () => {
  const window = await openWindow({ 'a.txt': 'abc\n' });
  const browser = await window.app.context().newCDPSession(window.page);
  await window.type('X ALL');
  await window.click(FIRST_ROW, FIRST_CELL);
  await browser.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await browser.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', code: 'Enter' });
  await browser.send('Input.insertText', { text: '日本' });
  await expect.poll(window.text(FIRST_ROW)).toBe('日本c');
  expect((await window.rows())[0]).toContain('X ALL');
});

test('a text of several slices goes to the system clipboard and comes back whole', async () => {
  // The odd start puts a slice's end inside a surrogate pair.
  const text = `x${`${'😀'.repeat(1000)}a\n`.repeat(600)}`;
  const window = await openWindow({ 'a.txt': text });
  await window.command('CUT ALL DELETE');
  await expect.poll(async () => (await window.clipboard()) === text).toBe(true);
  await window.command('PASTE; SAVEAS b.txt');
  await expect.poll(() => window.file('b.txt')() === text).toBe(true);
});

test('what the mouse or the keys select goes to the system clipboard, and comes back from it', async () => {
  const window = await openWindow({ 'a.txt': 'alpha beta gamma\n\n' });
  await window.drag(FIRST_ROW, FIRST_CELL + 1, FIRST_CELL + 7);
  await expect.poll(window.selection).toBe('lpha be');
  await window.press('Control+c');
  await expect.poll(window.clipboard).toBe('lpha be');

  await window.click(FIRST_ROW, FIRST_CELL + 13, 2);
  await expect.poll(window.selection).toBe('gamma');

  await window.click(FIRST_ROW, FIRST_CELL);
  await window.press('Shift+ArrowRight', 'Shift+ArrowRight');
  await expect.poll(window.selection).toMatch(/^al/);

  await window.app.evaluate(({ clipboard }) => clipboard.writeText('from Ωutside'));
  await window.click(FIRST_ROW + 1, FIRST_CELL);
  await window.press('Control+v');
  await expect.poll(window.text(FIRST_ROW + 1)).toBe('from Ωutside');
});

test('Esc stops a regular expression that would never finish, and the next one runs', async () => {
  const window = await openWindow({ 'a.txt': `${'a'.repeat(60)}!b\n` });
  await window.command("CHANGE ALL R'(a+)+b' z");
  await window.page.getByTitle('Progress').waitFor();
  await window.press('Escape');
  await expect.poll(async () => (await window.rows())[1]).toMatch(/stopped/i);
  await window.press('Home', 'Escape');
  await window.command("CHANGE ALL R'(a+)+!' z");
  await expect.poll(window.text(FIRST_ROW)).toMatch(/^z *b$/);
});
