import { mkdirSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { localFolders } from '../../../electron/services/folders';
import { encodingNamed } from '../../../shared/codec/encoding';
import { managing } from './managing';

const FILES = {
  'a.txt': ['first', '  the Needle here', 'needles'],
  'b.txt': ['needle 42'],
  'c.txt': ['hay'],
  'sub/deep/d.txt': ['needle'],
  'sub/e.jcl': ['needle'],
};

test.each([
  ['needle', ['a.txt', 'b.txt']],
  ["C'Needle'", ['a.txt']],
  ['needle 1', ['a.txt', 'b.txt']],
  ['needle 2 20', ['a.txt']],
  ['needle PREFIX', ['a.txt']],
  ["P'##'", ['b.txt']],
  ["R'^h.y$'", ['c.txt']],
  ["X'3432'", ['b.txt']],
  ['needle NF', ['c.txt']],
  ['needle SUB', ['a.txt', 'b.txt', 'sub/deep/d.txt', 'sub/e.jcl']],
  ['needle SUB SKIP de*', ['a.txt', 'b.txt', 'sub/e.jcl']],
])('FF %s finds its files', async (operands, names) => {
  const user = await managing(FILES);
  await user.do(`> FF ${operands}`);
  expect([user.screen[3], user.names()]).toEqual([`File List > Found Files: FF ${operands}`, names]);
});

test('CASE and FIND WORDS set how a plain string is taken', async () => {
  const user = await managing(FILES);
  await user.do('> CASE C', '> FIND WORDS', '> FF needle');
  expect([user.status.Case, user.names()]).toEqual(['C W', ['b.txt']]);
});

test('each file is read under its own profile', async () => {
  const ebcdic = encodingNamed('EBCDIC').encode('HAY     NEEDLE  ')!;
  const user = await managing(
    { 'cards.ebc': ebcdic, 'wide.txt': Buffer.from('\ufeffneedle\n', 'utf16le'), 'same.bin': ebcdic },
    { home: { 'profiles/EBC.json': '{"version":1,"source":"EBCDIC","recfm":"F","lrecl":8,"eol":"NONE"}' } },
  );
  await user.do('> FF needle 1');
  expect(user.names()).toEqual(['cards.ebc', 'wide.txt']);
  await user.do("> FF X'D5C5C5'");
  expect(user.names()).toEqual(['cards.ebc']);
});

test('subfolders are searched with the patterns, and links to folders are not followed', async () => {
  const user = await managing(FILES);
  symlinkSync('..', join(user.work, 'sub/loop'));
  symlinkSync('sub', join(user.work, 'link'));
  await user.do('> DIR *.jcl', '> FF needle SUB');
  expect(user.names()).toEqual(['sub/e.jcl']);
});

test('DAYS and TREE pick files by age and by name', async () => {
  const user = await managing(FILES);
  utimesSync(join(user.work, 'a.txt'), 1000, 1000);
  await user.do('> DIR *.txt', '> TREE DAYS 7');
  expect(user.names()).toEqual(['b.txt', 'c.txt', 'sub/deep/d.txt']);
});

test('a keyword that SPFLite lacks is a string when it comes first', async () => {
  const user = await managing({ 'a.txt': 'two lines\n' });
  await user.do('> FF lines');
  expect(user.names()).toEqual(['a.txt']);
});

test('finding nothing, or a wrong string, leaves the listing', async () => {
  const user = await managing(FILES);
  await user.do('> FF absent');
  expect(user.message).toEqual({ severity: 'warning', text: "'absent' not found in 3 files" });
  await user.do("> FF R'('");
  expect([user.message?.severity, user.screen[4]]).toEqual(['error', 'File Patterns > *']);
});

test('the matching lines stand under their files, and a click goes to the match', async () => {
  const user = await managing(FILES);
  await user.do('> FF needle LINES');
  expect(user.said()).toBe("Found 'needle' on 3 lines in 2 of 3 files");
  expect(user.names()).toEqual(['a.txt', '000002   the Needle here', '000003 needles', 'b.txt', '000001 needle 42']);
  await user.clickOn('here');
  expect([user.tabs, user.cursor]).toEqual([['a.txt'], { line: 2, column: 7 }]);
  await user.home();
  await user.lineCommands({ needles: 'D' });
  expect(user.said()).toBe('DELETE does not work on a found line');
  await user.do('> RESET', '> LINES');
  expect(user.names()).toEqual(['a.txt', 'b.txt']);
});

test('the result opens in a multi-edit, where a change reaches every file', async () => {
  const user = await managing(FILES);
  await user.do('> FF needle SUB', '> ALL MEDIT', '> CHANGE ALL needle pin', '> SAVE');
  expect([user.text('b.txt'), user.text('sub/e.jcl')]).toEqual(['pin 42\n', 'pin\n']);
});

test('a large file is searched to its end', async () => {
  const user = await managing({
    'big.txt': `${'hay\n'.repeat(300_000)}needle\n`,
    'small.txt': `${'\n'.repeat(5000)}needle`,
  });
  await user.do('> FF needle LINES');
  expect(user.names()).toEqual(['big.txt', '300001 needle', 'small.txt', '005001 needle']);
});

test('what is unreadable or not text is reported and skipped, also by NF', async () => {
  const user = await managing({ ...FILES, 'x.exe': 'needle' });
  symlinkSync('nowhere', join(user.work, 'sub/broken'));
  await user.do('> FF needle SUB NF');
  expect(user.names()).toEqual(['c.txt']);
  expect(user.message?.severity).toBe('warning');
  expect(user.said()).toMatch(/Left out 1 non-text file\. Can't read .*broken: /);
});

test('Esc stops the search and shows what was found until then', async () => {
  const { readFiles } = localFolders();
  let calls = 0;
  const host = {
    readFiles: (paths: readonly string[]) => {
      if (++calls === 2) user.editor.stop();
      return readFiles(paths.slice(0, 1));
    },
  };
  const user = await managing(FILES, { host });
  await user.do('> FF needle');
  expect([user.said(), user.names()]).toEqual([expect.stringMatching(/^Stopped with 2 files to go/), ['a.txt']]);
});

test('the result shows even when the home folder will not take it', async () => {
  const user = await managing(FILES);
  mkdirSync(join(user.folder, 'home/lists/Found Files.FLIST'), { recursive: true });
  await user.do('> FF needle');
  expect([user.message?.severity, user.names()]).toEqual(['warning', ['a.txt', 'b.txt']]);
});

test('going to a match highlights it, even if the open file has it excluded', async () => {
  const user = await managing({ 'a.txt': 'hay\nneedle here\nhay\n' });
  await user.do('> EDIT a.txt', '> X ALL', '> DIR', '> FF needle LINES');
  await user.clickOn('here');
  const spans = user.editor.screen().rows[user.screen.indexOf('000002 needle here')].spans;
  expect(spans.filter(({ highlight }) => highlight).map(({ text }) => text)).toEqual(['needle']);
});
