import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';
import { expectExample, expectRefused, type Example, type Refused } from './examples';

const ABCD = ['a', 'b', 'c', 'd'];

describe('destinations', () => {
  it.for<Example>([
    ['AA- excludes only the copies', ABCD, ['@1 AA- || @2 AA || @4 M'], ['a', 'x|d|', 'b', 'x|d|', 'c']],
    [
      'AA+ shows copies of excluded lines',
      ABCD,
      ['@4 X', '@1 AA+ || @2 AA || @4 C'],
      ['a', 'd', 'b', 'd', 'c', 'x|d|'],
    ],
    [
      'AA gives a moved label to the first copy',
      ABCD,
      ['@1 .L', '@1 M || @2 AA || @3 AA'],
      ['b', '.L|a|', 'c', 'a', 'd'],
    ],
    ['AA does not count special lines', ABCD, ['@2 COLS', '@1 AA2 || @4 AA || @5 M'], ['a', 'cols||', 'b', 'd', 'c']],
    ['BB2 counts up from the last line', [...ABCD, '-'], ['@1 BB2 || @4 BB || @5 M'], ['-', 'a', 'b', '-', 'c', 'd']],
    ['a number on H counts the lines replaced', ABCD, ['@1 C || @3 H2'], ['a', 'b', 'a']],
    ['H takes a move from the next line', ABCD, ['@1 H || @2 MM || @3 MM'], ['b', 'c', 'd']],
    ['H takes a move from the line above', ABCD, ['@1 M || @2 HH || @4 HH'], ['a']],
    ['H& passes to the lines that replace it', ABCD, ['@1 C2 || @4 H&', '@3 C'], ['a', 'b', 'c', 'c']],
    ['H- excludes the new lines', ABCD, ['@1 C || @4 H-'], ['a', 'b', 'c', 'x|a|']],
    ['W swaps with a longer block just below', ABCD, ['@1 W || @2 M3'], ['b', 'c', 'd', 'a']],
    ['W/ swaps the rest of the file', ABCD, ['@1 M || @3 W/'], ['c', 'd', 'b', 'a']],
    ['an overlay may meet the same character', ['a c', 'ab'], ['@1 O || @2 M'], ['abc']],
    ['an overlay counts characters, not units', ['😀 c', ' 𝒳 d'], ['@1 O || @2 M'], ['😀𝒳cd']],
    ['OROR is a block too', ['ab', 'cd', 'X'], ['@1 OROR || @2 ORR || @3 M'], ['Xb', 'Xd']],
    ['O& takes one overlay after another', ['a', ' b', '  c'], ['@1 O& || @2 M', '@2 M'], ['abc']],
    ['an overlay leaves a note among the moved lines', ['a', ' b'], ['@2 NOTE', '@1 O || @2 M2'], ['ab', 'note||']],
    ['a count may come first', ABCD, ['@1 2M || @4 2A'], ['c', 'd', 'a', 'b', 'a', 'b']],
  ])('%s', (example) => expectExample(example));

  it.for<Refused>([
    ['W with C', ABCD, ['@1 C || @3 W'], 'W swaps only with lines that M or MM marks'],
    ['W with a repeated MM', ABCD, ['@1 MM2 || @2 MM || @4 W'], "MM can't have a number"],
    ['a number on WW', ABCD, ['@1 M || @3 WW2 || @4 WW'], 'WW does not take a number'],
    ['a step longer than the AA block', ABCD, ['@1 AA3 || @2 AA || @4 M'], 'fewer than 3 lines'],
    ['O on a note', ABCD, ['@1 NOTE', '@2 O || @3 C'], 'O works on data lines only'],
    ['a destination inside its source', ABCD, ['@1 MM || @2 H || @3 MM'], 'H lies within the lines of MM'],
  ])('refuse %s', (refused) => expectRefused(refused));

  it.for(['@1 CC || @2 CC&', '@1 CC& || @2 CC || @4 A'])('show & on both ends of the block after %s', async (step) => {
    const user = await editing(ABCD);
    await user.do(step);
    expect(user.screen.slice(3, 5)).toEqual(['CC&    a', 'CC&    b']);
  });

  it('keep a moved line that has text outside the bounds of an overlay', async () => {
    const user = await editing(['a', ' b c']);
    await user.do('> BOUNDS 1 2', '@1 O || @2 M');
    expect([user.texts, user.message?.severity]).toEqual([['ab', ' b c'], 'error']);
  });
});
