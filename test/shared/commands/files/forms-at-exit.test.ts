import { expect, it } from 'vitest';
import { editing } from '../../../support/editing';
import { answering } from './answering';

/** Types over the first field of the profile's form, which is LOCKED, and gives EXIT in the file's tab. */
async function exitWith(typed: string, answer: string) {
  const user = await editing('a\n', { host: answering(answer) });
  await user.do('> PROFILE EDIT', `keys (Tab)(Tab)(EraseEOL)[${typed}]`);
  user.editor.workspace.active = user.editor.workspace.sessions[0]!;
  await user.do('> EXIT');
  return user;
}

it.each([
  ['Store', true],
  ['Discard', false],
])('EXIT asks about a modified form, and the answer is %s', async (answer, locked) => {
  const user = await exitWith('ON', answer);
  const next = await editing('a\n', { folder: user.folder });
  expect([user.quit, next.edit.options.locked]).toEqual([true, locked]);
});

it.each([
  ['ON', 'Keep editing', 'stays open'],
  ['MAYBE', 'Store', "LOCKED can't be"],
])('EXIT stops at a form with %s in it after the answer %s', async (typed, answer, said) => {
  const user = await exitWith(typed, answer);
  expect([user.quit, user.edit.title]).toEqual([false, '(Profile TXT)']);
  expect(user.screen.join('\n')).toContain(said);
});

it.each([
  ['END ALL', 'b\n'],
  ['CANCEL ALL', 'a\n'],
])('%s in a form closes the files too', async (command, saved) => {
  const user = await editing('a\n', { host: answering('Save') });
  await user.do('> CHANGE a b', '> PRINT SETUP', `> ${command}`);
  expect([user.tabs, user.read()]).toEqual([[], saved]);
});
