import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lastTabs } from '../../../../shared/commands/tabs/last-tabs';
import { editing } from '../../../support/editing';

type Setup = NonNullable<Parameters<typeof editing>[1]>;

async function threeTabs(setup: Setup = {}) {
  const e = await editing(['a'], {
    name: 'a.txt',
    ...setup,
    files: { 'b.txt': ['b'], 'c.txt': ['c'], ...setup.files },
  });
  await e.do('> EDIT b.txt', '> EDIT c.txt');
  return e;
}

describe('SWAP', () => {
  test.each([
    ['SWAP PREV', 'b.txt'],
    ['SWAP FIRST', 'a.txt'],
    ['SWAP FIRST;SWAP NEXT', 'b.txt'],
    ['SWAP FIRST;SWAP LAST', 'c.txt'],
    ['SWAP FIRST;SWAP PRIOR', 'c.txt'],
    ['SWAP FIRST;SWAP PRIOR;SWAP PRIOR', 'a.txt'],
    ['SWAP', 'b.txt'],
    ['SWAP 2', 'b.txt'],
    ['SWAP A', 'a.txt'],
  ])('%s goes to %s', async (command, title) => {
    const e = await threeTabs();
    await e.do(`> ${command}`);
    expect(e.edit.title).toBe(title);
  });

  test('NEXT and PREV wrap round', async () => {
    const e = await threeTabs();
    await e.do('> SWAP NEXT');
    expect(e.edit).toBe(e.editor.workspace.tabs[0]);
    await e.do('> SWAP PREV');
    expect(e.edit.title).toBe('c.txt');
  });

  test('HOME goes to the File Manager, which stays first, and LIST shows the open files there', async () => {
    const e = await threeTabs();
    await e.do('> MOVETAB FIRST', '> SWAP HOME');
    expect([e.edit.permanent, e.editor.workspace.tabs.indexOf(e.edit)]).toEqual([true, 0]);
    await e.do('> SWAP LAST', '> END', '> SWAP LIST');
    expect(
      e.screen
        .join()
        .match(/[abc]\.txt/g)
        ?.sort(),
    ).toEqual(['a.txt', 'c.txt']);
  });

  test('PRIOR passes over a tab that has closed', async () => {
    const e = await threeTabs();
    await e.do('> SWAP 1', '> END', '> SWAP PRIOR');
    expect(e.edit.title).toBe('c.txt');
  });

  test('alone, it goes to the other pane of a split screen', async () => {
    const e = await threeTabs();
    await e.do('> SPLITSCR a.txt', '> SWAP');
    expect([e.edit.title, e.editor.workspace.panes.other?.title]).toEqual(['c.txt', 'a.txt']);
  });

  test.each(['9', 'nothing'])('a tab %s that is not there is refused', async (name) => {
    const e = await threeTabs();
    await e.do(`> SWAP ${name}`);
    expect(e.message?.text).toBe(`There is no tab ${name}`);
  });
});

test.each([
  ['LEFT', 'acb'],
  ['RIGHT', 'abc'],
  ['FIRST', 'cab'],
  ['FIRST;MOVETAB LEFT', 'cab'],
  ['FIRST;MOVETAB LAST', 'abc'],
  ['2', 'acb'],
])('MOVETAB %s gives the order %s', async (operands, order) => {
  const e = await threeTabs();
  await e.do(`> MOVETAB ${operands}`);
  expect([e.tabs.map((title) => title[0]).join(''), e.edit.title]).toEqual([order, 'c.txt']);
});

test('OPEN, OPENB and OPENV ask for a window in their modes, and only OPEN takes a missing file', async () => {
  const windows: string[] = [];
  const e = await threeTabs({ host: { openWindow: async (path, mode) => void windows.push(`${mode} ${path}`) } });
  await e.do('> OPEN new.txt', '> OPENB a.txt', '> OPENV b.txt', '> OPENB new.txt');
  expect(windows).toEqual([`edit ${e.folder}/new.txt`, `browse ${e.folder}/a.txt`, `view ${e.folder}/b.txt`]);
  expect(e.message?.text).toMatch(/does not exist/);
});

describe('the last tabs', () => {
  const features = [lastTabs({ reopens: true })];
  const restart = ({ folder }: { folder: string }) => editing(undefined, { folder, features, name: 'z.txt' });

  test('come back in their order, modes and profiles, with the active one, and only once', async () => {
    const e = await threeTabs({ features, files: { 'd.txt': ['d'], 'e.txt': ['e'] } });
    await e.do('> MEDIT d.txt', '> BROWSE e.txt .COBOL', '> EDIT NEW', '> SWAP 2', '> EXIT');
    const next = await restart(e);
    expect([next.tabs, next.edit.title]).toEqual([['z.txt', 'a.txt', 'b.txt', '(M-Edit)', 'e.txt'], 'b.txt']);
    await next.do('> SWAP LAST');
    expect([next.edit.mode, next.edit.profile.name]).toEqual(['browse', 'COBOL']);
    expect((await restart(e)).tabs).toEqual(['z.txt']);
  });

  test('leave out a file that has gone, and say so', async () => {
    const e = await threeTabs({ features });
    await e.do('> EXIT');
    rmSync(join(e.folder, 'b.txt'));
    const next = await restart(e);
    expect([next.tabs, next.message?.text]).toEqual([
      ['z.txt', 'a.txt', 'c.txt'],
      expect.stringMatching(/b.txt is no longer there/),
    ]);
  });

  test.each([
    ['after EXIT NOREOPEN', 'EXIT NOREOPEN', true],
    ['when the setting is off', 'EXIT', false],
  ])('stay closed %s', async (_, command, reopenTabs) => {
    const e = await threeTabs({
      features,
      files: { 'home/settings.json': JSON.stringify({ version: 1, reopenTabs }) },
    });
    await e.do(`> ${command}`);
    expect((await restart(e)).tabs).toEqual(['z.txt']);
  });
});
