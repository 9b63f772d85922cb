import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { incrementFor, mendSequence } from '../../../../shared/commands/numbering/sequence';
import { editing } from '../../../support/editing';

describe('sequence numbers', () => {
  it.each([
    [999, [10, 100, 100, 100, 100]],
    [1000, [1, 10, 100, 100, 100]],
    [99_999, [1, 1, 10, 100, 100]],
    [100_000, [1, 1, 1, 10, 100]],
  ])('step by the width of the field in a file of %i lines', (count, increments) => {
    expect([4, 5, 6, 7, 8].map((width) => incrementFor(count, width))).toEqual(increments);
  });

  it('ascend and fit once mended, and mending again changes nothing', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(30), { maxLength: 30, size: 'max' }), (given) => {
        const numbers = Uint32Array.from(given);
        mendSequence(numbers, 10, 30);
        expect(numbers.every((number, i) => number > (numbers[i - 1] ?? 0) && number <= 30)).toBe(true);
        const again = numbers.slice();
        mendSequence(again, 10, 30);
        expect(again).toEqual(numbers);
      }),
    );
  });

  it.each([
    ['NUMTYPE COB;NUMBER', ['', '', '000030'], ['000010', '000020', '000030']],
    ['NUMTYPE 1 4;NUMB', ['9995', 'x', ''], ['9995', '9997', '9999']],
    ['NUMTYPE REAL COB;NUMBER', ['000100'], ['000001']],
    ['NUMTYPE 2 5;RENUMBER', ['😀😀😀😀😀😀'], ['😀0010😀']],
    ['NUMTYPE -5 -2;RENUM', ['ab', 'abcdefg'], ['0010 ', 'ab0020g']],
    ['NUMTYPE IBM;RENUM', ['x'.repeat(90)], [`${'x'.repeat(72)}00000100`]],
    ['NUMTYPE -4 -1;UNN', ['a 0010'], ['a     ']],
    ['NUMBER ON COBOL;NUMBER OFF', ['       A'], ['000100 A']],
    ['BOUNDS 7 9;RENUM COB', ['       A'], ['000100 A']],
  ])('%s', async (command, before, after) => {
    const t = await editing(`${before.join('\n')}\n`);
    await t.do(`> ${command}`);
    expect(t.texts).toEqual(after);
  });

  it.each([
    ['RENUM', 'NUMTYPE is NONE'],
    ['NUMTYPE COB;NONUM;UNNUMBER', 'NUMTYPE is NONE'],
    ['NUMTYPE 0 5', 'both be above 0'],
    ['NUMTYPE -2 3', 'both be above 0'],
    ['NUMTYPE 80 73', 'must come before'],
    ['NUMTYPE 73', 'a start and an end'],
    ['NUMTYPE NONE TRUNC', 'no other operand'],
    ['NUMTYPE STD 1 6', "can't take both"],
  ])('refuse %s', async (command, cause) => {
    const t = await editing('a\n');
    await t.do(`> ${command}`);
    expect([t.message.severity, t.message.text, ...t.texts]).toEqual(['error', expect.stringContaining(cause), 'a']);
  });

  it('say when the field is too narrow for the file', async () => {
    const t = await editing('\n'.repeat(10_001));
    await t.do('> NUMTYPE 1 4;NUMBER');
    expect(t.message.severity).toBe('error');
    await t.do('> RENUM');
    expect([t.message.severity, ...t.texts.slice(-3)]).toEqual(['warning', '9999', '0000', '0001']);
  });

  it('are kept out of a file that is not text', async () => {
    const t = await editing('a\n', { name: 'prog.exe' });
    await t.do('> RENUM STD');
    expect([t.message.severity, ...t.texts]).toEqual(['error', 'a']);
  });

  it('are renewed by AUTONUM when a changed file is saved', async () => {
    const t = await editing('0007 a\n');
    await t.do('> NUMTYPE 1 4;AUTONUM');
    expect(t.message.text).toBe('AUTONUM is OFF');
    await t.do('> AUTONUM ON;SAVE');
    expect(t.read()).toBe('0007 a\n');
    await t.do('@1 R', '> SAVE');
    expect([t.read(), t.edit.modified]).toEqual(['0010 a\n0020 a\n', false]);
  });
});
