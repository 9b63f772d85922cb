import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { localFolders } from '../../../electron/services/folders';
import { scratchFolder, writeFiles, type Files } from '../../support/folders';

const folders = localFolders();
const posix = process.platform !== 'win32';
const OTHER_DRIVE = '/dev/shm';
const hasOtherDrive = fs.existsSync(OTHER_DRIVE) && fs.statSync(OTHER_DRIVE).dev !== fs.statSync(tmpdir()).dev;

function folderOf(files: Files) {
  const folder = scratchFolder();
  writeFiles(folder, files);
  return (name = '') => join(folder, name);
}

test.each(['copyEntry', 'moveEntry'] as const)(
  '%s replaces a file only when told to, and never a folder',
  async (call) => {
    const at = folderOf({ a: 'a', b: 'b', 'sub/c': 'c' });
    await expect(folders[call](at('a'), at('b'), false)).rejects.toThrow('a file of that name is in the way');
    await expect(folders[call](at('a'), at('sub'), true)).rejects.toThrow('a folder of that name is in the way');
    await expect(folders[call](at('sub'), at('b'), true)).rejects.toThrow('a file of that name is in the way');
    await folders[call](at('a'), at('b'), true);
    expect(fs.readFileSync(at('b'), 'utf8')).toBe('a');
  },
);

test.runIf(posix)('a link is not moved over the file that it leads to', async () => {
  const at = folderOf({ a: 'a' });
  fs.symlinkSync('a', at('link'));
  await expect(folders.moveEntry(at('link'), at('a'), true)).rejects.toThrow('they are the same file');
});

test.runIf(posix)('a copy keeps times, permissions and inner links', async () => {
  const at = folderOf({ 'sub/run': 'x' });
  fs.chmodSync(at('sub/run'), 0o550);
  fs.utimesSync(at('sub/run'), 1000, 1000);
  fs.symlinkSync('..', at('sub/up'));
  await folders.copyEntry(at('sub'), at('twin'), false);
  const { mode, mtimeMs } = fs.statSync(at('twin/run'));
  expect([mode & 0o777, mtimeMs, fs.readlinkSync(at('twin/up'))]).toEqual([0o550, 1_000_000, '..']);
});

test.runIf(posix)('a pipe is neither read nor copied, and the failed copy leaves nothing behind', async () => {
  const at = folderOf({ 'sub/a': 'abc' });
  execFileSync('mkfifo', [at('sub/pipe')]);
  const { files } = await folders.readFiles([at('sub/pipe')]);
  expect(files).toEqual([`Can't read ${at('sub/pipe')}: it is a pipe, not a file`]);
  await expect(folders.copyEntry(at('sub'), at('twin'), false)).rejects.toThrow('it is a pipe');
  expect(fs.readdirSync(at())).toEqual(['sub']);
});

test.runIf(hasOtherDrive)('a folder is moved to another drive', async () => {
  const at = folderOf({ 'sub/deep/a': 'a' });
  const target = fs.mkdtempSync(join(OTHER_DRIVE, 'greenbar-'));
  onTestFinished(() => fs.rmSync(target, { recursive: true }));
  await folders.moveEntry(at('sub'), join(target, 'sub'), false);
  expect([fs.readdirSync(at()), fs.readFileSync(join(target, 'sub/deep/a'), 'utf8')]).toEqual([[], 'a']);
});

test('a new watch ends the one before', async () => {
  const at = folderOf({});
  const [first, second] = [folders.awaitFolderChange([at()], 0), folders.awaitFolderChange([at('gone'), at()], 0)];
  fs.writeFileSync(at('a'), '');
  expect([await first, await second]).toEqual([false, true]);
});
