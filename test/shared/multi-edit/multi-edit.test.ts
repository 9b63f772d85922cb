import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openMultiEdit } from '../../../shared/multi-edit/open';
import { haveSameText, savedRuns } from '../../../shared/multi-edit/runs';
import { newLine } from '../../../shared/text/line';
import { Lines } from '../../../shared/text/lines';
import { editing } from '../../support/editing';

type Setup = NonNullable<Parameters<typeof editing>[1]>;

const profile = (values: object) => JSON.stringify({ version: 1, ...values });

/** Rows: 1 =FILE> a, 2-3 its lines, 4 =FILE> b, 5-6 its lines, 7 =FILE> c, 8 its line. */
async function three({ files, ...setup }: Setup = {}) {
  const e = await editing(['a one', 'a two'], {
    name: 'a.txt',
    files: { 'b.txt': ['b one', 'b two'], 'c.txt': ['c one'], ...files },
    ...setup,
  });
  await e.do('> MEDIT b.txt c.txt');
  const rows = () =>
    e.screen
      .slice(3)
      .filter((row) => row && !row.startsWith('***'))
      .map((row) => row.replace(`${e.folder}/`, ''));
  /** Types line commands by row, since a =FILE> line has no number. */
  const onRows = async (commands: Record<number, string>) => {
    for (const [row, command] of Object.entries(commands)) {
      e.edit.view.cursor = { area: 'prefix', line: e.edit.view.lineOfRow(Number(row)), column: 1 };
      await e.type(command);
    }
    await e.press('Enter');
  };
  return { e, rows, onRows };
}

const ROWS = [
  '=FILE> a.txt',
  '000001 a one',
  '000002 a two',
  '=FILE> b.txt',
  '000003 b one',
  '000004 b two',
  '=FILE> c.txt',
  '000005 c one',
];

describe('opening', () => {
  test('MEDIT turns the tab into a multi-edit whose lines are numbered through', async () => {
    const { e, rows } = await three();
    expect([rows(), e.tabs, e.status.Mode]).toEqual([ROWS, ['(M-Edit)'], '3 Edit']);
  });

  test("the tab's unsaved changes come along", async () => {
    const e = await editing(['old'], { files: { 'b.txt': ['b'] } });
    await e.do('> C old new', '> MEDIT b.txt');
    expect(e.status.Mode).toBe('2 Edit 1*');
    await e.do('> SAVE');
    expect([e.read(), e.status.Mode]).toEqual(['new\n', '2 Edit']);
  });

  test('files that are missing or open already are named and left out', async () => {
    const { e } = await three({ files: { 'd.txt': ['d'] } });
    await e.do('> MEDIT gone.txt b.txt d.txt');
    expect(e.message?.text).toBe(
      'Editing 4 files. gone.txt is left out: it does not exist. b.txt is left out: it is open already',
    );
    await e.do('> MEDIT gone.txt');
    expect([e.message?.severity, e.status.Mode]).toEqual(['error', '4 Edit']);
  });

  test('a Browse tab does not become a multi-edit', async () => {
    const e = await editing(['a'], { files: { 'b.txt': ['b'], 'c.txt': ['c'] } });
    await e.do('> BROWSE b.txt', '> MEDIT c.txt');
    expect(e.message?.text).toMatch(/read-only/);
  });

  test('a plain name is looked for beside the last file', async () => {
    const { e } = await three({ files: { 'sub/d.txt': ['d'], 'sub/e.txt': ['e'] } });
    await e.do('> MEDIT sub/d.txt', '> MEDIT e.txt');
    expect(e.status.Mode).toBe('5 Edit');
  });

  test('EDIT of one of its files goes to the multi-edit', async () => {
    const { e } = await three();
    await e.do('> EDIT NEW', '> EDIT b.txt');
    expect(e.edit.title).toBe('(M-Edit)');
  });
});

describe('saving', () => {
  test('only the changed files are marked and written', async () => {
    const { e, rows } = await three();
    const before = statSync(join(e.folder, 'a.txt'), { bigint: true });
    await e.do("> C 'b two' 'b 2'");
    expect([rows()[0], rows()[3], e.status.Mode]).toEqual(['=FILE> a.txt', '=FILE* b.txt', '3 Edit 1*']);
    await e.do('> SAVE');
    expect([e.message?.text, e.read('b.txt'), e.status.Mode]).toEqual(['Saved 1 file', 'b one\nb 2\n', '3 Edit']);
    expect(statSync(join(e.folder, 'a.txt'), { bigint: true }).mtimeNs).toBe(before.mtimeNs);
  });

  test('UNDO and REDO tell truly which files differ from the disk, also past a save', async () => {
    const { e } = await three();
    const modes = [];
    for (const step of ['C ALL two 2', 'UNDO', 'REDO', 'SAVE', 'UNDO']) {
      await e.do(`> ${step}`);
      modes.push(e.status.Mode);
    }
    expect(modes).toEqual(['3 Edit 2*', '3 Edit', '3 Edit 2*', '3 Edit', '3 Edit 2*']);
  });

  test('a typed character marks its file at once', async () => {
    const { e } = await three();
    await e.do('at 5 1');
    await e.type('x');
    expect(e.status.Mode).toBe('3 Edit 1*');
  });

  test('each file keeps its encoding, line ends and record format', async () => {
    const e = await editing('é one\r\ntwo', {
      files: {
        'wide.txt': Buffer.from('\ufeffone\n', 'utf16le'),
        'host.ebc': Uint8Array.of(0x96, 0x95, 0x85, 0x40),
        'home/profiles/EBC.json': profile({ source: 'EBCDIC', recfm: 'F', lrecl: 4, eol: 'NONE' }),
      },
    });
    await e.do('> MEDIT wide.txt host.ebc', '> C ALL one 1', '> SAVE');
    expect(e.read()).toBe('é 1\r\ntwo');
    expect(e.bytes('wide.txt')).toEqual(Buffer.from('\ufeff1\n', 'utf16le'));
    expect([...e.bytes('host.ebc')]).toEqual([0xf1, 0x40, 0x40, 0x40]);
  });

  test('a file that cannot be saved is named, stays modified, and does not hold back the others', async () => {
    const e = await editing(['one'], {
      files: { 'b.rec': ['one'], 'c.txt': ['one'], 'home/profiles/REC.json': profile({ lrecl: 3 }) },
      host: { ask: async () => 'Save' },
    });
    await e.do('> MEDIT b.rec c.txt', '> C ALL one three', '> END');
    expect(e.message?.text).toMatch(/^Saved 2 files, but not b\.rec: /);
    expect([e.read(), e.read('b.rec'), e.read('c.txt')]).toEqual(['three\n', 'one\n', 'three\n']);
    await expect.poll(() => [e.status.Mode, e.edit.view.lineCursor?.line]).toEqual(['3 Edit 1*', 4]);
  });

  test("another program's change is overwritten only by SAVE FORCE", async () => {
    const { e } = await three();
    writeFileSync(join(e.folder, 'b.txt'), 'theirs\n');
    await e.do('> C ALL one 1', '> SAVE');
    expect(e.message?.text).toMatch(/^Saved 2 files, but not b\.txt: .*another program/);
    expect([e.read('b.txt'), e.edit.title]).toEqual(['theirs\n', '(M-Edit)']);
    await e.do('> SAVE FORCE');
    expect(e.read('b.txt')).toBe('b 1\nb two\n');
  });

  test('choosing Reload at that question reads only that file again', async () => {
    const { e } = await three({ host: { ask: async () => 'Reload' } });
    writeFileSync(join(e.folder, 'b.txt'), 'theirs\n');
    await e.do('> C ALL one 1', '> SAVE', '> RESET');
    expect(e.texts.filter((text) => !text.startsWith('/'))).toEqual(['a 1', 'a two', 'theirs', 'c 1']);
    expect(e.status.Mode).toBe('3 Edit');
  });

  test("END follows each file's own AUTOSAVE", async () => {
    const asked: string[] = [];
    const e = await editing(['one'], {
      files: {
        'b.yes': ['one'],
        'c.no': ['one'],
        'home/profiles/YES.json': profile({ promptAtEnd: false }),
        'home/profiles/NO.json': profile({ promptAtEnd: false, autosave: false }),
      },
      host: { ask: async ({ text }) => (asked.push(text), 'Discard') },
    });
    await e.do('> MEDIT b.yes c.no', '> C ALL one 1', '> END');
    expect([asked, e.quit]).toEqual([['Save the changes to 1 file?'], true]);
    expect([e.read(), e.read('b.yes'), e.read('c.no')]).toEqual(['one\n', '1\n', 'one\n']);
  });

  test('lines above the first file belong to none, and a moved line changes both files', async () => {
    const { e, onRows } = await three();
    await onRows({ 0: 'A', 2: 'C' });
    expect(e.status.Mode).toBe('3 Edit');
    await onRows({ 3: 'M', 5: 'A' });
    await e.do('> SAVE');
    expect([e.read(), e.read('b.txt')]).toEqual(['a two\n', 'a one\nb one\nb two\n']);
  });

  test('SAVEAS copies every file to a folder and goes on there, unless a name is taken', async () => {
    const { e, rows } = await three({ files: { 'full/c.txt': ['x'] } });
    await e.do('> C ALL two 2', '> SAVEAS full');
    expect([e.message?.severity, existsSync(join(e.folder, 'full/a.txt'))]).toEqual(['error', false]);
    await e.do('> SAVEAS copy', '> C ALL one 1', '> SAVE');
    expect([rows()[0], e.read('copy/a.txt'), e.read()]).toEqual(['=FILE> copy/a.txt', 'a 1\na 2\n', 'a one\na two\n']);
  });

  test('AUTONUM numbers each changed file from its own start', async () => {
    const { e } = await three({ files: { 'home/profiles/TXT.json': profile({ autonum: true, numtype: '11 16' }) } });
    await e.do('> C ALL two 2', '> SAVE');
    expect(e.read('b.txt')).toBe(e.read().replaceAll('a', 'b'));
    expect([e.read(), e.read('c.txt'), e.status.Mode]).toEqual([
      expect.stringMatching(/^a one +\d{6}\n/),
      'c one\n',
      '3 Edit',
    ]);
  });

  test("files of different profiles are not edited by one another's rules, and a setting goes to them all", async () => {
    const e = await editing(['one'], {
      name: 'a.jcl',
      files: { 'b.txt': ['one'], 'home/profiles/JCL.json': profile({ minlen: 9 }) },
    });
    await e.do('> MEDIT b.txt', '> C ALL one 1', '> SAVE', '> AUTOBKUP ON');
    expect(e.read('b.txt')).toBe('1\n');
    for (const name of ['JCL', 'TXT']) expect(JSON.parse(e.read(`home/profiles/${name}.json`)).autobkup).toBe(true);
  });

  test('hundreds of files open, change and save', async () => {
    const names = Array.from({ length: 300 }, (_, n) => `f${n}.txt`);
    const e = await editing([], {
      files: Object.fromEntries(names.map((name, n) => [name, [n % 100 ? 'kept' : 'old']])),
    });
    const { workspace } = e.editor;
    await workspace.perform(() =>
      openMultiEdit(
        workspace,
        names.map((name) => join(e.folder, name)),
      ),
    );
    await e.do('> C ALL old new');
    expect(e.status.Mode).toBe('300 Edit 3*');
    await e.do('> SAVE');
    expect([e.message?.text, e.read('f200.txt')]).toEqual(['Saved 3 files', 'new\n']);
  }, 30_000);
});

describe('=FILE> lines', () => {
  test.each([
    ['copied', { 4: 'C', 8: 'A' }],
    ['repeated', { 4: 'R' }],
    ['moved within its file', { 4: 'M', 5: 'A' }],
    ['moved in a block', { 3: 'MM', 5: 'MM', 8: 'A' }],
    ['deleted in a block', { 3: 'DD', 5: 'DD' }],
    ['deleted by a count', { 3: 'D2' }],
    ['replaced', { 2: 'C', 4: 'H' }],
  ])('one cannot be %s', async (_, commands) => {
    const { e, onRows } = await three();
    const before = e.texts;
    await onRows(commands);
    expect([e.message?.text, e.texts, e.status.Mode]).toEqual([expect.stringMatching(/=FILE>/), before, '3 Edit']);
  });

  test.each([
    'RESET',
    'RESET SPECIAL',
    'C ALL txt xyz',
    'UC ALL',
    'X ALL',
    'FLIP ALL',
    'DELETE ALL',
    "LINE 'D' ALL .ZF .ZL",
    'SORT D',
  ])('%s leaves them as they are', async (command) => {
    const { e, rows } = await three();
    await e.do(`> ${command}`);
    expect(e.message?.severity).not.toBe('error');
    expect(
      rows()
        .filter((row) => row.startsWith('=FILE'))
        .map((row) => row.slice(7)),
    ).toEqual(['a.txt', 'b.txt', 'c.txt']);
  });

  test('LOCATE FILE goes from one to the next', async () => {
    const { e } = await three();
    await e.do('> LOCATE FILE FIRST', 'key RLOCFIND');
    expect(e.message?.text).toMatch(/File 2 of 3/);
  });

  test('SORT keeps each line in its file', async () => {
    const { e } = await three();
    await e.do('> SORT D', '> SAVE');
    expect([e.read(), e.read('b.txt')]).toEqual(['a two\na one\n', 'b two\nb one\n']);
  });

  test('D detaches a file without touching it, and UNDO brings it back with its changes', async () => {
    const { e, rows, onRows } = await three();
    await e.do("> C 'b one' 'b 1'");
    await onRows({ 4: 'D' });
    expect([rows().length, e.status.Mode]).toEqual([5, '2 Edit']);
    await e.do('> SAVE', '> UNDO');
    expect([e.read('b.txt'), e.status.Mode]).toEqual(['b one\nb two\n', '3 Edit 1*']);
  });

  test("X and S exclude and show a file's lines, and never the =FILE> line", async () => {
    const { rows, onRows } = await three();
    await onRows({ 4: 'X' });
    expect(rows().slice(3, 6)).toEqual(['=FILE> b.txt', expect.stringContaining('< 000002 >'), '=FILE> c.txt']);
    await onRows({ 4: 'S' });
    expect(rows()).toEqual(ROWS);
    await onRows({ 3: 'XX', 5: 'XX' });
    expect(rows()[3]).toBe('=FILE> b.txt');
  });
});

test('two stretches have the same text exactly when their saved lines are equal, however they are chunked', () => {
  const pieces = fc.array(fc.array(fc.constantFrom('a', 'b', 'note'), { maxLength: 3 }), { maxLength: 4 });
  const runsOf = (chunks: string[][]) => {
    const each = chunks.map((texts) => Lines.of(texts.map((text) => newLine(text, text === 'note' ? 'note' : 'data'))));
    const lines = Lines.ofChunks(each.flatMap((piece) => Array.from(piece.chunks(), ({ chunk }) => chunk)));
    return savedRuns(lines, lines.all);
  };
  const textOf = (chunks: string[][]) => chunks.flat().filter((text) => text !== 'note');
  fc.assert(
    fc.property(pieces, pieces, (a, b) => {
      expect(haveSameText(runsOf(a), runsOf(b))).toBe(textOf(a).join() === textOf(b).join());
      expect(haveSameText(runsOf(a), runsOf([textOf(a)]))).toBe(true);
    }),
    { numRuns: 500 },
  );
});

test('RELOAD goes on past a file that is missing, which keeps its lines', async () => {
  const e = await editing(['a'], { name: 'a.txt', files: { 'b.txt': ['b'], 'c.txt': ['c'] } });
  await e.do('> MEDIT b.txt c.txt');
  for (const name of ['a', 'c']) writeFileSync(join(e.folder, `${name}.txt`), `new ${name}\n`);
  rmSync(join(e.folder, 'b.txt'));
  await e.do('> RELOAD');
  expect(e.message).toMatchObject({
    severity: 'error',
    text: expect.stringMatching(/^Reloaded 2 files, but not b.txt: /),
  });
  expect([2, 4, 6].map((index) => e.edit.lines.text(index))).toEqual(['new a', 'b', 'new c']);
});

test('gives (ClipName) the file at the cursor, and none from the command line', async () => {
  const user = await editing(['a'], { files: { 'b.txt': 'b\n' } });
  await user.do('> MEDIT b.txt', 'at 4 1', 'keys (ClipName)', 'keys (Home)(ClipPath)');
  expect(user.message?.text).toBe('The cursor is not on a file');
  await user.do('at 2 1', 'keys (Paste)');
  expect(user.texts).toContain('b.txt');
});
