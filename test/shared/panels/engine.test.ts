import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas } from '../../../shared/panels/canvas';
import { batch } from '../../support/batch';
import { scratchFolder, writeFiles } from '../../support/folders';
import { displaying, running } from './dialog';

const FORM = `)ATTR
 $ TYPE(INPUT) INTENS(NON) CAPS(OFF)
 ! TYPE(TEXT) COLOR(PINK) HILITE(REVERSE) SKIP(ON)
 @ TYPE(OUTPUT) INTENS(NON)
)BODY
%Title
+Command ===>_zcmd
+Code_a !Loud+More_b +
+Password$secret  +@token
)END`;

test('Tab walks the input fields, Home goes to the command field, and text refuses typing', async () => {
  const p = await displaying(FORM);
  expect(p.at()).toEqual([2, 6]);
  await p.press('Tab');
  expect(p.at()).toEqual([2, 19]);
  await p.press('Shift+Tab', 'Home');
  expect(p.at()).toEqual([1, 14]);
  await p.press('ArrowUp');
  await p.type('x');
  expect(p.screen[0]).toBe(' Title');
});

test('a full field skips to the next where SKIP follows it, and otherwise takes no more', async () => {
  const p = await displaying(FORM, 'a b');
  for (const character of 'pqrstu') await p.type(character);
  await p.press('Backspace', 'Enter');
  expect(p.said).toEqual(['0|PQ|R']);
});

test("hidden text is nowhere in the screen's data, and still reaches the macro", async () => {
  const p = await displaying(FORM, 'secret', "token = 'SESAME'");
  await p.enter('(Tab)(Tab)[hunter2]');
  expect(JSON.stringify(p.editor.screen())).not.toMatch(/hunter|SESAME/);
  await p.press('Enter');
  expect(p.said).toEqual(['0|hunter2']);
});

test('spans carry the colour and highlight of their attribute', async () => {
  const p = await displaying(FORM, '', "a = 'xy'");
  expect(p.spanWith('Loud')).toMatchObject({ colour: 'pink', hilite: 'reverse' });
  expect([p.spanWith('Title'), p.spanWith('Code'), p.spanWith('XY')].map((span) => span?.colour)).toEqual([
    'white',
    'blue',
    'red',
  ]);
});

test.each(['END', 'cancel', 'return'])('%s in the command field means END, and is not stored', async (word) => {
  const p = await displaying(FORM, 'zcmd');
  await p.enter(`(Home)[${word}](Enter)`);
  expect(p.said).toEqual(['8|']);
});

test.each(['F3', 'Escape', 'Shift+F3'])('%s means END', async (chord) => {
  const p = await displaying(FORM);
  await p.press(chord);
  expect(p.said).toEqual(['8']);
  expect(p.screen[0]).toMatch(/^Command >/);
});

test("the editor's own keys don't reach the file behind a panel", async () => {
  const p = await displaying(FORM);
  await p.press('Ctrl+Z');
  expect(p.text()).toContain('UNDO does not work on this panel');
  await p.press('F5');
  expect(p.screen[0]).toMatch(/F5 is not active$/);
  await p.editor.send({ type: 'tab', action: 'close', index: 1 });
  expect([p.text(), p.tabs]).toEqual([expect.stringContaining('Password'), ['case.txt']]);
  expect(p.editor.screen().tabs.find(({ active }) => active)?.title).toBe('case.txt');
});

const ENDLESS = "address isredit MACRO\naddress isredit \"LINE 1 = 'changed'\"\ndo forever; 'DISPLAY PANEL(P)'; end";

test('Shift+Esc stops a macro that never lets go, with nothing changed', async () => {
  const p = await running(ENDLESS, { P: FORM });
  await p.press('F3', 'Shift+Escape');
  expect([p.waiting(), p.texts, p.message?.text]).toEqual([false, ['one', 'two'], 'Stopped; nothing was changed']);
});

test('closing the window stops the macro, and then the editor', async () => {
  const p = await running(ENDLESS, { P: FORM });
  const waited = p.waiting();
  await p.enter('EXIT');
  expect([waited, p.quit, p.read()]).toEqual([true, true, 'one\ntwo\n']);
});

test('the keys of one entry reach one panel after another, and then the editor', async () => {
  const p = await running("do 2; 'DISPLAY PANEL(P)'; say zcmd; end", { P: FORM });
  await p.enter('(Home)[1](Enter)(Home)[2](Enter)(Home)[CHANGE one 1](Enter)');
  expect([p.said, p.texts]).toEqual([
    ['1', '2'],
    ['1', 'two'],
  ]);
});

test('a panel that is larger than the grid scrolls both ways, and to the cursor', async () => {
  const rows = Array.from({ length: 30 }, (_, i) => `+row ${i + 1}`.padEnd(70) + 'far');
  const panel = `)BODY\n${rows.join('\n')}\n+Last_last +\n)END`;
  const p = await running("'DISPLAY PANEL(P)'", { P: panel }, { rows: 10, columns: 40 });
  expect([p.screen[9], p.at()]).toEqual([' Last', [9, 6]]);
  await p.press('F7');
  expect(p.screen[0]).toBe(' row 12');
  await p.press('F11', 'F11');
  expect(p.screen[0]?.trim()).toBe('far');
});

test('a field goes on past the end of its row', async () => {
  const p = await displaying(`)BODY\n+${' '.repeat(74)}_long\n    +\n)END`, 'long');
  for (const character of 'abcdefg') await p.type(character);
  expect([p.screen[0]?.trim(), p.screen[1], p.at()]).toEqual(['abcd', 'efg', [1, 3]]);
  await p.press('Enter');
  expect(p.said).toEqual(['0|ABCDEFG']);
});

test('however pieces overlap, each row of a canvas is as wide as the grid', () => {
  const piece = fc.tuple(
    fc.integer({ min: -1, max: 3 }),
    fc.integer({ min: -9, max: 24 }),
    fc.stringMatching(/^[a漢]{0,12}$/),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const canvas = new Canvas({ rows: 3, columns: 20 });
      for (const [row, cell, text] of pieces) canvas.put(row, cell, { text, style: { role: 'text' } });
      expect(canvas.rows.map(({ items }) => items.reduce((sum, { width = 0 }) => sum + width, 0))).toEqual([
        20, 20, 20,
      ]);
    }),
  );
});

function folderWithFile() {
  const folder = scratchFolder();
  writeFiles(folder, { 'a.txt': 'a\nb\n', 'p.rexx': "address ispexec 'DISPLAY PANEL(SEQFILL)'" });
  return folder;
}

test('greenbar-batch prints a waiting panel with --screen', async () => {
  const { status, stdout } = await batch(folderWithFile(), ['-c', 'SEQFILL', '-c', '[0](Enter)', '--screen', 'a.txt']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/─ Fill a column with numbers ─[^]*Value out of range[^]*Column {2}\. \. \. \. 0/);
});

test('without --screen it is an error to leave a panel waiting', async () => {
  const { status, stderr } = await batch(folderWithFile(), ['-c', 'SEQFILL', 'a.txt']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('waiting at SEQFILL')]);
});

test('under --rexx a panel says that it needs the editor', async () => {
  const { status, stderr } = await batch(folderWithFile(), ['--rexx', 'p.rexx']);
  expect([status, stderr]).toEqual([20, expect.stringContaining('A panel needs the editor')]);
});

test('the example SEQFILL numbers the lines that show, as one step of UNDO', async () => {
  const p = await running('');
  await p.do('@2 R', '@2 X', '> SEQFILL');
  await p.enter('[5](Tab)[3](Tab)(Tab)[5 ](Enter)');
  expect([p.texts, p.message?.text]).toEqual([['one 010', 'two', 'two 015'], 'Lines numbered: 2']);
  await p.do('> UNDO');
  expect(p.texts).toEqual(['one', 'two', 'two']);
});
