import { chmodSync, mkdirSync, readdirSync, renameSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { managing } from './managing';

const FILES = { 'a.txt': 'a\n', 'b.txt': 'b\n', 'c.txt': 'c\n', 'd.txt': 'd\n', 'sub/a.txt': 'old\n' };

describe('opening', () => {
  test('E, B and V open in their modes, and a profile may be named', async () => {
    const user = await managing(FILES);
    await user.lineCommands({ 'a.txt': 'e', 'b.txt': 'B', 'c.txt': 'VIEW .jcl', 'd.txt': '.cobol' });
    expect(user.editor.workspace.sessions.map(({ mode, profile }) => `${mode} ${profile.name}`)).toEqual([
      'edit TXT',
      'browse TXT',
      'view JCL',
      'edit COBOL',
    ]);
  });

  test('a count or a block takes several lines, and M joins them in one tab', async () => {
    const user = await managing(FILES);
    await user.lineCommands({ 'a.txt': 'MM' });
    expect(user.said()).toBe('MM is waiting for the other end of its block');
    await user.lineCommands({ 'b.txt': 'MM', 'c.txt': 'M9' });
    expect([user.tabs.length, user.texts.filter((text) => text.length === 1)]).toEqual([1, ['a', 'b', 'c', 'd']]);
  });

  test('a wrong line command stays, with the cursor on it, and nothing runs', async () => {
    const user = await managing(FILES);
    await user.lineCommands({ 'c.txt': 'BROWZE', 'a.txt': 'E' });
    expect(user.said()).toBe('BROWZE is not a line command of the File Manager; did you mean BROWSE?');
    expect([user.tabs, user.editor.screen().cursor?.row]).toEqual([[], user.rowOf('c.txt')]);
    await user.do('> RESET', '>');
    expect([user.tabs, user.message]).toEqual([[], null]);
  });

  test('a line command inside the block of another is refused', async () => {
    const user = await managing(FILES);
    await user.lineCommands({ 'a.txt': 'DD', 'b.txt': 'E', 'c.txt': 'DD' });
    expect([user.said(), user.questions]).toEqual(['EDIT is among the lines of another line command', []]);
  });

  test('DEFAULT says what a click does', async () => {
    const user = await managing(FILES);
    await user.do('> DEFAULT B');
    await user.clickOn('b.txt');
    expect([user.tabs, user.edit.mode]).toEqual([['b.txt'], 'browse']);
  });

  test('C clones a file', async () => {
    const user = await managing({ "it's here.txt": 'a\n' });
    await user.lineCommands({ here: 'C' });
    expect([user.texts, user.edit.origin.path]).toEqual([['a'], undefined]);
  });

  test('OB opens a file in another window', async () => {
    const openWindow = vi.fn(async () => undefined);
    const user = await managing(FILES, { host: { openWindow } });
    await user.lineCommands({ 'b.txt': 'OB' });
    expect(openWindow.mock.calls).toEqual([[join(user.work, 'b.txt'), 'browse']]);
  });

  test('P prints a file without opening a tab for it', async () => {
    const printPages = vi.fn(async (_printout: unknown) => true);
    const user = await managing({ 'pay.txt': 'wages\n' }, { host: { printPages } });
    await user.lineCommands({ 'pay.txt': 'P' });
    expect(JSON.stringify(printPages.mock.calls)).toContain('wages');
    expect([user.tabs, user.names()]).toEqual([[], ['../', 'pay.txt']]);
  });

  test('PURGE in Open Files cancels the tab and deletes its file', async () => {
    const user = await managing(FILES, { host: { ask: async ({ choices }) => choices[0]! } });
    await user.do('> EDIT b.txt', '> RECALL OPEN');
    await user.lineCommands({ 'b.txt': 'U' });
    expect([user.tabs, user.has('b.txt')]).toEqual([[], false]);
  });

  test('END ALL closes every file and stays', async () => {
    const user = await managing(FILES);
    await user.do('> EDIT a.txt', '> EDIT b.txt', '> DIR', '> END ALL');
    expect([user.tabs, user.quit]).toEqual([[], false]);
  });

  test('Open Files saves, closes and goes to tabs', async () => {
    const user = await managing(FILES);
    await user.do('> EDIT a.txt', '> CHANGE a z', '> EDIT b.txt', '> EDIT c.txt', '> RECALL OPEN');
    expect(user.names()).toEqual(['a.txt *', 'b.txt', 'c.txt']);
    await user.lineCommands({ 'a.txt': 'SAVE', 'b.txt': 'END' });
    expect([user.names(), user.text('a.txt')]).toEqual([['a.txt', 'c.txt'], 'z\n']);
    await user.clickOn('c.txt');
    expect(user.texts).toEqual(['c']);
  });
});

describe('deleting', () => {
  test('asks once, and sends the files to the trash', async () => {
    const trashFile = async (path: string) => renameSync(path, join(path, '../..', basename(path)));
    const user = await managing(FILES, { host: { trashFile }, answers: ['Move to trash'] });
    await user.lineCommands({ 'b.txt': 'D', 'c.txt': 'D2' });
    expect(user.questions.map(({ text }) => text)).toEqual(['Move 3 files to the trash?']);
    expect([user.names(), user.read('c.txt')]).toEqual([['../', 'sub/', 'a.txt'], 'c\n']);
  });

  test('removes nothing when the answer is no, and PURGE asks whatever the option says', async () => {
    const user = await managing(FILES, { home: { 'settings.json': '{"version":1,"confirmDeletes":false}' } });
    await user.lineCommands({ 'a.txt': 'U' });
    expect([user.said(), user.has('a.txt')]).toEqual(['Nothing was deleted', true]);
  });

  test('does not fall back on purging when there is no trash', async () => {
    const user = await managing(FILES);
    await user.lineCommands({ 'a.txt': 'D NOCONFIRM' });
    expect([user.message?.severity, user.has('a.txt')]).toEqual(['error', true]);
  });

  test('spares read-only files, open files and folders with something in them', async () => {
    const user = await managing(FILES, { answers: ['Delete for good'] });
    chmodSync(join(user.work, 'a.txt'), 0o444);
    mkdirSync(join(user.work, 'empty'));
    await user.do('> EDIT b.txt', '> DIR');
    expect(user.screen[user.rowOf('a.txt')]).toMatch(/^\.{5} a\.txt/);
    await user.lineCommands({ '../': 'UU', 'd.txt': 'UU' });
    expect(user.said()).toBe('Deleted 2 files and 1 folder. sub is not empty; 2 more failed');
    expect(user.names()).toEqual(['../', 'sub/', 'a.txt', 'b.txt']);
  });

  test('a link to a folder removes the link alone', async () => {
    const user = await managing(FILES);
    symlinkSync('sub', join(user.work, 'link'));
    await user.do('>');
    await user.lineCommands({ 'link/': 'U NOCONFIRM' });
    expect([user.has('link'), user.has('sub/a.txt')]).toEqual([false, true]);
  });
});

describe('renaming, copying and moving', () => {
  test('RENAME takes a name with blanks, and the lists follow', async () => {
    const user = await managing(FILES);
    await user.lineCommands({ 'b.txt': 'A' });
    await user.lineCommands({ 'b.txt': 'R new name.txt' });
    await user.do('> RECALL FAV');
    expect(user.names()).toEqual(['new name.txt']);
  });

  test('RENAME alone asks for each name in turn, and END cancels', async () => {
    const user = await managing(FILES);
    await user.lineCommands({ 'b.txt': 'R2' });
    expect(user.screen[4]).toBe('Rename b.txt to > b.txt');
    await user.do('keys [.old](Enter)');
    expect(user.screen[4]).toBe('Rename c.txt to > c.txt');
    await user.do('keys [.old]');
    await user.press('F3');
    expect(user.names()).toEqual(['../', 'sub/', 'a.txt', 'b.txt.old', 'c.txt', 'd.txt']);
  });

  test('nothing is replaced unless the user says so', async () => {
    const user = await managing(FILES, { answers: ['Skip', 'Replace'] });
    await user.lineCommands({ 'a.txt': 'CP sub', 'b.txt': 'CP' });
    expect([user.said(), user.text('sub/a.txt')]).toEqual(['Copied b.txt to sub. Skipped 1', 'old\n']);
    await user.lineCommands({ 'a.txt': 'MV sub' });
    expect([user.has('a.txt'), user.text('sub/a.txt')]).toEqual([false, 'a\n']);
    await user.lineCommands({ 'c.txt': 'R d.txt' });
    expect([user.text('c.txt'), user.text('d.txt')]).toEqual(['c\n', 'd\n']);
  });

  test('several files need a folder, which a final slash makes', async () => {
    const user = await managing(FILES);
    await user.do('> ALL MOVE out');
    expect(user.said()).toMatch(/out is not a folder/);
    await user.do('> ALL MOVE out/');
    expect(readdirSync(join(user.work, 'out'))).toEqual(['a.txt', 'b.txt', 'c.txt', 'd.txt']);
  });

  test('two files of one name do not replace each other, even with REPLACE', async () => {
    const user = await managing(FILES);
    await user.do('> DIR a.txt', '> TREE', '> ALL MOVE out/ REPLACE');
    expect([user.message?.severity, user.text('out/a.txt'), user.text('sub/a.txt')]).toEqual(['error', 'a\n', 'old\n']);
  });

  test('a folder is copied whole, but not into itself', async () => {
    const user = await managing(FILES);
    await user.lineCommands({ 'sub/': 'COPY twin' });
    expect(user.text('twin/a.txt')).toBe('old\n');
    await user.lineCommands({ 'sub/': 'COPY sub' });
    expect(user.said()).toMatch(/a folder can't go inside itself$/);
  });
});

test.skipIf(process.platform === 'win32').each([
  ['600', 0o600],
  ['rwxr-x---', 0o750],
  ['u+x,go-r', 0o700],
  ['-w', 0o444],
  ['a=r,+w', 0o644],
])('CHMOD %s sets the permissions', async (operand, mode) => {
  const user = await managing(FILES);
  chmodSync(join(user.work, 'b.txt'), 0o644);
  await user.lineCommands({ 'b.txt': `CHMOD ${operand}` });
  expect(statSync(join(user.work, 'b.txt')).mode & 0o777).toBe(mode);
});

test('TOUCH sets the time and nothing else', async () => {
  const user = await managing(FILES);
  utimesSync(join(user.work, 'b.txt'), 1000, 1000);
  await user.lineCommands({ 'b.txt': 'T' });
  expect(statSync(join(user.work, 'b.txt')).mtimeMs).toBeGreaterThan(1e12);
  expect(user.text('b.txt')).toBe('b\n');
});

test.each([
  'two words ',
  `'"\`.txt`,
  '-rf',
  '<img src=x>&amp;',
  'tab\tnew\nline\x1b',
  'счёт 帳簿',
  'a|b;*?',
  '$(x) ~W =X',
])('the name %j is listed, searched, kept in a list, copied, opened and deleted', async (name) => {
  const user = await managing({ [name]: 'needle\n', 'z/other': '' });
  await user.do('> FF needle', '> MAKELIST odd', '> RECALL odd', '> ALL COPY z');
  expect([user.names().length, user.text(`z/${name}`)]).toEqual([1, 'needle\n']);
  expect(user.screen.join('')).not.toMatch(/\p{Cc}/u);
  await user.do('> ALL EDIT');
  expect([user.tabs, user.texts]).toEqual([[name], ['needle']]);
  await user.do('> END', '> ALL PURGE NOCONFIRM');
  expect(readdirSync(user.work)).toEqual(['z']);
});

test('after a line command the cursor is ready for the next one', async () => {
  const user = await managing({ 'a.txt': 'a', 'b.txt': 'b' });
  const row = user.rowOf('a.txt');
  await user.lineCommands({ 'a.txt': 'R another.txt' });
  expect(user.editor.screen().cursor).toMatchObject({ row, cell: 0 });
});

test("ISPF's way to select a member by name is answered with the way here", async () => {
  const user = await managing({ 'a.txt': 'a' });
  await user.do('> s a.txt');
  expect(user.said()).toBe('S is not a command here: EDIT, or E, opens a file by its name');
});
