import { expect, test } from 'vitest';
import { editing } from '../../support/editing';

const spansOf = ({ editor }: Awaited<ReturnType<typeof editing>>, row: number) =>
  editor
    .screen()
    .rows[row]!.spans.slice(1)
    .filter(({ text }) => text.trim() !== '')
    .map(({ text, token }) => [text.trim(), token]);

test('ASA shows carriage control as pages, and leaves the file as it was', async () => {
  const editor = await editing(['1A', '0B', '+_', '-C']);
  await editor.do('> ASA');
  expect(editor.screen.slice(3, 9)).toEqual(['=PAGE> A', '000002', '000003 B', '000004', '000005', '000006 C']);
  expect(spansOf(editor, 5)).toEqual([['B', 'underlined']]);
  await editor.do('> ASA OFF', '> SAVE');
  expect([editor.tabs, editor.read()]).toEqual([['case.txt'], '1A\n0B\n+_\n-C\n']);
});

test('a character struck twice is bold, another fills a blank, and a channel is the next line', async () => {
  const editor = await editing([' ab', '+aX c', '7d']);
  await editor.do('> ASA');
  expect(editor.texts).toEqual(['ab c', 'd']);
  expect(spansOf(editor, 3)).toEqual([
    ['a', 'bold'],
    ['b c', undefined],
  ]);
});

test('the pages turn with DOWN, and print as pages', async () => {
  const editor = await editing(['1one', ' more', '1two']);
  await editor.do('> ASA', '> DOWN');
  expect(editor.screen[2]).toBe('=PAGE> two');
  await editor.do('> PRINT NONUM TEXT out.txt');
  expect(editor.read('out.txt').split('\f')).toEqual([
    expect.stringMatching(/one\r?\nmore/),
    expect.stringContaining('two'),
  ]);
});

test.each([
  [['1TITLE', '0a', ' b', '-c'], 'Column 1 looks like carriage control; ASA shows the pages'],
  [['10', '11', '12', '13'], undefined],
  [['1TITLE', '0a', ' b', 'c'], undefined],
])('opening %j in the window says %j', async (lines, text) => {
  const editor = await editing(lines, { features: [(workspace) => void (workspace.outlivesFiles = true)] });
  expect(editor.message?.text).toBe(text);
});
