import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { batch } from '../../support/batch';
import { scratchFolder, writeFiles, type Files } from '../../support/folders';

function folderWith(files: Files = {}) {
  const folder = scratchFolder();
  writeFiles(folder, { 'a.txt': ['one', 'two'], ...files });
  return { folder, read: (name = 'a.txt') => readFileSync(join(folder, name), 'utf8') };
}

describe('greenbar-batch', () => {
  it('writes no file unless a command says so', async () => {
    const { folder, read } = folderWith();
    const { status, stdout, stderr } = await batch(folder, ['-c', 'CHANGE one 1', 'a.txt']);
    expect([status, stdout, stderr, read()]).toEqual([0, '', "Changed 'one' 1 time\n", 'one\ntwo\n']);
    expect(existsSync(join(folder, 'home'))).toBe(false);
  });

  it('runs -c entries and scripts in the order given', async () => {
    const { folder, read } = folderWith({
      'x.do': ['; a comment', '', 'CHANGE ALL 1 ";"  ; another', '(Column/1)[a;[[b]]]'],
    });
    await batch(folder, ['-c', 'CHANGE one 1', '--script', 'x.do', '-c', 'SAVE', 'a.txt']);
    expect(read()).toBe('a;[b]\ntwo\n');
  });

  it('stops at an error with status 1, and names the line of the script', async () => {
    const { folder, read } = folderWith({ 'x.do': ['CHANGE one 1', 'CHNAGE two 2', 'SAVE'] });
    const { status, stderr } = await batch(folder, ['--script', 'x.do', 'a.txt']);
    expect(stderr).toContain('x.do:2: error: CHNAGE is not a command; did you mean CHANGE?');
    expect([status, read()]).toEqual([1, 'one\ntwo\n']);
  });

  it('goes on with --keep-going, and still ends with status 1', async () => {
    const { folder, read } = folderWith();
    const { status } = await batch(folder, ['--keep-going', '-c', 'NONSENSE', '-c', 'C one 1', '-c', 'SAVE', 'a.txt']);
    expect([status, read()]).toEqual([1, '1\ntwo\n']);
  });

  it('filters standard input, keeping its line ends', async () => {
    const { folder } = folderWith();
    expect((await batch(folder, ['-c', 'CHANGE ALL a b', '-'], 'a\r\nx a')).stdout).toBe('b\r\nx b');
  });

  it('prints the result after END, the input after CANCEL, and nothing after an error', async () => {
    const { folder } = folderWith();
    const filter = async (last: string) => (await batch(folder, ['-c', 'CHANGE a b', '-c', last, '-'], 'a\n')).stdout;
    expect([await filter('END'), await filter('CANCEL'), await filter('NONSENSE')]).toEqual(['b\n', 'a\n', '']);
  });

  it('makes a question an error that says how to answer it', async () => {
    const { folder, read } = folderWith();
    const { status, stderr } = await batch(folder, ['-c', 'CHANGE one 1', '-c', 'END', 'a.txt']);
    expect(stderr).toMatch(/error: Save the changes to a.txt\? In a script, use SAVE/);
    expect([status, read()]).toEqual([1, 'one\ntwo\n']);
  });

  it.for([
    [[], 'No file is named'],
    [['--bogus', 'a.txt'], "'--bogus'"],
    [['missing.txt'], 'missing.txt does not exist'],
    [['--script', 'missing.do', 'a.txt'], 'missing.do does not exist'],
    [['sub'], 'folder'],
    [['--dump', '--screen', 'a.txt'], "can't be used together"],
  ])('ends with status 2 for %j', async ([args, said]) => {
    const { folder } = folderWith();
    mkdirSync(join(folder, 'sub'));
    const { status, stdout, stderr } = await batch(folder, args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(said);
  });

  it('dumps the lines, the cursor and the last message', async () => {
    const { folder } = folderWith({ 'a.txt': ['A'] });
    const { stdout } = await batch(folder, [
      '-c',
      '(FirstLineCmd)(NewLine){.A}',
      '-c',
      'FIND A FIRST',
      '--dump',
      'a.txt',
    ]);
    expect(JSON.parse(stdout)).toEqual({
      lines: [{ text: 'A', kind: 'data', excluded: false, user: false, label: '.A', tag: null }],
      cursor: { line: 1, column: 1 },
      message: { severity: 'info', text: "Found 'A' 1 time" },
    });
  });

  it('prints a screen of 43 rows and 90 columns', async () => {
    const { folder } = folderWith();
    const rows = (await batch(folder, ['--screen', 'a.txt'])).stdout.split('\n').slice(0, -1);
    expect([rows.length, rows[2].length, rows[3]]).toEqual([43, 90, '000001 one']);
  });

  it('stores a profile setting at once, in the profile that follows the file', async () => {
    const { folder, read } = folderWith();
    await batch(folder, ['-c', 'CASE C', 'a.txt', '.cobol']);
    expect(JSON.parse(read('home/profiles/COBOL.json'))).toEqual({ version: 1, case: 'C' });
    expect((await batch(folder, ['-c', 'CASE', 'a.txt'])).stderr).toBe('CASE is T\n');
    expect((await batch(folder, ['-c', 'CASE', 'a.txt', '.COBOL'])).stderr).toBe('CASE is C\n');
  });
});
