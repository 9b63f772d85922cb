import { describe, expect, it } from 'vitest';
import { editing } from '../../support/editing';
import { highlighted } from '../keyboard/plays';

const numbered = (count: number) => Array.from({ length: count }, (_, i) => `line ${i + 1}`);

describe('the screen', () => {
  it('lays out labels, tags, pending commands, excluded lines and new lines', async () => {
    const user = await editing(numbered(6));
    await user.do('@1 .JOB || @3 X2 || @6 :PAY', '@4 I', 'keys (FirstLineCmd)(2:NewLine)[CC]');
    expect(user.screen.slice(0, 10)).toEqual([
      `Command >${' '.repeat(68)}Scroll > CSR`,
      '',
      `****** ${'*'.repeat(34)} Top of Data ${'*'.repeat(36)}`,
      '.JOB   line 1',
      'CC     line 2',
      `------ ${'-'.repeat(65)} < 000002 > ------`,
      '000005 line 5',
      "''''''",
      ':PAY   line 6',
      `****** ${'*'.repeat(33)} Bottom of Data ${'*'.repeat(34)}`,
    ]);
  });

  it("shows the file's own bytes under HEX ON, a cell for each", async () => {
    const user = await editing(['Aé 1']);
    await user.do('> HEX ON');
    expect(user.screen.slice(3, 7)).toEqual(['000001 Aé  1', '       4CA23', '       13901', '-'.repeat(90)]);
  });

  it('gives a control character or invalid byte one cell, a wide character two, and a tab its stop', async () => {
    const user = await editing(Buffer.concat([Buffer.from('é\x01'), Buffer.from([0xff]), Buffer.from('漢\tx ééé\n')]));
    await user.do("> FIND 'x'");
    expect(user.screen[3]).toBe('000001 é␁\ufffd漢   x ééé');
    expect(user.editor.screen().cursor).toMatchObject({ row: 3, cell: 7 + 8 });
    expect(user.status.Position).toBe('L 000001 C 6');
  });

  it('widens the line-command area for a millionth line', async () => {
    const user = await editing(['a', 'b']);
    await user.do('keys (FirstLineCmd)(NewLine){R999999}', '> BOTTOM');
    expect(user.screen.slice(-2)[0]).toBe('1000001 b');
  });

  it('scrolls a long command to keep the cursor in its field', async () => {
    const user = await editing(['a']);
    await user.type(`${'x'.repeat(100)}END`);
    expect(user.screen[0]).toMatch(/xEND {2}Scroll > CSR$/);
    expect(user.editor.screen().cursor).toMatchObject({ row: 0, cell: 75 });
  });

  it('scrolls sideways to a match, and highlights it', async () => {
    const user = await editing([`${'.'.repeat(200)}needle`]);
    await user.do('> FIND needle');
    const found = user.editor.screen().rows[3].spans.filter(({ highlight }) => highlight === 'found');
    expect(found.map(({ text }) => text)).toEqual(['needle']);
  });

  it('scrolls right no further than a line can reach', async () => {
    const user = await editing(['a']);
    await user.do('> RIGHT 999999999');
    expect(user.status.Columns).toMatch(/^Cols 100000001 /);
  });

  it('shows letters in upper case under FOLD without changing them', async () => {
    const user = await editing(['maß']);
    await user.do('> FOLD');
    expect([user.screen[3], user.texts]).toEqual(['000001 MAß', ['maß']]);
  });

  it('marks a modified file until it is saved or the change is undone', async () => {
    const user = await editing(['a']);
    const title = () => user.editor.screen().title;
    await user.do('@1 X', '@1 I', '>');
    expect(title()).toBe('case.txt - Greenbar');
    await user.do('> CHANGE a b');
    expect([title(), user.status.Mode]).toEqual(['case.txt * - Greenbar', 'Edit *']);
    await user.do('> UNDO');
    expect(title()).toBe('case.txt - Greenbar');
  });
});

it('keeps the columns of a record whose binary field holds the code of a tab', async () => {
  const user = await editing(Uint8Array.of(0xc1, 0x05, 0xc2, 0xc1, 0x01, 0xc2));
  await user.do('> SOURCE EBCDIC; LRECL 3; RECFM F; EOL NONE');
  expect(user.screen.slice(3, 5)).toEqual(['000001 A␉B', '000002 A␁B']);
});

it.each([
  ['CHANGE ALL a ZZ', ['ZZ', 'ZZ', 'ZZ']],
  ['CHANGE ALL a b', ['b', 'b', 'b']],
  ["CHANGE ALL P'<' P'>' 3 9", ['B', 'A', 'A']],
  ['CHANGE ALL a aa RIGHT', ['aa', 'aa']],
  ["CHANGE ALL a ''", []],
  ['FIND ALL a', ['a', 'a', 'a']],
  ['FIND ALL a LEFT', ['a', 'a']],
  ['FIND LAST a +RED; FIND ALL a -RED', ['a', 'a']],
  ["SPLIT ALL b P'|b'", []],
])('after %s, highlights just what was found or put in', async (command, expected) => {
  const user = await editing(['a b a', 'b a']);
  await user.do(`> ${command}`);
  expect(highlighted(user, 'found')).toEqual(expected);
});

it('takes the highlight of a change off a line whose text has since shifted', async () => {
  const user = await editing(['x a', 'y a']);
  await user.do('> CHANGE ALL a b', 'at 1 1', 'keys (Delete)');
  expect(highlighted(user, 'found')).toEqual(['b']);
});

it("does not spread a search's highlight to the lines of a later command", async () => {
  const user = await editing(['a b', 'a c']);
  await user.do('> FIND ALL a .1 .1');
  expect(highlighted(user, 'found')).toHaveLength(1);
  await user.do('> UC ALL');
  expect(highlighted(user, 'found')).toEqual([]);
});

describe('the line-command area', () => {
  it('shows that a label hides a tag, unless the line is a user line', async () => {
    const user = await editing(['a', 'b', 'c']);
    await user.do('@1 .A || @2 .B || @3 .C', '@1 :T || @2 :T', '@2 U');
    expect(user.screen.slice(3, 6).map((row) => row.trimEnd())).toEqual(['.A    :a', '.B    |b', '.C     c']);
  });

  it("keeps a note's letter when it is five columns wide", async () => {
    const user = await editing(['a']);
    await user.do('@1 NOTE', '@1 WNOTE', '> OPTIONS LINENUMBERWIDTH 5');
    expect(user.screen.slice(4, 6).map((row) => row.trimEnd())).toEqual(['=W#=>', 'NOTE>']);
  });

  it('marks the first line of printer output as the start of a page', async () => {
    const user = await editing('one\ntwo\n\fthree\n');
    await user.do('> EOL AUTO', '>');
    expect(user.screen.slice(3, 6).map((row) => row.trimEnd())).toEqual(['=PAGE> one', '000002 two', '=PAGE> three']);
  });
});
