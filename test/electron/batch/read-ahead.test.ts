import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readAhead, readingAfter } from '../../../electron/batch/read-ahead';
import { files } from '../../../electron/services/files';
import { scratchFolder } from '../../support/folders';

test('a file that is read in several pieces comes whole', async () => {
  const [path, content] = [join(scratchFolder(), 'large'), randomBytes(9 * 2 ** 20 + 1)];
  writeFileSync(path, content);
  const read = readingAfter({ ...files, readFile: async () => undefined }, await readAhead(['-c', 'TOP', path]));
  expect(content.equals((await read(path))!.bytes)).toBe(true);
});

test('a file that has changed since it was read ahead is read again', async () => {
  const path = join(scratchFolder(), 'data');
  writeFileSync(path, 'old');
  const read = readingAfter(files, await readAhead([path]));
  writeFileSync(path, 'and then new');
  expect(Buffer.from((await read(path))!.bytes).toString()).toBe('and then new');
});
