import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { managing } from './managing';

it('NOCONFIRM holds for a file that is deleted in Open Files', async () => {
  const user = await managing({ 'a.txt': 'a\n' });
  await user.do('> EDIT a.txt', '> RECALL OPEN');
  await user.lineCommands({ 'a.txt': 'U NOCONFIRM' });
  expect([user.questions, user.has('a.txt')]).toEqual([[], false]);
});

it("a warning about one file is not hidden by a later file's message", async () => {
  const user = await managing({ 'a.txt': 'a\n', 'b.txt': 'b\n' });
  chmodSync(join(user.work, 'a.txt'), 0o444);
  await user.do('> EDIT b.txt', '> SWAP HOME');
  await user.lineCommands({ 'a.txt': 'E', 'b.txt': 'E' });
  expect(user.said()).toContain('a.txt is read-only');
});

it("in a tab without a file, a relative name starts in the File Manager's folder", async () => {
  const user = await managing({ 'sub/d.txt': 'd\n' });
  await user.do('> DIR sub', '> EDIT NEW', '> COPY d.txt', '> CREATE e.txt .1', '> SAVEAS f.txt');
  expect([user.text('sub/e.txt'), user.text('sub/f.txt')]).toEqual(['d\n', 'd\n']);
});
