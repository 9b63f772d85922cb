import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { companionsOf } from '../../../../shared/session/companions';
import { editing } from '../../../support/editing';
import { answering } from './answering';

const error = (part: string) => ({ severity: 'error', text: expect.stringContaining(part) });
const names = (...path: string[]) => (fs.existsSync(join(...path)) ? fs.readdirSync(join(...path)).sort() : []);

describe('opening', () => {
  it('lets VIEW change but not save, BROWSE do neither, and SAVEAS carry a view on as an edit', async () => {
    const user = await editing(['a'], { files: { 'b.txt': ['b'], 'c.txt': ['c'] } });
    await user.do('> BROWSE b.txt', '> CHANGE b z');
    expect([user.texts, user.message]).toEqual([['b'], error('Browse')]);
    await user.do('> VIEW c.txt', '> CHANGE c z', '> SAVE');
    expect([user.read('c.txt'), user.message]).toEqual(['c\n', error('read-only')]);
    await user.do('> SAVEAS d.txt');
    expect([user.read('d.txt'), user.status.Mode]).toEqual(['z\n', 'Edit']);
    await user.do('> VIEW missing.txt');
    expect(user.message).toEqual(error('does not exist'));
  });

  it('views a read-only file, which nothing saves, renames or deletes, until it is writable again', async () => {
    const user = await editing(['a'], { files: { 'ro.txt': ['r'] } });
    fs.chmodSync(join(user.folder, 'ro.txt'), 0o444);
    await user.do('> EDIT ro.txt', '> AUTOSAVE ON NOPROMPT', '> CHANGE r z');
    expect(user.status.Mode).toBe('RdOnly *');
    for (const command of ['SAVE', 'RENAME y.txt', 'CANCEL PURGE FORCE', 'END']) {
      await user.do(`> ${command}`);
      expect([user.message, user.read('ro.txt')]).toEqual([error('read-only'), 'r\n']);
    }
    fs.chmodSync(join(user.folder, 'ro.txt'), 0o644);
    await user.do('> RELOAD FORCE');
    expect(user.status.Mode).toBe('Edit');
  });

  it('clones what is on the disk, and opens a file in place of a blank tab', async () => {
    const user = await editing('a\r\n');
    await user.do('> CHANGE a b', '> CLONE', '> SAVEAS copy.txt', '> EDIT NEW', '> EDIT other.txt');
    expect([user.read('copy.txt'), user.tabs]).toEqual(['a\r\n', ['case.txt', 'copy.txt', 'other.txt']]);
  });

  it('asks before RELOAD drops changes, and UNDO brings them back', async () => {
    const user = await editing(['a'], { host: answering('Keep editing', 'Drop them') });
    await user.do('> CHANGE a b', '> RELOAD');
    expect(user.texts).toEqual(['b']);
    await user.do('> RELOAD');
    expect([user.texts, user.edit.modified]).toEqual([['a'], false]);
    await user.do('> UNDO');
    expect([user.texts, user.edit.modified]).toEqual([['b'], true]);
  });
});

describe('saving', () => {
  it('writes over no file with SAVEAS or RENAME', async () => {
    const user = await editing(['a'], { files: { 'b.txt': ['b'] } });
    for (const command of ['SAVEAS', 'RENAME']) {
      await user.do(`> ${command} b.txt`);
      expect([user.message, user.read('b.txt')]).toEqual([error('exists'), 'b\n']);
    }
  });

  it("converts with SAVEAS only where the new name's profile says so", async () => {
    const files = { 'home/profiles/WIN.json': '{ "version": 1, "eol": "CRLF" }' };
    const user = await editing(['a'], { files });
    await user.do('> SAVEAS a.win', '> SAVEAS a.bak');
    expect([user.read('a.win'), user.read('a.bak')]).toEqual(['a\r\n', 'a\r\n']);
  });

  it('renames without saving, and gives a new extension the old profile', async () => {
    const user = await editing(['a']);
    await user.do('> LRECL 9', '> CHANGE a b', "> RENAME 'new name.jcl'");
    expect([names(user.folder), user.read('new name.jcl')]).toEqual([['home', 'new name.jcl'], 'a\n']);
    await user.do('> SAVE');
    expect([user.read('new name.jcl'), user.edit.profile.name, user.edit.options.lrecl]).toEqual(['b\n', 'JCL', 9]);
  });

  it('goes on past a failure in SAVEALL, and names it', async () => {
    const user = await editing(['a'], { files: { 'gone/b.txt': ['b'], 'c.txt': ['c'], 'd.txt': ['d'] } });
    await user.do('> EDIT gone/b.txt', '> C b z', '> EDIT ../c.txt', '> C c z', '> VIEW d.txt', '> C d z');
    fs.rmSync(join(user.folder, 'gone'), { recursive: true });
    await user.do('> SAVEALL COND');
    expect(user.message).toEqual(error('Saved 1 file, but not b.txt'));
    expect([user.read('c.txt'), user.read('d.txt')]).toEqual(['z\n', 'd\n']);
  });

  it.each([
    ['ON NOPROMPT', 'b\n'],
    ['OFF NOPROMPT', 'a\n'],
  ])('ends as AUTOSAVE %s says', async (mode, saved) => {
    const user = await editing(['a']);
    await user.do(`> AUTOSAVE ${mode}`, '> CHANGE a b');
    expect(user.status.Autosave).toBe(mode.startsWith('OFF') ? 'AUTOSAVE OFF' : undefined);
    await user.do('> END');
    expect([user.read(), user.tabs]).toEqual([saved, []]);
  });

  it('keeps the file as it was opened, as private as it was, under AUTOBKUP', async () => {
    const user = await editing(['a']);
    fs.chmodSync(join(user.folder, 'case.txt'), 0o600);
    await user.do('> AUTOBKUP ON', '> C a b', '> SAVE', '> C b c FIRST', '> SAVE');
    expect([user.read('case.BKP.txt'), user.read()]).toEqual(['a\n', 'c\n']);
    expect(fs.statSync(join(user.folder, 'case.BKP.txt')).mode).toBe(fs.statSync(join(user.folder, 'case.txt')).mode);
  });

  it('keeps one VSAVE copy until the tab is saved, and one from a crash for two days', async () => {
    const user = await editing(['a']);
    const copies = () => names(user.folder, 'home/VSAVE').map((name) => user.read(`home/VSAVE/${name}`));
    await user.do('> VSAVE', '> C a b', '> VSAVE');
    expect([copies(), user.read()]).toEqual([['b\n'], 'a\n']);
    await user.do('> SAVE');
    expect(copies()).toEqual([]);
    await user.do('> VSAVE');
    await editing(undefined, { folder: user.folder });
    fs.utimesSync(join(user.folder, 'home/VSAVE', names(user.folder, 'home/VSAVE')[0]), 0, 0);
    await editing(undefined, { folder: user.folder });
    expect(copies()).toEqual([]);
  });

  it('counts for ACTION only the Enters that change the text', async () => {
    const user = await editing(['a', 'a', 'a']);
    await user.do('> ACTION 2 SAVE', '> C a b; C a b', '> FIND a', '> TOP');
    expect(user.read()).toBe('a\na\na\n');
    await user.do('@3 D');
    expect(user.read()).toBe('b\nb\n');
  });

  it('deletes a file only after asking, and keeps the tab if that fails', async () => {
    const user = await editing(['a'], { host: answering('Keep editing', 'Move to trash', 'Delete') });
    await user.do('> CANCEL PURGE', '> CANCEL DELETE');
    expect([user.message, user.tabs, user.read()]).toEqual([error('no trash'), ['case.txt'], 'a\n']);
    await user.do('> EXIT CANCEL PURGE');
    expect([names(user.folder), user.quit]).toEqual([[], true]);
  });
});

describe.each([
  ['a small file', 1],
  ['a large file', 200_000],
])("another program's change to %s", (_, count) => {
  const text = (word: string) => `${word}\n`.repeat(count);
  async function overtaken(content: string, host = {}) {
    const user = await editing(text('original'), { host });
    await user.do('> CHANGE original ours');
    fs.writeFileSync(join(user.folder, 'next'), content);
    fs.renameSync(join(user.folder, 'next'), join(user.folder, 'case.txt'));
    await user.do('> SAVE');
    return user;
  }

  it('stops a script, which is told how to go on', async () => {
    const user = await overtaken(text('ORIGINAL'));
    expect([user.message, user.read().slice(0, 8), user.edit.modified]).toEqual([
      error('SAVE FORCE'),
      'ORIGINAL',
      true,
    ]);
    await user.do('> SAVE FORCE', '> SAVE');
    expect([user.message?.severity, user.read().slice(0, 5)]).toEqual(['info', 'ours\n']);
  });

  it('is none if the content is the same', async () => {
    expect((await overtaken(text('original'))).read().slice(0, 5)).toBe('ours\n');
  });

  it.each([
    ['Overwrite', 'ours', 'ours\n'],
    ['Reload', 'them', 'them\n'],
    ['Keep editing', 'ours', 'them\n'],
  ])('can be answered with %s', async (answer, inTab, onDisk) => {
    const user = await overtaken(text('them'), answering(answer));
    await user.do('> TOP');
    expect([user.edit.lines.text(1), user.read().slice(0, 5)]).toEqual([inTab, onDisk]);
  });
});

it('does not save a new file over one that has appeared', async () => {
  const user = await editing(undefined);
  fs.writeFileSync(join(user.folder, 'case.txt'), 'theirs');
  await user.do('> SAVE');
  expect([user.message, user.read()]).toEqual([error('created by another program'), 'theirs']);
});

describe('BACKUP and RESTORE', () => {
  it('bring back the saved file with its companions, and lose nothing on the way', async () => {
    const user = await editing(['one'], { name: 'pay.jcl' });
    let state: string | undefined = 'first';
    companionsOf(user.editor.workspace).push({
      suffix: '.NOTES',
      read: async () => (state === undefined ? undefined : Buffer.from(state)),
      write: async (_path, content) => void (state = content && Buffer.from(content).toString()),
    });
    await user.do('> CHANGE one two', '> BACKUP', '> SAVE');
    const [first] = names(user.folder, '$BACKUP');
    expect(names(user.folder, '$BACKUP')).toEqual([expect.stringMatching(/^pay\.\d{8}-\d{6}\.jcl$/), `${first}.NOTES`]);
    state = 'second';
    await user.do('> RESTORE');
    expect([user.texts, user.read(), state, user.edit.modified]).toEqual([['one'], 'one\n', 'first', false]);
    await user.do('> RESTORE');
    expect([user.texts, state]).toEqual([['two'], 'second']);
    await user.do(`> BROWSE '$BACKUP/${first}'`, '> RESTORE');
    expect([user.edit.title, user.texts]).toEqual(['pay.jcl', ['one']]);
    await user.do('> BACKUP LIST');
    expect(user.message?.text).toContain('4 backups');
  });

  it('refuse when there is no such backup, or unsaved work would go', async () => {
    const user = await editing(['one'], { name: 'Makefile' });
    await user.do('> BACKUP', '> RESTORE 1999');
    expect(user.message).toEqual(error('no backup of 1999'));
    await user.do('> CHANGE one two', '> RESTORE');
    expect([user.message, user.texts]).toEqual([error('RESTORE FORCE'), ['two']]);
  });
});
