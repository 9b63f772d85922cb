import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shiftDataLeft, shiftDataRight } from '../../../../shared/commands/line/data-shift';
import { plain } from '../../../../shared/commands/line/passage';
import { editing } from '../../../support/editing';
import { expectExample, type Example } from './examples';

describe('shifts', () => {
  it.for<Example>([
    ['[ counts indents', ['      a'], ['@1 [2'], ['  a']],
    ['an empty line stays empty', ['', 'a'], ['@1 )) || @2 ))'], ['', '  a']],
    ['a note is shifted too', ['a'], ['@1 MN', '@1 )'], ['note|  a|']],
    ['a column is a character', ['😀😀ab😀z'], ['> BOUNDS 2 5', '@1 )1'], ['😀 😀abz']],
    ['a shift wider than the bounds blanks them', ['abcdef'], ['> BOUNDS 2 4', '@1 )9'], ['a   ef']],
    ['> stops at the right bound', [' ab  c  |'], ['> BOUNDS 1 8', '@1 >9'], ['    ab c|']],
    ['> uses up trailing blanks', [' a   '], ['@1 >'], ['   a ']],
    ['< leaves what is beyond the right bound', ['    ab c|'], ['> BOUNDS 1 8', '@1 <'], ['  ab c  |']],
    ['a quoted label stays whole', ["'a b' c"], ['@1 >'], ["'a b'   c"]],
  ])('%s', (example) => expectExample(example));

  it('say on how many lines a data shift fell short', async () => {
    const user = await editing(['  a', '     b', '', ' c']);
    await user.do('@1 << || @4 <<');
    expect(user.message).toEqual({ severity: 'warning', text: 'Data shifting is incomplete on 2 lines' });
  });

  it.for([
    ['OPT.DS.MINSIZE', '2', ' 05   A B    C', '     05  A B  C'],
    ['OPT.DS.ESCAPE', '1', " 'a\\'    b'     c", "     'a\\'    b' c"],
  ])('heed %s', async ([name, value, before, after]) => {
    const user = await editing([before]);
    await user.do(`> SET ${name} = ${value}`, '@1 >4');
    expect(user.texts).toEqual([after]);
  });

  it('of data change nothing but the widths of gaps, and keep within the bounds', () => {
    const texts = fc.string({ unit: fc.constantFrom(' ', ' ', 'a', "'", '"', '😀'), maxLength: 20 });
    const rules = { leastGap: 1, escapes: false };
    const words = (text) => text.split(/ +/).filter(Boolean);
    fc.assert(
      fc.property(texts, fc.integer({ min: 1, max: 30 }), (text, columns) => {
        for (const { passage } of [
          shiftDataLeft(plain(text), columns, rules),
          shiftDataRight(plain(text), columns, 20, rules),
        ]) {
          expect(words(passage.text)).toEqual(words(text));
          expect(Array.from(passage.text).length).toBeLessThanOrEqual(20);
        }
      }),
    );
  });
});
