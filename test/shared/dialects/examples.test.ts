import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { editing } from '../../support/editing';

/** The fenced blocks under a heading of a page, each as its lines. */
function blocksOf(page: string, heading: string) {
  const text = readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), 'utf8');
  const section = text.split(/^## /m).find((part) => part.startsWith(heading)) ?? '';
  return Array.from(section.matchAll(/^```\w*\n(.*?)\n```/gms), ([, block]) => block.split('\n'));
}

it.each(['xedit', 'wylbur'])('the example of docs/%s.md gives what the page shows', async (page) => {
  const [file, commands, result] = blocksOf(page, 'Example');
  const it = await editing(`${file.join('\n')}\n`);
  await it.do(...commands.map((command) => `> ${command}`));
  expect(it.texts).toEqual(result);
});

it('the macro of docs/xedit.md numbers the lines that hold a word', async () => {
  const [macro] = blocksOf('xedit', 'Macros');
  const it = await editing('red cup\nblue pot\nred pot\n', { files: { 'home/macros/tally.rexx': macro.join('\n') } });
  await it.do('> XEDIT TALLY red');
  expect([it.texts, it.message?.text]).toEqual([['red cup (1)', 'blue pot', 'red pot (2)'], '2 lines hold red']);
});
