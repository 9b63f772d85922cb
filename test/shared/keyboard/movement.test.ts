import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cellOfCursor } from '../../../shared/screen/placement';
import { editing } from '../../support/editing';
import { numbered, place, played } from './plays';

describe('moving the cursor', () => {
  it.each([
    ['1 1', '(WordRight)', 'text 1 3'],
    ['1 3', '(WordRight)', 'text 1 7'],
    ['1 7', '(WordRight)', 'text 3 1'],
    ['3 1', '(WordLeft)', 'text 1 7'],
    ['3 3', '(WordRight)', 'text 3 3'],
    ['1 3', '(WordLeft)', 'text 1 3'],
    ['1 1', '(EndOfLine)', 'text 1 12'],
    ['1 1', '(EndOfText)', 'text 1 10'],
    ['1 1', '(LineNo)(EndOfText)', 'text 1 10'],
    ['1 1', '(LineNo)(ToggleHome)', 'text 1 1'],
    ['2 1', '(ToggleHome)', 'text 2 1'],
    ['1 5', '(Column)', 'text 1 1'],
    ['1 5', '(Right/3)(Down/2)(Left/2)(Up/1)', 'text 2 6'],
    ['1 1', '(Left)', 'prefix 1 6'],
    ['1 1', '(Left)(Right)', 'text 1 1'],
    ['1 5', '(2:Up)', 'command 2'],
    ['1 5', '(Home)(CondLineNo)', 'prefix 1 1'],
    ['2 5', '(CondLineNo)', 'prefix 2 1'],
    ['1 5', '(Home)(Tab)', 'scroll 1'],
    ['1 5', '(Home)(3:Tab)', 'prefix 1 1'],
    ['1 5', '(Tab)(Tab)', 'text 2 1'],
    ['3 5', '(Tab)(Tab)', 'command 1'],
    ['2 5', '(3:BackTab)', 'text 1 1'],
    ['1 1', '(3:BackTab)', 'command 1'],
    ['1 5', '(RestoreCursor)', 'command 1'],
    ['3 2', '(SaveCursor)(Up){D}(Enter)(RestoreCursor)', 'text 2 2'],
  ])('from %s, %s goes to %s', async (at, macro, expected) => {
    expect(place(await played(['  éax-two  ', '', 'last'], at, macro))).toBe(expected);
  });

  it.each([
    ['1 1', '(4:Tab)', 'text 1 15'],
    ['1 1', '(LastTab)', 'text 1 11'],
    ['1 9', '(BackTab)', 'text 1 7'],
    ['1 3', '(BackTab)', 'text 1 1'],
    ['2 1', '(2:BackTab)', 'text 1 11'],
  ])('with tab stops, from %s, %s goes to %s', async (at, macro, expected) => {
    const user = await editing(['a', 'b']);
    await user.edit.profile.change({ tabsLine: '  *   *   +' });
    await user.do(`at ${at}`, `keys ${macro}`);
    expect(place(user)).toBe(expected);
  });

  it('counts a character outside the basic plane as one column between words', async () => {
    expect(place(await played(['a 😀 b'], '1 1', '(WordRight)'))).toBe('text 1 5');
    expect(place(await played(['a 😀 b'], '1 5', '(WordLeft)'))).toBe('text 1 1');
  });

  it('keeps its cell across tabs and wide characters', async () => {
    const user = await played(['abcdefghij', '\tx', '日本語', 'abcdefghij'], '1 4', '(Down)(Down)');
    expect(place(user)).toBe('text 3 2');
    await user.press('ArrowDown');
    expect(place(user)).toBe('text 4 4');
  });

  it('scrolls at the edges, or wraps round if the setting says so', async () => {
    const user = await played(numbered(60), '40 83', '(Down)(Right)');
    expect([user.edit.view.top, user.edit.view.left]).toEqual([1, 1]);
    await user.editor.workspace.storedSettings.change({ cursorScrolls: false });
    await user.press('ArrowRight');
    expect(place(user)).toBe('prefix 41 1');
    await user.press('ArrowLeft');
    expect(place(user)).toBe('text 41 84');
    await user.press('ArrowDown');
    expect([user.editor.screen().cursor?.row, user.edit.view.top, user.edit.view.left]).toEqual([0, 1, 1]);
  });

  it('does not scroll for (NewLineNS), nor to restore a place', async () => {
    expect(place(await played(numbered(60), '40 1', '(NewLineNS)'))).toBe('command 1');
    expect(place(await played(numbered(60), '40 5', '(TxtNewLineNS)'))).toBe('text 0 1');
    expect(place(await played(numbered(60), '1 1', '(SaveCursor)(5:ScrollDown)(RestoreCursor)'))).toBe('command 1');
  });

  it('never takes it off the screen', async () => {
    const names =
      'Up Down Left Right Up/50 Down/50 Right/70 Left/70 Tab BackTab NewLine TxtNewLine WordLeft WordRight EndOfLine';
    const more =
      '9:ScrollRight 9:ScrollLeft 30:ScrollDown 30:ScrollUp Home MarkRight MarkDown MarkEnd SaveCursor RestoreCursor';
    const key = fc.constantFrom(...`${names} ${more}`.split(' '));
    const lines = numbered(50).map((line, i) => `${line}\t日本`.repeat(i % 12));
    await fc.assert(
      fc.asyncProperty(
        fc.array(key, { maxLength: 25, size: 'max' }),
        fc.boolean(),
        fc.boolean(),
        async (keys, hex, cursorScrolls) => {
          const user = await editing(lines);
          await user.editor.workspace.storedSettings.change({ cursorScrolls });
          await user.do(`> HEX ${hex ? 'ON' : 'OFF'};X .3 .5`);
          for (const name of keys) {
            await user.do(`keys (${name})`);
            expect(cellOfCursor(user.edit, user.edit.view.cursor)).toBeDefined();
          }
        },
      ),
      { numRuns: Number(process.env.RUNS ?? 25) },
    );
  });
});
