import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';
import { expectExample, expectRefused, type Example, type Refused } from '../line/examples';

const ABCD = ['a', 'b', 'c', 'd'];

describe('LINE', () => {
  it.for<Example>([
    ['takes its operands in any order', ABCD, ['> LINE LAST .1 .3 UC'], ['a', 'b', 'C', 'd']],
    ['takes a shift without quotes', ABCD, ['> LINE )1 .1 .2'], [' a', ' b', 'c', 'd']],
    ['takes a count from each line', ABCD, ['> LINE X2 .1 .2'], ['x|a|', 'x|b|', 'x|c|', 'd']],
    ['applies a modifier', ABCD, ['> LINE UC- .3 .4'], ['a', 'b', 'x|C|', 'x|D|']],
    ['applies / once', ABCD, ['> LINE R/ .3 .4'], [...ABCD, 'c', 'd']],
    ['repeats without the label', ['a', 'b'], ['@1 .A', '> LINE R2 .1 .2'], ['.A|a|', 'a', 'a', 'b', 'b', 'b']],
    ['passes over a line that J has taken in', [...ABCD, 'e'], ['> LINE J .1 .5'], ['a b', 'c d', 'e']],
    ['flows each paragraph once', ['a', 'b', '', 'c', 'd'], ['> LINE TF .1 .5'], ['a b', '', 'c d']],
    ['begins a sentence on each line', ['a b', 'c d'], ['> LINE SC .1 .2'], ['A b', 'C d']],
    ['inserts special lines', ['a', 'b'], ['> LINE COLS .1 .2'], ['cols||', 'a', 'cols||', 'b']],
    ['inserts notes', ['a', 'b'], ['> LINE XNOTE .1 .2'], ['a', 'note||', 'b', 'note||']],
    [
      'shows the first line of each excluded run',
      [...ABCD, 'e'],
      ['@1 X2 || @4 X2', '> LINE F X'],
      ['a', 'x|b|', 'c', 'd', 'x|e|'],
    ],
    ['shows one line of an excluded run', ABCD, ['@1 X3', '> LINE S .2'], ['x|a|', 'b', 'x|c|', 'd']],
    ['completes a block', ABCD, ['> LINE DD .1', '> LINE DD .3'], ['d']],
    ['puts both ends of a block', ABCD, ['@1 :T || @3 :T', '> LINE DD :T'], ['d']],
    [
      'moves a line out of an excluded run',
      ABCD,
      ['@1 X3', '> LINE M .2', '> LINE A .4'],
      ['x|a|', 'x|c|', 'd', 'x|b|'],
    ],
    ['toggles a tag on each line', ABCD, ['@1 :T', "> LINE '::T' .1 .2"], ['a', ':T|b|', 'c', 'd']],
    ['leaves a label on the last line', ABCD, ['@4 .A', "> LINE '.A' .1 .2"], ['a', '.A|b|', 'c', 'd']],
    ['clears labels alone with ..', ABCD, ['@1 .A || @2 :T', "> LINE '..' .1 .4"], ['a', ':T|b|', 'c', 'd']],
    ['clears labels and tags with a blank', ABCD, ['@1 .A || @2 :T', "> LINE ' ' .1 .4"], ABCD],
    ['erases a pending command with a blank', ABCD, ['@1 M', "> LINE ' ' .1", '@3 A'], ABCD],
  ])('%s', (example) => expectExample(example));

  it.for<Refused>([
    ['an unquoted label', ABCD, ['> LINE .A .1'], 'LINE needs a line command'],
    ['an empty command', ABCD, ["> LINE '' .1"], 'is not a line command'],
    ['ALL without a range', ABCD, ['> LINE D ALL'], 'LINE needs a range'],
    ['a block command on many lines', ABCD, ['> LINE CC .1 .4'], "CC can't be put on 4 lines"],
    [
      'more lines than fit',
      ABCD,
      ['@1 R9999', '> LINE C5000 .1', '> LINE AA .5001', '> LINE AA .ZL'],
      'That would insert more than',
    ],
  ])('refuses %s', (refused) => expectRefused(refused));

  it('works across the chunks of a long file', async () => {
    const file = Array.from({ length: 5001 }, (_, i) => `${i}`);
    const user = await editing(file);
    await user.do('> LINE G3 .ZF .ZL');
    expect([user.texts.length, user.texts.join('')]).toEqual([1667, file.join('')]);
  });

  it('brings the first line to the top with TOP', async () => {
    const user = await editing(Array(99).fill('a'));
    await user.do('> LINE UC .5 .6 TOP');
    expect([user.screen[2], user.message?.text]).toEqual(['000005 A', "Applied 'UC' to 2 lines"]);
  });
});
