import { join } from 'node:path';
import { expect, test } from 'vitest';
import { editing } from '../../support/editing';

test('REPEATLIMIT refuses a larger number, and then no line command runs', async () => {
  const user = await editing(['a', 'b']);
  await user.do('> OPTIONS REPEATLIMIT 3', '@1 R3');
  expect(user.texts).toHaveLength(5);
  await user.do('@1 D || @2 R4');
  expect([user.texts.length, user.message?.text]).toEqual([5, 'R4 is beyond OPTIONS REPEATLIMIT, which is 3']);
});

test.each([
  ['ON', 1],
  ['OFF', 0],
])('under WARNMODIFIEDVIEW %s, END in a modified View asks %i times', async (value, times) => {
  let asked = 0;
  const user = await editing(['a'], { files: { 'b.txt': ['b'] }, host: { ask: async () => (asked++, 'Discard') } });
  await user.do(`> OPTIONS WARNMODIFIEDVIEW ${value}`, '> VIEW b.txt', '> CHANGE b c', '> END');
  expect([asked, user.tabs, user.read('b.txt')]).toEqual([times, ['case.txt'], 'b\n']);
});

test.each([
  ['TAB', ['own', 'own']],
  ['WORKING', ['', '']],
  ['LAST', ['own', 'other']],
])('under DIALOGFOLDER %s two dialogs start in %j', async (value, expected) => {
  const folders: string[] = [];
  const chooseFile = async ({ folder }) => (folders.push(folder), join(user.folder, 'other/b.txt'));
  const user = await editing(['a'], { name: 'own/a.txt', files: { 'other/b.txt': ['b'] }, host: { chooseFile } });
  await user.do(`> OPTIONS DIALOGFOLDER ${value}`, '> EDIT', '> END', '> EDIT');
  expect(folders).toEqual(expected.map((name) => join(user.folder, name)));
});

test.each([
  ['ON', 'OFF', 'prefix'],
  ['OFF', 'ON', 'text'],
  ['OFF', 'SAME', 'prefix'],
])(
  'with CURSORSCROLLS %s and CURSORSCROLLSSIDEWAYS %s, Right at the edge ends in the %s',
  async (both, sideways, area) => {
    const user = await editing(['a']);
    await user.do(`> OPTIONS CURSORSCROLLS ${both}`, `> OPTIONS CURSORSCROLLSSIDEWAYS ${sideways}`);
    await user.do(`at 1 ${user.edit.view.geometry().cells}`, 'keys (Right)');
    expect(user.edit.view.cursor.area).toBe(area);
  },
);

test.each([
  ["c 'all' x pfx ALL; top", ['c', 'x', 'pfx', 'ALL', 'top']],
  ["find 'all", ['find']],
  ['nonsense all', []],
])('HIGHLIGHTKEYWORDS colours in %j just %j', async (typed, expected) => {
  const user = await editing(['a']);
  const coloured = () =>
    user.editor
      .screen()
      .rows[0].spans.filter(({ token }) => token)
      .map(({ text }) => text);
  await user.do('> OPTIONS HIGHLIGHTKEYWORDS ON');
  await user.type(typed);
  expect(coloured()).toEqual(expected);
  await user.editor.workspace.storedSettings.change({ highlightKeywords: false });
  expect(coloured()).toEqual([]);
});
