import { expect, it } from 'vitest';
import { editing } from '../../support/editing';

it.each([
  ['EXCLUDE ALL RED', 'A colour needs a string'],
  ['EXCLUDE ALL WORD', 'WORD needs a string'],
  ['ULINE .1 .2 PREFIX', 'PREFIX needs a string'],
  ['TAG :T RED', 'A colour needs a string'],
  ['COMPRESS MX', 'COMPRESS needs a string'],
  ['COMPRESS RED', 'COMPRESS needs a string'],
  ['COMPRESS +RED', 'COMPRESS needs a string'],
  ['LOCATE NOT PAGE 1', "can't take both NOT and a page's number"],
])('%s is refused, since an operand of it would do nothing', async (command, cause) => {
  const t = await editing(['a          b', 'c']);
  await t.do(`> ${command}`);
  expect([t.lines, t.message?.text]).toEqual([['|a          b|', '|c|'], expect.stringContaining(cause)]);
});

it('a list is not scrolled by both a number and an amount', async () => {
  const t = await editing(['a']);
  await t.do('> SWAP HOME', '> DOWN 5 HALF');
  expect(t.message?.text).toBe("DOWN can't take both 5 and HALF");
});

it('CANCEL PURGE is refused in a multi-edit, which stays open', async () => {
  const t = await editing(['a'], { files: { 'b.txt': ['b'] } });
  await t.do('> MEDIT b.txt', '> CANCEL PURGE FORCE');
  expect([t.tabs, t.message?.text]).toEqual([['(M-Edit)'], expect.stringContaining("can't be deleted")]);
});

it('RFIND deletes nothing with DELETE DUP on the command line', async () => {
  const t = await editing(['a', 'a']);
  await t.do('keys (Home)[DELETE DUP]', 'key RFIND');
  expect([t.texts, t.message?.text]).toEqual([['a', 'a'], expect.stringContaining('no string to find')]);
});
