import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { describeEnvironment } from '../../../electron/services/environment';
import { causeOf } from '../../../electron/services/file-errors';
import { files } from '../../../electron/services/files';

const isRoot = process.getuid?.() === 0;
const posix = process.platform !== 'win32';
const nobody = 65534;
let root: string;
let folder: string;
let path: string;

const write = (to: string, text: string) => files.writeFile(to, [Buffer.from(text)]);
const textOf = (name: string) => fs.readFileSync(join(folder, name), 'utf8');
const names = () => fs.readdirSync(folder).sort();

beforeAll(() => {
  root = fs.mkdtempSync(join(tmpdir(), 'greenbar-files-'));
  fs.chmodSync(root, 0o755);
});
afterAll(() => fs.rmSync(root, { recursive: true }));
beforeEach(() => {
  folder = fs.mkdtempSync(join(root, 'case-'));
  path = join(folder, 'a.txt');
  fs.writeFileSync(path, 'old');
});
afterEach(() => {
  fs.chmodSync(folder, 0o700);
  vi.unstubAllEnvs();
});

it('writes thousands of parts and reads them back', async () => {
  const parts = Array.from({ length: 3000 }, (_, index) => Buffer.from(index % 7 ? `${index}\n` : ''));
  await files.writeFile(path, parts);
  expect(await files.readFile(path)).toEqual({
    bytes: new Uint8Array(Buffer.concat(parts)),
    writable: true,
    ascii: true,
  });
  await files.writeFile(path, []);
  expect(await files.fileInfo(path)).toMatchObject({ kind: 'file', size: 0 });
  expect(names()).toEqual(['a.txt']);
});

it.each([0, 5_000_000, 9_999_999])(
  'sees a byte beyond ASCII at offset %i of a file that is read in pieces',
  async (at) => {
    const bytes = Buffer.alloc(10_000_000, 'abcdefg');
    bytes[at] = 0xe9;
    fs.writeFileSync(path, bytes);
    const content = await files.readFile(path);
    expect([content?.ascii, bytes.equals(content!.bytes)]).toEqual([false, true]);
  },
);

it.each(['renamed into place', 'written in place'])('takes batches as they are made, for a file %s', async (how) => {
  if (how === 'written in place') fs.linkSync(path, join(root, 'link-to-batches'));
  async function* batches(fails: boolean) {
    for (const word of ['one ', 'two ']) yield [Buffer.from(word), Buffer.from(word)];
    if (fails) throw new Error('the third is missing');
  }
  await expect(files.writeFile(path, () => batches(true))).rejects.toThrow('the third is missing');
  expect([textOf('a.txt'), names()]).toEqual(['old', ['a.txt']]);
  await files.writeFile(path, () => batches(false));
  expect(textOf('a.txt')).toBe('one one two two ');
});

it('keeps the last of several writes asked for at once', async () => {
  await Promise.all([write(path, 'x'.repeat(5_000_000)), write(path, 'last')]);
  expect(textOf('a.txt')).toBe('last');
});

it('answers nothing for what is not there', async () => {
  const gone = join(folder, 'gone');
  const answers = [files.readFile(gone), files.fileInfo(gone), files.listNames(gone), files.removeFile(gone)];
  expect(await Promise.all(answers)).toEqual([undefined, undefined, [], undefined]);
  await expect(write(join(gone, 'b'), 'new')).rejects.toThrow(`the folder ${gone} does not exist`);
});

it('makes folders, renames and removes', async () => {
  await files.makeFolder(join(folder, 'x', 'y'));
  await files.renameFile(path, join(folder, 'x', 'b'));
  expect((await files.listNames(join(folder, 'x'))).sort()).toEqual(['b', 'y']);
  await expect(files.makeFolder(join(folder, 'x', 'b'))).rejects.toThrow('a file of that name is in the way');
  await files.removeFile(join(folder, 'x', 'b'));
  expect(await files.listNames(join(folder, 'x'))).toEqual(['y']);
});

it('resolves relative names and a leading tilde', async () => {
  expect(await files.resolvePath(folder, '../b')).toBe(join(root, 'b'));
  expect(await files.resolvePath(folder, '~/b')).toBe(join(homedir(), 'b'));
  expect(await files.resolvePath(folder, '~b')).toBe(join(folder, '~b'));
});

it('refuses a read-only file, even to root', async () => {
  fs.chmodSync(path, 0o444);
  await expect(write(path, 'new')).rejects.toThrow('it is read-only');
  expect([textOf('a.txt'), (await files.readFile(path)).writable]).toEqual(['old', false]);
});

it('puts a full disk into words', () => {
  expect(causeOf({ code: 'ENOSPC' })).toBe('the disk is full');
});

it('finds the settings folder', () => {
  vi.stubEnv('GREENBAR_HOME', folder);
  expect([describeEnvironment(root).home, describeEnvironment().home]).toEqual([root, folder]);
  vi.stubEnv('GREENBAR_HOME', '');
  expect(describeEnvironment().home).toMatch(/.[\\/]greenbar$/);
});

describe.runIf(posix)('on a POSIX file system', () => {
  it('replaces a file by another with the same mode and owner', async () => {
    if (isRoot) fs.chownSync(path, 1234, 5678);
    fs.chmodSync(path, 0o4751);
    const { mode, uid, gid, ino } = fs.statSync(path);
    await write(path, 'new');
    expect(fs.statSync(path)).toMatchObject({ mode, uid, gid });
    expect(fs.statSync(path).ino).not.toBe(ino);
  });

  it('writes through symbolic links, dangling ones too, and refuses a circle', async () => {
    const links = { live: 'a.txt', first: 'second', second: 'made', circle: 'circle' };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, join(folder, name));
    await write(join(folder, 'live'), 'new');
    await write(join(folder, 'first'), 'through');
    await expect(write(join(folder, 'circle'), '')).rejects.toThrow('circle');
    expect([textOf('a.txt'), textOf('made')]).toEqual(['new', 'through']);
    expect(Object.keys(links).map((name) => fs.readlinkSync(join(folder, name)))).toEqual(Object.values(links));
  });

  it('keeps hard links together', async () => {
    fs.linkSync(path, join(folder, 'twin'));
    await write(path, 'n');
    expect([textOf('twin'), names()]).toEqual(['n', ['a.txt', 'twin']]);
  });

  it('saves under the longest name that a drive allows, and refuses a longer one', async () => {
    const name = `${'é'.repeat(127)}x`;
    await write(join(folder, name), 'new');
    expect(textOf(name)).toBe('new');
    await expect(write(join(folder, 'x'.repeat(300)), '')).rejects.toThrow('the name is too long');
  });

  it('refuses a folder, a pipe and a huge file at once', async () => {
    const pipe = join(folder, 'pipe');
    spawnSync('mkfifo', [pipe]);
    await expect(files.readFile(folder)).rejects.toThrow('it is a folder, not a file');
    await expect(files.readFile(pipe)).rejects.toThrow('it is a pipe');
    await expect(write(pipe, 'new')).rejects.toThrow('it is a pipe');
    fs.truncateSync(path, 2 ** 31);
    await expect(files.readFile(path)).rejects.toThrow('it has 2,147,483,648 bytes; the limit is');
  });
});

describe.runIf(posix)('in a process without privileges', () => {
  let spare: string;

  beforeAll(() => {
    const contents = `import { files } from './electron/services/files';
      if (process.getuid() === 0) { process.setgroups([]); process.setgid(${nobody}); process.setuid(${nobody}); }
      process.on('SIGXFSZ', () => {});
      files.writeFile(process.argv[2], [Buffer.alloc(Number(process.argv[3]), 'n')])
        .then(() => console.log('saved'), (error) => console.log(error.message));`;
    const stdin = { contents, resolveDir: process.cwd() };
    buildSync({ stdin, bundle: true, platform: 'node', outfile: join(root, 'save.cjs') });
    spare = join(root, 'spare');
    fs.mkdirSync(spare);
    fs.chmodSync(spare, 0o777);
  });
  beforeEach(() => {
    if (isRoot) for (const it of [folder, path]) fs.chownSync(it, nobody, nobody);
  });

  /** No file may grow past 8 blocks: a write then stops part-way, as on a full disk. */
  function save(size: number, to = path) {
    const command = ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, join(root, 'save.cjs'), to, String(size)];
    return spawnSync('sh', command, { encoding: 'utf8', env: { TMPDIR: spare } }).stdout.trim();
  }

  it('leaves the old file and nothing else when room runs out', () => {
    expect(save(100_000)).toContain('larger than the system allows');
    expect([textOf('a.txt'), names()]).toEqual(['old', ['a.txt']]);
  });

  it('puts the old content back when room runs out in place', () => {
    fs.linkSync(path, join(folder, 'twin'));
    expect(save(100_000)).toContain('larger than the system allows');
    expect([textOf('twin'), names()]).toEqual(['old', ['a.txt', 'twin']]);
  });

  it('writes in place in a folder that is not writable, but makes no file there', () => {
    fs.chmodSync(folder, 0o555);
    expect([save(2), textOf('a.txt'), fs.readdirSync(spare)]).toEqual(['saved', 'nn', []]);
    expect(save(2, join(folder, 'b'))).toContain('permission denied');
  });

  it.runIf(isRoot)("keeps another user's file theirs, and refuses it without permission", () => {
    fs.chownSync(path, 1234, 1234);
    fs.chmodSync(path, 0o644);
    expect(save(2)).toContain('no permission to write');
    fs.chmodSync(path, 0o666);
    expect([save(2), textOf('a.txt'), fs.statSync(path).uid, names()]).toEqual(['saved', 'nn', 1234, ['a.txt']]);
  });
});
