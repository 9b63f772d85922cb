import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { filesOnCommandLine } from '../../electron/command-line';

const inWork = (...names: string[]) => names.map((name) => resolve('/work', name));

test("switches and the program's own folder are not files", () => {
  const argv = ['electron', '--no-sandbox', '/greenbar', 'a b.txt', '/logs/c'];
  expect(filesOnCommandLine(argv, true, '/work')).toEqual(inWork('a b.txt', '/logs/c'));
  expect(filesOnCommandLine(['greenbar', 'a.txt'], false, '/work')).toEqual(inWork('a.txt'));
});

test('after a lone -- everything is a file', () => {
  expect(filesOnCommandLine(['greenbar', '--', '--odd'], false, '/work')).toEqual(inWork('--odd'));
});
