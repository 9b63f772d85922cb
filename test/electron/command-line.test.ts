import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { argumentsToOpen, ownArguments, readCommandLine } from '../../electron/command-line';
import { scratchFolder } from '../support/folders';

const [home, workingFolder] = [resolve('/settings'), resolve('/data')];
const read = (...args: string[]) => readCommandLine(args, { home, workingFolder });
const file = (name: string, profile?: string) => ({ path: resolve(workingFolder, name), profile });

test("the program's own folder and the runtime's switches are not files", () => {
  const args = ownArguments(['electron', '--no-sandbox', '/greenbar', 'a b.txt', '--disable-gpu', '/logs/c'], true);
  expect(read(...args).request.files).toEqual([file('a b.txt'), file('/logs/c')]);
  expect(ownArguments(['greenbar', 'a.txt'], false)).toEqual(['a.txt']);
});

test('after a lone -- any name is a file', () => {
  const name = fc.oneof(fc.string({ minLength: 1, unit: 'grapheme' }), fc.constantFrom('-B', '--help', '.COBOL', '--'));
  fc.assert(
    fc.property(fc.array(name), (names) => {
      const { request, query } = read('--', ...names);
      expect([request.files, request.mode, query]).toEqual([names.map((each) => file(each)), 'edit', undefined]);
    }),
  );
});

test.each([
  ['-BROWSE', { mode: 'browse' }],
  ['-VIEW', { mode: 'view' }],
  ['-CLIP', { clip: true }],
  ['-KEYMAP', { keymap: true }],
  ['-WINE', {}],
  ['-NOLOOP', {}],
])('%s may be cut down to one letter, in either case', (flag, asked) => {
  for (let length = 2; length <= flag.length; length++)
    for (const spelling of [flag.slice(0, length), flag.slice(0, length).toLowerCase(), `-${flag}`])
      expect(read(spelling).request).toEqual({ files: [], mode: 'edit', clip: false, keymap: false, ...asked });
});

test('-INIT takes a name in the home folder or a path, and needs a window of its own', () => {
  expect(read('-B', '-I', 'CUSTOM', 'a.txt')).toMatchObject({
    settingsFile: join(home, 'CUSTOM.json'),
    newWindow: true,
    request: { mode: 'browse', files: [{ path: file('a.txt').path }] },
  });
  expect(read('-INIT', './mine.json').settingsFile).toBe(file('mine.json').path);
  expect(read('a.txt').newWindow).toBe(false);
});

test('a profile holds for the files before it, unless a file has its name', () => {
  expect(read('.first', 'a', '.JCL', 'b', 'c', '.COBOL', 'd', '..').request.files).toEqual([
    ...['.first', 'a'].map((name) => file(name, 'JCL')),
    ...['b', 'c'].map((name) => file(name, 'COBOL')),
    file('d'),
    file('..'),
  ]);
  const folder = scratchFolder();
  writeFileSync(join(folder, '.bashrc'), '');
  expect(readCommandLine(['a', '.bashrc'], { home, workingFolder: folder }).request.files).toHaveLength(2);
});

test('a file may be named by its URL', () => {
  expect(read(pathToFileURL(file('a é#.txt').path).href).request.files).toEqual([file('a é#.txt')]);
});

test.each([
  [['-X'], '-X is not a flag'],
  [['-browze'], 'did you mean -BROWSE?'],
  [['--verison'], 'did you mean --version?'],
  [['--new-windw'], 'did you mean --new-window?'],
  [['-INIT'], '-INIT needs the name'],
  [['-I', '-B'], '-INIT needs the name'],
  [['-B', '-V'], "can't be used together"],
])('%j is refused', (args, message) => {
  expect(() => read(...args)).toThrow(message);
});

test.each([[[]], [['-INIT', 'wide']], [['-INIT', './my settings']]])(
  'a second window has the settings of %j',
  (flags) => {
    const { settingsFile } = read(...flags);
    const second = readCommandLine(argumentsToOpen(resolve('/a'), 'view', settingsFile), { home, workingFolder: home });
    expect(second).toMatchObject({
      settingsFile,
      newWindow: true,
      request: { mode: 'view', files: [{ path: resolve('/a') }] },
    });
  },
);
