import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';

describe('BOUNDS', () => {
  it.for([
    ['BOUNDS', 1, Infinity],
    ['BND MAX', 1, Infinity],
    ['BOU 40', 1, 40],
    ['BNDS 7 +', 7, Infinity],
    ['BOUND * 20', 3, 20],
  ] as const)('takes %s', async ([command, left, right]) => {
    const user = await editing(['a']);
    await user.do('> BOUNDS 3 9', `> ${command}`);
    expect(user.edit.bounds).toEqual({ left, right });
  });

  it.for(['5 5', '9 3', '0 5', 'MAX 5', '1 MXA', '1 2 3'])('refuses %s', async (operands) => {
    const user = await editing(['a']);
    await user.do('> BOUNDS 3 9', `> BOUNDS ${operands}`);
    expect([user.message?.severity, user.edit.bounds]).toEqual(['error', { left: 3, right: 9 }]);
  });
});

describe('GLUEWITH', () => {
  it('lasts to the next start, and is told at each glue', async () => {
    const first = await editing(['a', 'b']);
    await first.do("> GLUEWITH X'09'");
    const second = await editing(undefined, { folder: first.folder });
    await second.do('@1 G');
    expect([second.texts, second.message?.text]).toEqual([['a\tb'], 'Glued with "\t"']);
  });
});
