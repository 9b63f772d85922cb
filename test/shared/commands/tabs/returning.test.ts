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

it('END brings back what the pane showed before, and the split stays', async () => {
  const user = await editing('a\n');
  await user.do('> SPLITSCR b.txt', '> EDIT c.txt', '> END');
  expect(user.screen[21]).toContain('↑ case.txt ── ↓ b.txt');
});

it("END above a macro's output shows another tab there", async () => {
  const user = await editing('a\n', {
    files: { 'home/macros/HELLO.rexx': "'ISREDIT MACRO'; say 'hi'" },
    host: { print: undefined },
  });
  await user.do('> EDIT b.txt', '> HELLO', '> END');
  expect([user.edit.title, user.screen.includes('hi')]).toEqual(['case.txt', true]);
});
