import { expect, it } from 'vitest';
import { editing } from '../../../support/editing';

const CARDS = ['000100     MOVE A TO B', '000200 PARA.', `${'000300'.padEnd(72)}PAYROLL`, '         ADD'];

it.for([
  ['@1 I', 12],
  ['@2 N', 8],
  ['@3 I', 8],
  ['@4 I', 10],
])('%s in COBOL puts the cursor under the code, in column %d', async ([step, column]) => {
  const user = await editing(CARDS, { name: 'pay.cbl' });
  await user.do(step);
  expect(user.edit.view.cursor).toMatchObject({ area: 'text', column });
});

it('takes digits for a sequence number in another file only when NUMTYPE says so', async () => {
  const user = await editing(CARDS);
  await user.do('at 1 20', 'keys (Enter)');
  expect(user.cursor).toEqual({ line: 2, column: 1 });
  await user.do('> NUMTYPE COB', 'at 1 20', 'keys (Enter)');
  expect(user.cursor).toEqual({ line: 2, column: 8 });
});
