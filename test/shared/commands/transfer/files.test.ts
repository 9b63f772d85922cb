import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { FileOrigin } from '../../../../shared/session/file-origin';
import { editing } from '../../../support/editing';

const ebcdicProfile = { 'home/profiles/EBC.json': '{"version":1,"source":"IBM-1140","recfm":"F","lrecl":2}' };

describe('COPY', () => {
  const files = { 'p.txt': '1\n2\n3\n' };

  it.each([
    ['> COPY p.txt 2 99 AFTER .1', 'a23b'],
    ['> COPY BEFORE 2 3 3 p.txt', 'a3b'],
    ['> COPY .ZL p.txt AFTER', 'ab123'],
    ['> COPY p.txt AFTER 0', '123ab'],
    ['> COPY p.txt 8 9 AFTER .1', 'ab'],
    ['@1 A3 || > COPY p.txt', 'a123b'],
    ['@1 AA || @2 AA || > COPY p.txt 1 1', 'a1b1'],
  ])('%s gives %s', async (step, expected) => {
    const t = await editing('a\nb\n', { files });
    await t.do(step);
    expect([t.texts.join(''), t.message.severity === 'error']).toEqual([expected, false]);
  });

  it.each([
    ['COPY p.txt 2 AFTER .1', 'both a first and a last'],
    ['COPY p.txt AFTER', 'needs a label'],
    ['COPY p.txt AFTER .Q', '.Q is not defined'],
    ['COPY p.txt BEFORE .1 AFTER .2', "can't take both"],
    ['COPY * AFTER .1', 'does not hold the name'],
  ])('refuses %s', async (command, cause) => {
    const t = await editing('a\nb\n', { files });
    await t.do(`> ${command}`);
    expect([t.texts.join(''), t.message.text]).toEqual(['ab', expect.stringContaining(cause)]);
  });

  it('waits on the command line for a destination, and leaves one pending when it fails', async () => {
    const t = await editing('a\nb\n', { files });
    await t.do('> COPY p.txt', '@1 A');
    expect(t.texts.join('')).toBe('a123b');
    await t.do('@1 B || > COPY absent.txt', '> COPY p.txt 3 3');
    expect(t.texts.join('')).toBe('3a123b');
  });

  it("gives the lines this file's line ends and MINLEN", async () => {
    const t = await editing('aa\r\n', { files: { 'p.txt': '1\n2\n3\r\n4\n5' } });
    await t.edit.profile.change({ minlen: 2 });
    await t.do('> COPY p.txt AFTER .1;SAVE');
    expect(t.read()).toBe('aa\r\n1 \r\n2 \r\n3 \r\n4 \r\n5 \r\n');
  });

  it('reads a file by its own profile, under a name from the clipboard', async () => {
    const t = await editing('', { files: { ...ebcdicProfile, 'd.ebc': Uint8Array.of(0xc1, 0xc2, 0xf1, 0xf2) } });
    await t.host.writeClipboard('"d.ebc"\n');
    await t.do('> COPY *');
    expect(t.texts).toEqual(['AB', '12']);
  });
});

describe('CREATE and REPLACE', () => {
  it("write the file's own bytes", async () => {
    const bytes = Buffer.from('caf\xe9\r\nb\nc\r\nlast', 'latin1');
    const t = await editing(bytes);
    await t.do('> CREATE all.dat .ZF .ZL', '> CREATE part.dat 1 3');
    expect([t.bytes('all.dat'), t.bytes('part.dat')]).toEqual([bytes, bytes.subarray(0, -4)]);
  });

  it("write in the format that the other file's profile names", async () => {
    const t = await editing('A\n12\n', { files: ebcdicProfile });
    await t.do('> CREATE d.ebc ALL');
    expect([...t.bytes('d.ebc')]).toEqual([0xc1, 0x40, 0xf1, 0xf2]);
  });

  it('move only the lines that are selected', async () => {
    const t = await editing('a\nb\nc\n');
    await t.do('@2 X', '@1 MM || @3 MM || > REP n.txt NX');
    expect([t.read('n.txt'), ...t.lines]).toEqual(['a\nc\n', 'x|b|']);
  });

  it('keep moved lines that could not be written', async () => {
    const t = await editing('too long\n', { files: ebcdicProfile });
    await t.do('@1 M || > CREATE d.ebc');
    expect([t.message.severity, ...t.texts]).toEqual(['error', 'too long']);
    expect(existsSync(join(t.folder, 'd.ebc'))).toBe(false);
  });

  it.each(['> REPLACE old.txt', '> REPLACE old.txt X', '@1 CC || > REPLACE old.txt'])(
    'write nothing for %s',
    async (step) => {
      const t = await editing('a\n', { files: { 'old.txt': 'old\n' } });
      await t.do(step);
      expect([t.message.severity, t.read('old.txt')]).toEqual(['error', 'old\n']);
    },
  );

  it('leave a file alone that another tab has, and their own file unless it is in View', async () => {
    const t = await editing('a\nb\n', { files: { 'o.txt': 'o\np\n' } });
    await t.do('> EDIT o.txt', '> REPLACE case.txt .1');
    expect(t.message.text).toContain('open in another tab');
    await t.do('> REPLACE o.txt .1');
    expect([t.message.severity, t.read('o.txt')]).toEqual(['error', 'o\np\n']);
    await t.do('> CANCEL', '> VIEW o.txt', '> REPLACE o.txt .1');
    expect([t.read('o.txt'), t.edit.modified]).toEqual(['o\n', true]);
  });
});

describe('CREATE and REPLACE beside other tabs', () => {
  const files = { 'b.txt': 'b\n', 'c.txt': 'c\n' };

  it.each([
    ['this tab', ['> MEDIT b.txt']],
    ['another tab', ['> MEDIT b.txt', '> EDIT c.txt']],
  ])('leave alone a file of a multi-edit in %s', async (_, steps) => {
    const t = await editing('a\n', { files });
    await t.do(...steps, '> REPLACE b.txt .1 .1');
    expect([t.read('b.txt'), t.message.severity]).toEqual(['b\n', 'error']);
    expect(t.message.text).toContain('b.txt');
  });

  it('write in the format of this tab, whatever another tab has made of its profile', async () => {
    const t = await editing('a\n', { files });
    await t.do('> EDIT b.txt', '> SOURCE EBCDIC CONVERT', '> SWAP 1', '> CREATE new.txt ALL');
    expect(t.read('new.txt')).toBe('a\n');
  });
});

it.each(['UNDO', 'RELOAD FORCE'])(
  'a MOVE that %s takes back in the Enter that saves leaves its file alone',
  async (command) => {
    const trashed = [];
    const t = await editing('a\n', {
      files: { 'm.txt': 'm\n' },
      host: { trashFile: async (path) => void trashed.push(path) },
    });
    await t.do('> MOVE m.txt AFTER .1', `> ${command};CHANGE a b FIRST;SAVE`);
    expect([t.read(), trashed]).toEqual(['b\n', []]);
  },
);

it.each(['.ZF .ZL', '.1 .1'])(
  "REPLACE %s of a View tab's own file is not taken for another program's change",
  async (range) => {
    const user = await editing(['x'], { files: { 'seen.txt': ['a', 'b'] } });
    await user.do('> VIEW seen.txt', '> CHANGE a longer', `> REPLACE seen.txt ${range}`);
    const { disk, path } = user.edit.origin as FileOrigin;
    expect([user.read('seen.txt').slice(0, 6), await disk!.look(path)]).toEqual(['longer', undefined]);
  },
);

it.each([
  ['.COBOL', 'own', 'COBOL'],
  ['.hidden', 'other', 'HIDDEN'],
])('CLONE %s copies the %s file', async (operand, text, profile) => {
  const user = await editing(['own'], { files: { '.hidden': ['other'] } });
  await user.do(`> CLONE ${operand}`);
  expect([user.tabs.length, user.texts, user.edit.profile.name]).toEqual([2, [text], profile]);
});
