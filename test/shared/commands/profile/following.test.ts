import { expect, it } from 'vitest';
import { editing } from '../../../support/editing';

const RECORDS = Buffer.from('c1c2c3c4', 'hex');

async function besideRecords() {
  const user = await editing(RECORDS, { name: 'a.fb', files: { 'b.dat': RECORDS } });
  await user.do('> SOURCE EBCDIC; LRECL 2; RECFM F; EOL NONE', '> EDIT b.dat');
  return user;
}

it.each(['USING FB', 'COPY FB', 'FB 0'])(
  'PROFILE %s reads an unmodified file again in that format',
  async (operands) => {
    const user = await besideRecords();
    await user.do(`> PROFILE ${operands}`, '> RESET');
    expect([user.texts, user.edit.modified]).toEqual([['AB', 'CD'], false]);
  },
);

it('PROFILE RESET keeps the text of a modified tab', async () => {
  const user = await besideRecords();
  await user.do('> PROFILE COPY FB', '> CHANGE A Z', '> PROFILE RESET');
  expect(user.texts).toEqual(['ZB', 'CD']);
  expect(user.screen.join('').replaceAll(' ', '')).toContain('SAVEwillwrite');
});
