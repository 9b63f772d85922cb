import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';

const retype = (row: number, text: string) => [`at ${row} 1`, `keys (EraseEOL)[${text}]`, '>'];

describe('definition lines', () => {
  it.for([
    ['BNDS', '  <   >', { leftBound: 3, rightBound: 7 }],
    ['BNDS', '    >', { leftBound: 1, rightBound: 5 }],
    ['MASK', '   /* */ ', { maskLine: '   /* */' }],
    ['TABS', '* note *  +', { tabsLine: '* note *  +' }],
    ['MARK', '   <  >', { markLine: '   <  >' }],
    ['WORD', 'a-z _', { wordLine: 'a-z _' }],
    ['WORD', ' ', { wordLine: 'A-Z a-z 0-9' }],
  ] as const)('take what is typed on %s, "%s", into the profile', async ([command, text, values]) => {
    const user = await editing(['a']);
    await user.do(`@1 ${command}`, ...retype(1, text));
    expect(user.edit.options).toMatchObject(values);
    expect(user.edit.modified).toBe(false);
  });

  it.for([
    ['BNDS', ' >  <', 'The BNDS line takes one <'],
    ['BNDS', '<+  >', 'The BNDS line takes one <'],
    ['TABS', '* + *', 'The TABS line takes one +'],
    ['WORD', 'Z-A', 'must ascend'],
  ])('refuse %s "%s" once, and then put it back', async ([command, text, message]) => {
    const user = await editing(['a']);
    await user.do(`@1 ${command}`);
    const [{ options }, shown] = [user.edit, user.screen[3]];
    await user.do(...retype(1, text));
    expect([user.message?.text, user.edit.lines.text(1)]).toEqual([expect.stringContaining(message), text]);
    await user.do('@2 UC');
    expect([user.edit.options, user.screen[3], user.texts[1]]).toEqual([options, shown, 'A']);
  });

  it('follow BOUNDS, which outranks what was typed in the same Enter', async () => {
    const user = await editing(['a']);
    await user.do('@1 BNDS', 'at 1 1', 'keys [ <>]', '> BOUNDS 3 6', '>');
    expect([user.screen[3], user.edit.bounds]).toEqual(['=BNDS>   <  >', { left: 3, right: 6 }]);
  });

  it('follow one another, whichever is typed on', async () => {
    const user = await editing(['a', 'b']);
    await user.do('@1 MASK || @2 MASK', ...retype(1, 'one'), ...retype(3, 'two'), '>');
    expect([user.screen[3], user.screen[5]]).toEqual(['=MASK> two', '=MASK> two']);
  });

  it('follow a change that was made elsewhere', async () => {
    const user = await editing(['a']);
    await user.do('@1 TABS');
    await user.edit.profile.change({ tabsLine: ' *' });
    await user.do('at 2 1');
    expect(user.screen[3]).toBe('=TABS>  *');
  });

  it('show tab stops on the ruler, which MD makes a data line of', async () => {
    const user = await editing(['a']);
    await user.do('@1 TABS', ...retype(1, '  *   +'), '@2 COLS');
    expect(user.screen[4]).toMatch(/^=COLS> --_-\+-_--1_---_/);
    await user.do('> TABS OFF', '@2 MD');
    expect(user.lines[1]).toMatch(/^\|----\+----1----\+----2/);
  });
});
