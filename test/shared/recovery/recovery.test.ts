import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { parseJournal } from '../../../shared/recovery/records';
import { guarded } from './guarded';

type User = Awaited<ReturnType<typeof guarded>>;

const until = (check: () => void) => vi.waitFor(check, { timeout: 15_000, interval: 10 });
const large = Array.from({ length: 80_000 }, (_, n) => `line ${n + 1};`.padEnd(70)).join('\n');

/** Waits until a journal holds this text in a record that is complete. */
const journalled = (user: User, text: string) =>
  until(() => {
    const journals = user.journals().map((path) => fs.readFileSync(path, 'utf8'));
    expect(journals.some((journal) => journal.includes(text) && /"pieces".*\n$/.test(journal.slice(-2000)))).toBe(true);
  });

async function restart(user: User, answer = 'Recover') {
  await user.crash();
  const next = await guarded(undefined, { folder: user.folder, answers: [answer] });
  await until(() => expect(next.asked).toHaveLength(1));
  await next.editor.workspace.perform(() => {});
  return next;
}

it('gives the text back with its very bytes, unsaved, and UNDO gives the file', async () => {
  const original = Buffer.from('efbbbf' + '610d0a' + '62ff0a' + 'c3a90d0a' + '63', 'hex');
  const user = await guarded(original);
  await user.do('> CHANGE a mine');
  await journalled(user, 'mine');
  const next = await restart(user);
  expect([next.tabs, next.status.Mode, next.bytes()]).toEqual([['case.txt'], 'Edit *', original]);
  await next.do('> UNDO');
  expect([next.texts[0], next.edit.modified]).toEqual(['a', false]);
  await next.do('> REDO', '> SAVE');
  expect(next.bytes()).toEqual(Buffer.concat([original.subarray(0, 3), Buffer.from('mine'), original.subarray(4)]));
  expect(next.journals()).toEqual([]);
});

it('writes only what was edited of a large file, also after a save', async () => {
  const user = await guarded(large);
  await user.do('@2 D', "> CHANGE ALL 'line 5' 'LINE 5'", '> SAVE', '> X ALL', "> CHANGE 'line 40000;' 'mine' FIRST");
  await journalled(user, 'mine');
  await journalled(user, createHash('sha256').update(user.bytes()).digest('hex'));
  await until(() => expect(fs.statSync(user.journals()[0]).size).toBeLessThan(150_000));
  fs.utimesSync(join(user.folder, 'case.txt'), 5, 5);
  const next = await restart(user);
  expect(next.edit.title).toBe('case.txt');
  expect(next.texts.join('\n') === user.texts.join('\n')).toBe(true);
});

it('recovers an unnamed tab with its special lines, even after a second crash', async () => {
  const user = await guarded('mine\n');
  await user.do('> CLONE', '@1 COLS');
  await user.do('> CHANGE mine ours');
  await journalled(user, 'ours');
  const last = await restart(await restart(user));
  expect([last.edit.title, last.lines, last.edit.modified]).toEqual([
    '(Recovered Clone of case.txt)',
    user.lines,
    true,
  ]);
});

it.each([
  ['small', 'line 40000;\nrest\n', 2],
  ['large', large, 500],
])('overwrites neither text when a %s file has changed since', async (_, content, most) => {
  const user = await guarded(content);
  await user.do("> CHANGE 'line 40000;' 'mine'");
  await journalled(user, 'mine');
  await user.crash();
  fs.writeFileSync(join(user.folder, 'case.txt'), 'theirs\n');
  const next = await restart(user);
  expect([next.asked[0].detail, next.message?.text]).toEqual(
    Array(2).fill(expect.stringContaining('has changed since')),
  );
  expect([next.tabs, next.read()]).toEqual([['case.txt', '(Recovered case.txt)'], 'theirs\n']);
  expect(next.texts.map((text) => text.trim())).toContain('mine');
  expect(next.edit.lines.dataCount).toBeLessThanOrEqual(most);
});

it('stops relying on a large file once another program has changed it', async () => {
  const user = await guarded(large, { answers: ['Keep my text'] });
  fs.writeFileSync(join(user.folder, 'case.txt'), 'theirs\n');
  await journalled(user, 'line 80000;');
  expect((await restart(user)).edit.lines.dataCount).toBe(80_000);
});

it('falls back on the last whole record, wherever the journal is torn', async () => {
  const user = await guarded('one\n');
  await user.do('> CHANGE one two');
  await journalled(user, 'two');
  const whole = fs.readFileSync(user.journals()[0]).length;
  await user.do('> CHANGE two six FIRST');
  await journalled(user, 'six');
  const bytes = fs.readFileSync(user.journals()[0]);
  const textOf = (journal: Uint8Array) => {
    const { tab, blocks } = parseJournal(journal);
    return tab?.pieces
      .flatMap(([, from, to]) => [...blocks.values()].slice(from, to).flatMap(({ lines }) => lines))
      .join();
  };
  expect(textOf(bytes)).toBe('six');
  for (let end = whole; end < bytes.indexOf('"pieces"', bytes.indexOf('six')); end++) {
    expect(textOf(Buffer.concat([bytes.subarray(0, end), Buffer.alloc(9)]))).toBe('two');
  }
});

it('leaves the journals of a running Greenbar alone, keeps them when put off, and drops them when told to', async () => {
  const user = await guarded('one\n');
  await user.do('> CHANGE one two');
  await journalled(user, 'two');
  expect((await guarded(undefined, { folder: user.folder })).journals()).toEqual([]);
  const putOff = await restart(user, 'Ask next time');
  expect([putOff.texts, putOff.journals().length]).toEqual([['one'], 1]);
  expect((await restart(putOff, 'Discard')).journals()).toEqual([]);
});

it('leaves no journal after CANCEL', async () => {
  const user = await guarded('one\n');
  await user.do('> CHANGE one two');
  await journalled(user, 'two');
  await user.do('> CANCEL');
  expect(user.journals()).toEqual([]);
});

it('sets a damaged journal aside', async () => {
  const user = await guarded('one\n');
  await user.do('> CHANGE one two');
  await journalled(user, 'two');
  await user.crash();
  fs.writeFileSync(user.journals()[0], 'rubbish');
  const next = await guarded(undefined, { folder: user.folder });
  await until(() => expect(next.message?.text).toContain('set aside'));
});

it('warns when the journal can not be written', async () => {
  const user = await guarded('one\n', {
    calls: { appendJournal: () => Promise.reject(new Error('The disk is full')) },
  });
  await user.do('> CHANGE one two');
  await until(() => expect(user.message?.text).toBe('case.txt is not safe from a crash. The disk is full'));
});

async function multiEditing() {
  const user = await guarded('rate 1\n');
  fs.writeFileSync(join(user.folder, 'b.txt'), 'rate 2\r\n');
  fs.writeFileSync(join(user.folder, 'c.txt'), 'other\n');
  await user.do('> MEDIT b.txt c.txt', '> CHANGE ALL rate wage');
  for (const text of ['wage 1', 'wage 2']) await journalled(user, text);
  return user;
}

it('gives the modified files of a multi-edit back as a multi-edit, which saves each in its own format', async () => {
  const last = await restart(await restart(await multiEditing()));
  expect([last.tabs, last.edit.files.length, last.read()]).toEqual([['(M-Edit)'], 2, 'rate 1\n']);
  await last.do('> SAVE');
  expect([last.read(), last.read('b.txt'), last.journals()]).toEqual(['wage 1\n', 'wage 2\r\n', []]);
});

it('keeps a file of a multi-edit apart if another program has changed it since the crash', async () => {
  const user = await multiEditing();
  await user.crash();
  fs.writeFileSync(join(user.folder, 'b.txt'), 'theirs\n');
  const next = await restart(user);
  expect([next.edit.title, next.texts]).toEqual(['(Recovered b.txt)', ['wage 2']]);
  await next.do('> SWAP case', '> SAVE');
  expect([next.read(), next.read('b.txt')]).toEqual(['wage 1\n', 'theirs\n']);
});

it('drops the journal of a file that leaves a multi-edit, and all of them at CANCEL', async () => {
  const user = await multiEditing();
  await user.do('> TOP', 'keys (Home)(NewLine)(NewLine)[D](Enter)');
  await until(() => expect(user.journals()).toHaveLength(1));
  await user.do('> UNDO');
  await until(() => expect(user.journals()).toHaveLength(2));
  await user.do('> CANCEL');
  expect(user.journals()).toEqual([]);
});

it('RECOVERY OFF takes the journal away, and RECOVERY ON brings it back', async () => {
  const user = await guarded('a\n');
  await user.do('> CHANGE a secret');
  await journalled(user, 'secret');
  await user.do('> REC OFF');
  expect(user.message?.severity).toBe('warning');
  await until(() => expect(user.journals()).toEqual([]));
  await user.do('> RECOVERY');
  await journalled(user, 'secret');
  expect((await restart(user)).texts).toEqual(['secret']);
});
