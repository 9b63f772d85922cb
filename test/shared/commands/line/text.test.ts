import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fill } from '../../../../shared/commands/line/paragraph';
import { plain } from '../../../../shared/commands/line/passage';
import { editing } from '../../../support/editing';
import { atCursor, expectExample, expectRefused, type Example, type Refused } from './examples';

describe('text commands', () => {
  it.for<Example>([
    ['LCLC pairs with LCC', ['A', 'B'], ['@1 LCLC || @2 LCC'], ['a', 'b']],
    ['UC moves no column', ['straße é|'], ['@1 UC'], ['STRAßE É|']],
    ['UC changes a note', ['a'], ['@1 MN', '@1 UC'], ['note|A|']],
    ['two SC commands each begin a sentence', ['A B', 'C D'], ['@1 SC || @2 SC'], ['A b', 'C d']],
    ['TJ keeps the outer blanks of three lines', [' a ', ' b ', ' c '], ['@1 TJ3'], [' a b c ']],
    ['TJ adds a blank for an empty line, as J does', ['a', '', 'b'], ['@1 TJ/'], ['a  b']],
    ['TG- excludes only the glued line', ['a ', ' b', 'c'], ['@1 TG-'], ['x|ab|', 'c']],
    ['J ignores GLUEWITH', ['a', 'b'], ["> GLUEWITH '+'", '@1 J'], ['a b']],
    ['two joins in one Enter', ['a', 'b', 'c', 'd'], ['@1 J || @3 G'], ['a b', 'cd']],
    ['TB leaves empty lines that stay', ['ab'], [...atCursor('TB2', 1, 2), '>'], ['a', '', '', 'b']],
    ['TBB0 keeps its 0 while it is pending', ['ab', 'cd'], ['@1 TBB0', ...atCursor('TBB', 2, 2)], ['a', 'b', 'c', 'd']],
    ['TS0 past the end adds an empty line', ['  ab'], atCursor('TS0', 1, 9), ['  ab', '']],
    ['TS leaves the label on the first half', ['ab'], ['@1 .A', ...atCursor('TS0', 1, 2)], ['.A|a|', 'b']],
    [
      'TS finds its cursor after another command',
      ['x', 'ab'],
      ['keys (FirstLineCmd)(NewLine)[R]', ...atCursor('TS0', 2, 2)],
      ['x', 'x', 'a', 'b'],
    ],
    ['TF keeps the blanks between words', ['a   b c', 'd'], ['@1 TF6'], ['a   b', 'c d']],
    ['TF puts one blank after a full stop in mid-line', ['a. b', 'c'], ['@1 TF'], ['a. b c']],
    ['TF stops where the indent changes', ['a', 'b', ' c'], ['@1 TF'], ['a b', ' c']],
    ['TF stops at a note', ['a', 'b', 'c'], ['@2 NOTE', '@1 TF'], ['a b', 'note||', 'c']],
    ['TF gives new lines the indent of a lone line', ['  aa bb'], ['@1 TF5'], ['  aa', '  bb']],
    [
      'TF adds lines inside the bounds',
      ['* aa  *', '* b cc*', '* ddd *'],
      ['> BOUNDS 3 6', '@1 TF'],
      ['* aa b*', '* cc  *', '* ddd *'],
    ],
    ['TFF leaves control lines alone', ['a', 'b', '.sp', 'c', 'd'], ['@1 TFF || @5 TFF'], ['a b', '.sp', 'c d']],
    ['TF on excluded lines keeps them excluded', ['aa bb', 'c'], ['@1 X', '@1 TF3'], ['x|aa|', 'x|bb|', 'c']],
    ['TR stops at n columns', ['a     ', 'abcd  ', 'a '], ['@1 TRR3 || @3 TRR'], ['a  ', 'abcd', 'a ']],
    ['TL cuts and pads', ['😀bcd', 'a'], ['@1 TLL2 || @2 TLL'], ['😀b', 'a ']],
    ['PL\\ pads up to the top', ['', '', ''], ['@2 PL\\'], [' ', ' ', '']],
  ])('%s', (example) => expectExample(example));

  it.for<Refused>([
    ['J on the last line', ['a', 'b'], ['@2 J'], 'J needs at least two lines'],
    ['a command on the line that J takes in', ['a', 'b', 'c'], ['@1 J || @2 D'], 'D lies within the lines of J'],
    [
      'a command in the paragraph that TF takes in',
      ['a', 'b', 'c'],
      ['@1 TF || @3 D'],
      'D lies within the lines of TF',
    ],
    ['TS with the cursor in the line-command area', ['ab'], ['@1 TS'], 'TS needs the cursor in its text'],
    ['TS outside the bounds', ['abcdef'], ['> BOUNDS 1 3', ...atCursor('TS', 1, 5)], 'inside the bounds'],
    ['TL0', ['a'], ['@1 TL0'], 'TL needs a length'],
    ['TR on a note', ['a'], ['@1 MN', '@1 TR'], 'TR works on data lines only'],
  ])('refuse %s', (refused) => expectRefused(refused));

  it('fill every word in order, each line as full as the margin allows', () => {
    const word = fc.stringMatching(/^[a-z]{1,9}$/);
    const paragraphs = fc.array(fc.array(word, { minLength: 1 }), { minLength: 1 });
    fc.assert(
      fc.property(paragraphs, fc.integer({ min: 1, max: 30 }), (paragraph, width) => {
        const filled = Array.from(
          fill(() => paragraph.map((words) => plain(words.join(' '))), width),
          ({ text }) => text,
        );
        expect(filled.join(' ')).toBe(paragraph.flat().join(' '));
        expect(filled.filter((text) => text.length > width && text.includes(' '))).toEqual([]);
        expect(filled.slice(1).filter((text, i) => `${filled[i]} ${text.split(' ')[0]}`.length <= width)).toEqual([]);
      }),
    );
  });

  it.for([
    [['@1 )3']],
    [['@1 (1']],
    [['@1 >2']],
    [['@1 <1']],
    [['> BOUNDS 2 12', '@1 )1']],
    [['@1 TC']],
    [['@1 TJ']],
    [['@1 TF5']],
    [['@1 M || @2 OR']],
    [atCursor('TB', 1, 5)],
  ])('keep pens on their characters through %s', async ([steps]) => {
    const user = await editing(['  ab    zz c', ' d zz']);
    user.edit.buffer.editNow(user.edit.buffer.body, (line) => {
      line.mark({ pens: line.text.replace(/[^z]/g, ' ').replaceAll('z', 'a').trimEnd() });
    });
    const before = user.texts;
    await user.do(...steps);
    expect(user.texts).not.toEqual(before);
    for (const { text, marks } of user.edit.lines.each()) {
      expect(marks?.pens ?? '').toBe(text.replace(/[^z]/gi, ' ').replace(/z/gi, 'a').trimEnd());
    }
  });
});
