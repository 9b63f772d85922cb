import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';
import { expectExample, expectRefused, type Example, type Refused } from './examples';

const ABC = ['a', 'b', 'c'];

describe('commands that mark lines', () => {
  it.for<Example>([
    ['L shows the last lines', ABC, ['@1 X3', '@1 L2'], ['x|a|', 'b', 'c']],
    ['F stops at the end of its run', ABC, ['@1 X || @3 X', '@1 F9'], ['a', 'b', 'x|c|']],
    [
      'SI goes on to the next level, and takes blank lines last',
      ['', '  b', ' a', '  c', '   d'],
      ['@1 X/', '@1 SI2'],
      ['x||', '  b', ' a', 'x|  c|', 'x|   d|'],
    ],
    ['TX/ reverses the rest', ABC, ['@3 X', '@2 TX/'], ['a', 'x|b|', 'c']],
    ['TU reverses each line', ABC, ['@2 U', '@1 TUU || @3 TUU'], ['u|a|', 'b', 'u|c|']],
    ['U\\ marks up to the top, passing over notes', ABC, ['@1 NOTE', '@3 U\\'], ['u|a|', 'note||', 'u|b|', 'c']],
    ['a count of 0 is 1', ABC, ['@1 U0'], ['u|a|', 'b', 'c']],
    ['MN takes away label, tag and user mark', ABC, ['@1 .A', '@1 :T', '@1 U', '@1 MN', '@1 MD'], ABC],
    ['MNMN and MD/ undo each other', ABC, ['@1 MNMN || @3 MNMN', '@2 MD/'], ['note|a|', 'b', 'c']],
    [
      'a toggled label stays where it is when the line has another',
      ABC,
      ['@1 .A || @2 .B', '@2 ..A'],
      ['.A|a|', 'b', 'c'],
    ],
  ])('%s', (example) => expectExample(example));

  it.for<Refused>([
    ['SI on a line that shows', ABC, ['@1 SI'], 'SI works on excluded lines only'],
    ['ZNOTE', ABC, ['@1 ZNOTE'], 'ZNOTE is not a line command'],
    ['T on empty lines', ['', ''], ['@1 T2'], 'no text to select'],
  ])('refuse %s', (refused) => expectRefused(refused));

  it('show the letter of a note, also on its repeats', async () => {
    const user = await editing(ABC);
    await user.do('@1 WNOTE', '@2 R');
    expect(user.screen.slice(4, 6).map((row) => row.trim())).toEqual(['WNOTE>', 'WNOTE>']);
  });

  it.for([
    [['@1 TT || @2 TT'], { from: 1, to: 3, left: 1, right: 5 }],
    [['@2 TT/'], { from: 2, to: 4, left: 1, right: 7 }],
    [['> BOUNDS 2 MAX', '@1 T'], { from: 1, to: 2, left: 2, right: 3 }],
    [['> BOUNDS 2 20', '@1 T'], { from: 1, to: 2, left: 2, right: 20 }],
  ] as const)('select with %s', async ([steps, rectangle]) => {
    const user = await editing(['one   ', 'three', 'seventh']);
    await user.do(...steps);
    expect(user.edit.selection && user.edit.lastSelected).toEqual(rectangle);
  });
});
