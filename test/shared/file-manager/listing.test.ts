import { existsSync, mkdirSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { localFolders } from '../../../electron/services/folders';
import { keepFileManager } from '../../../shared/file-manager/in-window';
import { batch } from '../../support/batch';
import { editing } from '../../support/editing';
import { scratchFolder, writeFiles } from '../../support/folders';
import { HEADINGS_ROW, managing } from './managing';

const FILES = { 'a.txt': 'one\n', 'B.jcl': 'three\n', 'c.txt': '', 'sub/d.txt': 'd\n' };
const numbered = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${String(i).padStart(3, '0')}.txt`, '']));

describe('a folder', () => {
  test('is laid out as SPFLite lays it out', async () => {
    const user = await managing({ 'a.txt': 'text\n' });
    utimesSync(join(user.work, 'a.txt'), new Date(2020, 1, 3, 4, 5), new Date(2020, 1, 3, 4, 5));
    await user.editor.send({ type: 'resize', rows: 24, columns: 90 });
    await user.do('>');
    expect(user.screen.slice(2, 9)).toEqual([
      '_ New  _ FilePath  _ Recent  _ Found  _ Opened  _ Favorites  _ Flists  _ Paths  _ Profiles',
      `File Path/Name> ${user.work}/`,
      'File Patterns > *',
      'Cmd   Dir+  Name+                                      Date                          Size',
      '_____ ../',
      '_____ a.txt                                            2020-02-03  04:05                5',
      '      -- End of List, 1 Dir, 1 File --',
    ]);
  });

  test('shows the files that fit the patterns, and every folder', async () => {
    const user = await managing(FILES);
    await user.typeAt(4, 16, '*.TXT;-c*');
    await user.do('keys (Enter)');
    expect(user.names()).toEqual(['../', 'sub/', 'a.txt']);
  });

  test('takes patterns from SET variables', async () => {
    const user = await managing(FILES);
    await user.do('> SET plain = *.txt');
    await user.typeAt(4, 16, '-=plain');
    await user.do('keys (Enter)');
    expect(user.names()).toEqual(['../', 'sub/', 'B.jcl']);
  });

  test('opens at a click, and END goes back up', async () => {
    const user = await managing(FILES);
    await user.clickOn('sub/');
    expect(user.names()).toEqual(['../', 'd.txt']);
    await user.do('> END');
    expect(user.names()).toContain('a.txt');
  });

  test('is where the names of EDIT start', async () => {
    const user = await managing(FILES);
    await user.do('> DIR sub', '> EDIT d.txt');
    expect(user.texts).toEqual(['d']);
  });

  test('that is missing gives a message, and the listing stays', async () => {
    const user = await managing(FILES);
    await user.typeAt(3, 16, '/no/such/folder/');
    await user.do('keys (Enter)');
    expect(user.said()).toBe("Can't list /no/such/folder: it does not exist");
    expect(user.names()).toContain('a.txt');
    await user.do('> SORT SIZE');
    expect([user.message, user.screen[3]]).toEqual([null, `File Path/Name> ${user.work}/`]);
  });

  test('that is removed leaves its listing, and END finds a folder that is left', async () => {
    const user = await managing({ 'a/b/c/d.txt': '' });
    await user.do('> DIR a/b/c');
    rmSync(join(user.work, 'a/b'), { recursive: true });
    await user.do('>');
    expect([user.message?.severity, user.names()]).toEqual(['error', ['../', 'd.txt']]);
    await user.do('> END');
    expect(user.screen[3]).toBe(`File Path/Name> ${user.work}/a/`);
  });

  test('lists broken links, and links to folders as folders', async () => {
    const user = await managing(FILES);
    symlinkSync('nowhere', join(user.work, 'broken'));
    symlinkSync('sub', join(user.work, 'link'));
    await user.do('>');
    expect(user.names()).toEqual(['../', 'link/', 'sub/', 'a.txt', 'B.jcl', 'broken', 'c.txt']);
  });

  test('follows the disk, and the cursor stays with its file', async () => {
    const user = await managing(FILES, { host: { awaitFolderChange: localFolders().awaitFolderChange } });
    await user.click(user.rowOf('c.txt'), 0);
    for (const name of ['aa.txt', 'ab.txt']) {
      writeFileSync(join(user.work, name), '');
      await vi.waitFor(() => expect(user.names()).toContain(name), 10_000);
    }
    expect(user.editor.screen().cursor?.row).toBe(user.rowOf('c.txt'));
  });

  test('is read again when it comes back into sight', async () => {
    const user = await managing(FILES);
    await user.do('> EDIT new.txt', '> SAVE', '> END');
    expect(user.names()).toContain('new.txt');
  });
});

describe('the order', () => {
  test('changes with a click on a heading: the largest first, then the smallest', async () => {
    const user = await managing(FILES);
    await user.clickOn('Size', HEADINGS_ROW);
    expect(user.names()).toEqual(['../', 'sub/', 'B.jcl', 'a.txt', 'c.txt']);
    await user.clickOn('Size', HEADINGS_ROW);
    expect(user.names()).toEqual(['../', 'sub/', 'c.txt', 'a.txt', 'B.jcl']);
    await user.clickOn('Dir+', HEADINGS_ROW);
    expect(user.names().at(-1)).toBe('sub/');
    expect(user.screen[HEADINGS_ROW]).toMatch(/Dir- +Name +Date +Size\+/);
  });

  test('changes with SORT', async () => {
    const user = await managing(FILES);
    await user.do('> SORT EXT D DIR*');
    expect(user.names()).toEqual(['../', 'a.txt', 'c.txt', 'B.jcl', 'sub/']);
  });

  test('comes back at the next start, with the folder and its patterns', async () => {
    const first = await managing(FILES);
    await first.do('> DIR *.txt', '> SORT NAME D', '> EXIT');
    expect(first.quit).toBe(true);
    const second = await editing(['text'], { folder: first.folder, features: [keepFileManager] });
    await second.do('> END');
    expect(second.screen.slice(6, 10).map((row) => row.split(/ +/)[1])).toEqual(['../', 'sub/', 'c.txt', 'a.txt']);
  });
});

test('COLUMNS chooses the columns, and L fills in the lines', async () => {
  const user = await managing({ 'a.txt': 'line\n'.repeat(3000) });
  await user.do('> COLUMNS EXT SIZESHORT LINES PERMISSIONS');
  await user.lineCommands({ 'a.txt': 'L' });
  expect(user.screen[user.rowOf('a.txt')]).toMatch(/a\.txt +txt +14\.6K +3,000 rw-r/);
  await user.do('> COLUMNS SIZE');
  expect(user.said()).toMatch(/^SIZE is not a column/);
});

test('FIND, RFIND and LOCATE bring a name to the top', async () => {
  const user = await managing(numbered(100));
  const tops = [];
  for (const command of ['FIND 7.T', 'RFIND', 'RFIND REVERSE', 'LOCATE f08', 'LOCATE f0505']) {
    await user.do(`> ${command}`);
    tops.push(user.names()[0]);
  }
  expect(tops).toEqual(['f007.txt', 'f017.txt', 'f007.txt', 'f080.txt', 'f051.txt']);
  await user.do('> FIND nothing');
  expect(user.message).toEqual({ severity: 'warning', text: "No name has 'nothing'" });
});

test('EXCLUDE and X hide files until RESET', async () => {
  const user = await managing(FILES);
  await user.do('> X "a*;c*"');
  await user.lineCommands({ 'sub/': 'X' });
  expect([user.names(), user.tally()]).toEqual([['../', 'B.jcl'], '-- End of List, 1 Dir, 1 File, 3 Excluded --']);
  await user.do('> RESET X');
  expect(user.names()).toHaveLength(5);
});

test('line commands wait while the list is scrolled', async () => {
  const user = await managing(numbered(100));
  await user.typeAt(user.rowOf('f001'), 0, 'B');
  await user.do('> BOTTOM');
  expect(user.tabs).toEqual([]);
  await user.lineCommands({ f099: 'B' });
  expect(user.tabs).toEqual(['f001.txt', 'f099.txt']);
});

test('the quick-launch bar works by a typed character, and (FMCompact) hides it', async () => {
  const user = await managing(FILES);
  await user.typeAt(2, 0, 'x');
  await user.do('keys (Enter)');
  expect(user.tabs).toEqual(['(Empty)']);
  await user.home();
  await user.do('keys (FMCompact)');
  expect(user.screen[2]).toMatch(/^File Path/);
});

test('WDIR shows the folder or the file on the desktop', async () => {
  const showOnDesktop = vi.fn(async () => undefined);
  const user = await managing(FILES, { host: { showOnDesktop } });
  await user.do('> WDIR');
  await user.lineCommands({ 'a.txt': 'WDIR' });
  expect(showOnDesktop.mock.calls).toEqual([
    [user.work, false],
    [join(user.work, 'a.txt'), true],
  ]);
});

describe('as the first tab', () => {
  test('it is what END on the last file leaves, unless the option says to quit', async () => {
    const staying = await managing(FILES);
    await staying.do('> EDIT a.txt', '> END');
    expect([staying.quit, staying.editor.screen().title]).toEqual([false, 'File Manager - Greenbar']);
    const leaving = await managing(FILES, { home: { 'settings.json': '{"version":1,"quitWithLastTab":true}' } });
    await leaving.do('> EDIT a.txt', '> END');
    expect(leaving.quit).toBe(true);
  });

  test('it reads no folder until it is shown', async () => {
    const listFolder = vi.fn(localFolders().listFolder);
    const user = await editing(['text'], { host: { listFolder } });
    await user.do('> FIND text');
    expect(listFolder).not.toHaveBeenCalled();
    await user.do('> DIR');
    expect(listFolder).toHaveBeenCalledTimes(1);
  });

  test('a script reaches it with DIR, and that writes nothing to the home folder', async () => {
    const folder = scratchFolder();
    writeFiles(folder, FILES);
    mkdirSync(join(folder, 'with blank'));
    const { status, stdout } = await batch(folder, ['-c', 'DIR with blank', '-c', 'DIR ../sub', '--screen', 'a.txt']);
    expect([status, stdout]).toEqual([0, expect.stringContaining('_____ d.txt')]);
    expect(existsSync(join(folder, 'home'))).toBe(false);
  });
});
