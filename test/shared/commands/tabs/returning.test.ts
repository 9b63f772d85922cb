import { expect, it } from 'vitest';
import { editing } from '../../../support/editing';

it.each([
  [['SWAP FIRST', 'EDIT d.txt'], 'case.txt'],
  [['SWAP FIRST', 'PROFILE EDIT'], 'case.txt'],
  [['DIR', 'EDIT d.txt'], 'File Manager'],
  [['SWAP FIRST', 'EDIT d.txt', 'SWAP b', 'SWAP d'], 'c.txt'],
])('END after %j shows %s', async (commands, title) => {
  const user = await editing('a\n');
  await user.do(...['EDIT b.txt', 'EDIT c.txt', ...commands, 'END'].map((command) => `> ${command}`));
  expect(user.edit.title).toBe(title);
});
