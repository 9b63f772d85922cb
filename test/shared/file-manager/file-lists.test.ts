import { rmSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { managing } from './managing';

const FILES = { 'a.txt': 'a\n', 'b.txt': 'b\n', 'c.jcl': 'c\n', 'sub/d.txt': 'd\n' };

test('Recent has the latest file first, and no more than the option says', async () => {
  const user = await managing(FILES, { home: { 'settings.json': '{"version":1,"recentEntries":2}' } });
  await user.do('> EDIT a.txt', '> END', '> EDIT b.txt', '> END', '> EDIT c.jcl', '> END', '> RC');
  expect([user.screen[3], user.names()]).toEqual(['File List > Recent Files', ['c.jcl', 'b.txt']]);
});

test('Paths has the folders that were shown, and a click goes to one', async () => {
  const user = await managing(FILES);
  await user.do('> DIR sub', '> END');
  await user.clickOn('Paths', 2);
  await user.clickOn('sub/');
  expect(user.names()).toEqual(['../', 'd.txt']);
});

test('FAVORITE and A add to Favorite Files or to a named list, in any letter case', async () => {
  const user = await managing(FILES);
  await user.do('> EDIT a.txt', '> FAV', '> FAV Pay', '> FAV PAY');
  expect(user.said()).toBe('Pay has a.txt already');
  await user.do('> DIR');
  await user.lineCommands({ 'b.txt': 'A pay' });
  await user.do('> RECALL pAy');
  expect(user.names()).toEqual(['a.txt', 'b.txt']);
  await user.do('> END');
  expect(user.names()).toEqual(expect.arrayContaining(['Favorite Files.FLIST', 'Pay.FLIST']));
});

test.each(['OPEN', 'found', '../up'])('a list may not be named %s', async (name) => {
  const user = await managing(FILES);
  await user.do(`> MAKELIST ${name}`);
  expect(user.message?.severity).toBe('error');
});

test('AUTOFAV adds a saved file to the list of the first mask that fits', async () => {
  const user = await managing(FILES);
  await user.do('> SET AUTOFAV.a*.txt = Second', '> SET autofav.*.txt = First');
  await user.do('> EDIT a.txt', '> SAVE', '> EDIT c.jcl', '> SAVE', '> RECALL First');
  expect(user.names()).toEqual(['a.txt']);
  await user.do('> RECALL Second');
  expect(user.said()).toBe('There is no list Second');
});

test('MAKELIST replaces a list or adds to it only when told to', async () => {
  const user = await managing(FILES);
  await user.do('> DIR *.jcl', '> ML mine', '> DIR sub', '> ML mine');
  expect(user.said()).toBe('The list mine exists; add REPLACE or APPEND');
  await user.do('> ML mine APPEND', '> RC mine');
  expect(user.names()).toEqual(['c.jcl', 'sub/d.txt']);
  await user.do('> X *.jcl', '> ML mine REP', '> RC mine');
  expect(user.tally()).toBe('-- End of List, 1 File --');
});

test('a SYM list shows later files, and forgets single ones until RESET FORGET', async () => {
  const user = await managing(FILES);
  await user.do('> ML all SYM');
  writeFileSync(join(user.work, 'later.txt'), '');
  await user.do('> RC all');
  await user.lineCommands({ 'a.txt': 'FF', 'b.txt': 'FF' });
  await user.do('> RC all');
  expect([user.names(), user.tally()]).toEqual([['c.jcl', 'later.txt'], '-- End of List, 2 Files, 2 Forgotten --']);
  await user.do('> RESET F');
  expect(user.names()).toHaveLength(4);
});

test('a note is kept with its file', async () => {
  const user = await managing(FILES);
  await user.do('> ML mine', '> RC mine', '> COLUMNS NOTE');
  await user.typeAt(user.rowOf('b.txt'), 99, 'ask | check');
  await user.do('> END', '> RC mine', '> SORT NOTE D');
  expect(user.names()[0]).toMatch(/^b\.txt +ask \| check$/);
});

test('a list that was written by hand may hold wildcards, relative names and missing files', async () => {
  const user = await managing({ ...FILES, 'own.flist': ['*.txt', '', 'sub/|d*', 'gone.txt', 'c.jcl|||a note'] });
  await user.clickOn('own.flist');
  expect(user.names()).toEqual(['a.txt', 'b.txt', 'c.jcl', 'sub/d.txt']);
});

test('ALL beside a list works on its files, and NORM drops those that are gone or forgotten', async () => {
  const user = await managing(FILES);
  await user.do('> ML mine', '> RC mine');
  await user.lineCommands({ 'a.txt': 'F' });
  rmSync(join(user.work, 'b.txt'));
  await user.do('> END');
  await user.lineCommands({ 'mine.FLIST': 'N' });
  expect(user.read('home/lists/mine.FLIST')).toBe(`; Greenbar file list 1\n${user.work}/c.jcl\n`);
  await user.lineCommands({ 'mine.FLIST': 'ALL B' });
  expect(user.tabs).toEqual(['c.jcl']);
});

test('a list from a later Greenbar is left alone', async () => {
  const user = await managing(FILES, { home: { 'lists/new.FLIST': '; Greenbar file list 2\n' } });
  await user.lineCommands({ 'a.txt': 'A new' });
  expect([user.message?.severity, user.read('home/lists/new.FLIST')]).toEqual(['error', '; Greenbar file list 2\n']);
});

test("FF leaves a later Greenbar's Found Files alone, and still shows what it found", async () => {
  const user = await managing({ 'a.txt': 'needle\n' });
  await user.do('> FF needle');
  const { source } = user.editor.workspace.active.browser;
  writeFileSync(source.path, '; Greenbar file list 2\n');
  await user.do('> END', '> FF needle');
  expect([readFileSync(source.path, 'utf8'), user.names()]).toEqual(['; Greenbar file list 2\n', ['a.txt']]);
});

test('Profiles lists the stored profiles, and a click edits one', async () => {
  const user = await managing(FILES, { home: { 'profiles/C%2b%%2b%.json': '{"version":1}' } });
  await user.clickOn('Profiles', 2);
  expect(user.names()).toEqual(['C++']);
  await user.clickOn('C++');
  expect(user.tabs).toEqual([expect.stringContaining('C++')]);
});

test('a profile is deleted once no tab has it, and its files then get the default settings', async () => {
  const user = await managing({ 'a.txt': 'a\n' }, { home: { 'profiles/TXT.json': '{"version":1,"caps":"ON"}' } });
  await user.do('> EDIT a.txt', '> SWAP HOME');
  await user.clickOn('Profiles', 2);
  await user.lineCommands({ TXT: 'U NOCONFIRM' });
  expect(user.message?.text).toContain('a.txt has the TXT profile; close it first');
  await user.do('> SWAP a.txt', '> END');
  await user.lineCommands({ TXT: 'U NOCONFIRM' });
  expect([user.names(), (await user.editor.workspace.profiles.named('TXT')).values.caps]).toEqual([[], 'OFF']);
});

test('AUTOFAV adds the files that CREATE and REPLACE write', async () => {
  const user = await managing(FILES);
  await user.do('> SET AUTOFAV.*.txt = Mine', '> EDIT c.jcl', '> CREATE new.txt .1', '> REPLACE b.txt .1', '> RC Mine');
  expect(user.names()).toEqual(['b.txt', 'new.txt']);
});

test('a list that is renamed without an extension is still a list', async () => {
  const user = await managing(FILES);
  await user.do('> FF b');
  await user.clickOn('Flists', 2);
  await user.lineCommands({ Found: 'R kept' });
  await user.do('> RECALL kept');
  expect(user.names()).toEqual(['b.txt']);
});
