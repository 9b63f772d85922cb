import { EOL } from 'node:os';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { editing } from '../../support/editing';
import { highlighted, place, played } from './plays';

describe('keys that change text', () => {
  it.each([
    [['A  B   C'], '1 2', '(DataInsert)[xyz]', ['Axyz B C']],
    [['A  B'], '1 2', '(DataInsert)(Insert)[x]', ['Ax B']],
    [['ab  c'], '1 1', '(DataInsert)[x](RestoreInsert)[y]', ['xyb c']],
    [['abc'], '1 1', '(SetInsert)[x](RestoreInsert)[y]', ['xybc']],
    [['AB CD'], '1 1', '(DataDelete)', ['B CD']],
    [['ABC  D'], '1 1', '(2:MarkRight)(DataDeleteMark)', ['C    D']],
    [['ABC  D'], '1 1', '(DataDeleteMark)', ['ABC  D']],
    [['ab'], '1 9', '(Delete)(BackSpace)(EraseEOL)', ['ab']],
    [['a😀b'], '1 3', '(BackSpace)', ['ab']],
    [['abcde'], '1 2', '(3:MarkRight)(BackSpace)[x]', ['ax']],
    [['aXXb', 'cXXd'], '1 2', '(2:MarkRight)(MarkDown)[/]', ['a/b', 'c/d']],
    [['abc'], '1 2', '(UpperCase)', ['aBc']],
    [['straße'], '1 1', '(MarkEnd)(UpperCase)', ['STRAßE']],
    [['abcd', 'a'], '1 2', '(2:MarkRight)(MarkDown)(Erase)', ['a  d', 'a']],
    [['ab'], '1 1', '(5:MarkRight)(JustifyR)', ['   ab']],
    [['a**b', 'c', 'e..f'], '2 2', '(2:MarkRight)(MarkDown)(Dup)', ['a**b', 'c**', 'e**f']],
    [['one two three'], '1 1', '(4:MarkRight)(Swap)(Column/9)(Swap)', ['two one three']],
    [['one two'], '1 5', '(3:MarkRight)(Swap)(Column/1)(Swap)', ['twoone ']],
    [['a 1', 'b 22'], '1 3', '(MarkRight)(Swap)(Down)(2:MarkRight)(Swap)', ['a 22', 'b 1']],
    [['one two'], '1 1', '(3:MarkRight)(Swap)(Swap)(Column/5)(MarkRight)(Swap)', ['one two']],
  ])('in %j at %s, %s gives %j', async (lines, at, macro, expected) => {
    const user = await played(lines, at, macro);
    expect([user.texts, user.message?.severity === 'error']).toEqual([expected, false]);
  });

  it.each([
    ['(Erase)', /No text is selected/],
    ['(Lift)', /No text is selected/],
    ['(Swap)', /No text is selected/],
    ['(MarkRight)(Dup)', /no line above/],
    ['(MarkRight)(Enum)', /two or more lines/],
    ['(2:MarkRight)(Swap)(2:MarkRight)(Swap)', /overlap/],
    ['(MarkRight)(MarkDown)(Swap)(Right)(MarkRight)(Swap)', /needs 2 data lines/],
    ['(PowerPaste)', /only in power typing/],
    ['(FindNext)', /nothing to find/],
  ])('refuses %s', async (macro, text) => {
    const user = await played(['123', '456'], '1 1', macro);
    expect([user.texts, user.message]).toEqual([
      ['123', '456'],
      { severity: 'error', text: expect.stringMatching(text) },
    ]);
  });

  it.each([
    '[x]',
    '(Delete)',
    '(Copy)(Paste)',
    '(MarkRight)(MarkDown)(Copy)(Paste)',
    '(Cut)',
    '(UpperCase)',
    '(ISODate)',
  ])('refuses %s in Browse', async (macro) => {
    const user = await editing(['ab', 'cd']);
    user.edit.mode = 'browse';
    await user.do('at 1 1', `keys ${macro}`);
    expect([user.texts, user.message?.text]).toEqual([['ab', 'cd'], expect.stringContaining('Browse')]);
  });

  it('moves no column under CAPS ON', async () => {
    expect((await played(['maß 1'], '1 1', '[f]', '> CAPS ON')).texts).toEqual(['FAß 1']);
  });

  it('opens a line when you type in an empty file, and another at Enter', async () => {
    const user = await editing([]);
    await user.press('ArrowDown');
    await user.type('one');
    await user.press('Enter');
    await user.type('two');
    await user.press('Ctrl+S');
    expect(user.read()).toBe(`one${EOL}two${EOL}`);
  });

  it('puts text that arrives with line ends on lines of its own', async () => {
    const user = await played(['abc'], '1 2', '(Null)');
    await user.type('x\ty\r\nz\n');
    expect(user.texts).toEqual(['ax\ty', ' z']);
  });

  it('types on the command line, and not over what T selected, when the cursor is there', async () => {
    const user = await editing(['abc', 'def']);
    await user.do('@1 T || > NOSUCH', 'keys [D]');
    expect([user.texts, user.edit.commandLine]).toEqual([['abc', 'def'], 'DOSUCH']);
  });

  it('types the date and the time', async () => {
    vi.useFakeTimers({ now: new Date(2031, 1, 3, 0, 5, 9), toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const user = await played([''], '1 1', '(ISODate)[ ](ISOTime)[ ](ClipTime)(Paste)');
    expect(user.texts).toEqual(['2031-02-03 00:05:09 12:05:09 AM']);
  });

  it('highlights with a pen, and clears with STD', async () => {
    const user = await played(['abcd'], '1 1', '(3:MarkRight)(Pen/Red)(Column/2)(PenStd)');
    const spans = user.editor.screen().rows.flatMap((row) => row.spans.filter(({ pen }) => pen === 'red'));
    expect([spans.map(({ text }) => text), user.edit.modified]).toEqual([['a', 'c'], false]);
  });

  it('shows a pending swap until RESET', async () => {
    const user = await played(['one two'], '1 1', '(3:MarkRight)(Swap)');
    expect([highlighted(user, 'found'), user.status.Keyboard]).toEqual([['one'], 'Swap pending']);
    await user.do('> RESET');
    expect([highlighted(user, 'found'), user.status.Keyboard]).toEqual([[], undefined]);
  });
});

describe('enumeration', () => {
  it.each([
    ['  (99)', 'Enum', [' (100)', ' (101)']],
    ['(  99)', 'Enum', ['( 100)', '( 101)']],
    ['998', 'Enum', ['999', '  0']],
    ['v2.09', 'Enum', ['v2.10', 'v2.11']],
    [' &Hff', 'EnumHexLC', ['&H100', '&H101']],
    ['16#F9#', 'EnumHexUC', ['16#FA#', '16#FB#']],
  ])('counts on from "%s"', async (model, name, rest) => {
    expect((await played([model, '', ''], '1 1', `(MarkEnd)(2:MarkDown)(${name})`)).texts).toEqual([model, ...rest]);
  });

  it('counts by the ENUMWITH step, which may be in hex but not zero', async () => {
    const user = await played(['010', ''], '1 1', '(MarkEnd)(MarkDown)(Enum)', "> ENUMWITH X'10'", '> ENUMWITH 0');
    await user.do('> ENUMWITH');
    expect([user.texts, user.message?.text]).toEqual([['010', '026'], 'ENUMWITH is 16']);
  });
});

describe('the digit rows of HEX ON', () => {
  it('are stepped through by Up and Down', async () => {
    const user = await played(['ab', 'cd'], '1 2', '(2:Down)[3](Left)(Down)', '> HEX ON');
    expect([user.texts, place(user), user.edit.view.lineCursor?.hex]).toEqual([['ac', 'cd'], 'text 2 2', undefined]);
    await user.do('keys (2:Up)[4]');
    expect(user.texts).toEqual(['aC', 'cd']);
  });

  it('change one byte of a character that has several', async () => {
    expect((await played(['éx'], '1 1', '(2:Down)(Right)[89]', '> HEX ON')).texts).toEqual(['èy']);
  });

  it('join bytes into a character, by way of invalid ones', async () => {
    const user = await played(['CI!'], '1 1', '(Down)[CA]', '> HEX ON');
    await user.press('Ctrl+S');
    expect([user.texts, [...user.bytes()]]).toEqual([['é!'], [0xc3, 0xa9, 0x21, 0x0a]]);
  });

  it("use the file's collating code page, and reach past the end of the line", async () => {
    expect((await played(['A'], '1 1', '(Down)[FF]', '> COLLATE EBCDIC', '> HEX ON')).texts).toEqual(['10']);
  });
});
