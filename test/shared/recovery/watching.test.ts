import * as fs from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { guarded } from './guarded';

const until = (check: () => void) => vi.waitFor(check, { timeout: 15_000, interval: 10 });

it('offers to reload after each write or replacement', async () => {
  const user = await guarded('one\n', { answers: ['Reload', 'Reload'] });
  const path = join(user.folder, 'case.txt');
  fs.writeFileSync(path, 'two\n');
  await until(() => expect(user.texts).toEqual(['two']));
  fs.writeFileSync(`${path}.new`, 'six\n');
  fs.renameSync(`${path}.new`, path);
  await until(() => expect(user.texts).toEqual(['six']));
  expect(user.edit.modified).toBe(false);
});

it('says nothing of its own saves or a touch, and keeps the text of a deleted file', async () => {
  const user = await guarded('one\n');
  const path = join(user.folder, 'case.txt');
  await user.do('> CHANGE one two', '> SAVE');
  fs.utimesSync(path, 5, 5);
  await until(() => expect(user.edit.origin['disk'].stamp).toContain(' 5000 '));
  fs.rmSync(path);
  await until(() => expect(user.message?.text).toContain('deleted by another program'));
  expect([user.asked, user.edit.modified]).toEqual([[], true]);
  await user.do('> SAVE');
  expect(user.read()).toBe('two\n');
});

it('keeps the text as unsaved when asked to, and asks again before saving it', async () => {
  const user = await guarded('one\n', { answers: ['Keep my text', 'Keep editing'] });
  fs.writeFileSync(join(user.folder, 'case.txt'), 'theirs\n');
  await until(() => expect(user.edit.modified).toBe(true));
  await user.do('> SAVE');
  expect([user.texts, user.read(), user.asked.length]).toEqual([['one'], 'theirs\n', 2]);
});

it.each(['NONE', 'EDIT'])('does not disturb a browsed file under NOTIFY %s', async (level) => {
  const user = await guarded('one\n');
  const log = join(user.folder, 'job.log');
  fs.writeFileSync(log, 'a\n');
  await user.do(`> NOTIFY ${level}`, '> BROWSE job.log');
  fs.appendFileSync(log, 'b\n');
  await until(() => expect(user.edit.origin['disk'].change).toBe('changed'));
  await user.do('> TOP');
  expect(user.asked).toEqual([]);
  await user.do('> NOTIFY RESET');
  fs.appendFileSync(log, 'c\n');
  await until(() => expect(user.asked).toHaveLength(1));
});

it('holds its question back until the typing pauses', async () => {
  const user = await guarded('one\n');
  fs.writeFileSync(join(user.folder, 'case.txt'), 'theirs\n');
  // A key at every turn of the event loop leaves no pause, however slow the machine is.
  for (const end = Date.now() + 400; Date.now() < end; await setImmediate()) void user.press('Home');
  expect(user.asked).toEqual([]);
  await until(() => expect(user.asked).toHaveLength(1));
});
