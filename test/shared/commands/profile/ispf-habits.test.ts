import { describe, expect, test } from 'vitest';
import { editing } from '../../../support/editing';

describe('TE', () => {
  test('flows what is typed between the bounds, keeps a skipped line, and leaves its neighbours alone', async () => {
    const user = await editing(['  above', '  below']);
    await user.do(
      '> BOUNDS 3 12',
      '@1 TE',
      'keys [one two three four five](Down)(Down)(Column/3)[six seven eight](Enter)',
    );
    expect(user.texts).toEqual([
      '  above',
      '  one two',
      '  three four',
      '  five',
      '',
      '  six seven',
      '  eight',
      '  below',
    ]);
  });

  test('leaves nothing if nothing is typed', async () => {
    const user = await editing(['a', 'b']);
    await user.do('@1 TE3');
    expect(user.edit.lines.count).toBe(7);
    await user.do('keys (Enter)');
    expect([user.edit.lines.count, user.edit.modified]).toEqual([4, false]);
  });
});

describe('HEX DATA', () => {
  test('writes the digits as one string, which goes on in the second row', async () => {
    const user = await editing(['Aé'.padEnd(60, 'z')]);
    await user.do('> HEX DATA');
    const { cells } = user.edit.view.geometry();
    const digits = `41C3A9${'7A'.repeat(58)}`;
    expect(user.screen.slice(4, 6).map((row) => row.trim())).toEqual([digits.slice(0, cells), digits.slice(cells)]);
    await user.do('> HEX');
    expect(user.screen[4].trim()).toMatch(/^4CA7/);
  });

  test('takes typed digits one after another', async () => {
    const user = await editing(['abc']);
    await user.do('> HEX ON DATA', 'at 1 3', 'keys (Down)[5859](Left)[A]');
    expect(user.texts).toEqual(['aXZ']);
    expect(user.editor.screen().cursor).toMatchObject({ row: 4, cell: 7 + 6 });
  });

  test('has the cursor go straight down through both rows', async () => {
    const user = await editing(['abc', 'def']);
    await user.do('> HEX DATA', 'at 1 2');
    for (const row of [4, 5, 7]) {
      await user.do('keys (Down)');
      expect(user.editor.screen().cursor).toMatchObject({ row, cell: 8 });
    }
  });
});

describe('VIEW', () => {
  test.each([
    ['EXPAND', 'a  b    c'],
    ['COMPRESS', 'a␉b␉c'],
    ['EXPAND;VIEW TABSIZE', 'a       b       c'],
  ])('%s draws tab characters as %j', async (operands, shown) => {
    const user = await editing(['a\tb\tc'], { files: { 'home/profiles/TXT.json': '{"version":1,"tabsLine":"   *"}' } });
    await user.do(`> VIEW ${operands}`);
    expect([user.screen[3].slice(7), user.edit.modified]).toEqual([shown, false]);
  });

  test('opens a file of such a name', async () => {
    const user = await editing(['a'], { files: { expand: ['x'] } });
    await user.do('> VIEW expand');
    expect(user.tabs).toEqual(['case.txt', 'expand']);
  });
});

test.each([
  ['NULLS ON ALL', 'info'],
  ['NULLS OFF', 'error'],
  ['RECOVERY OFF NOWARN', 'info'],
  ['HEX OFF DATA', 'error'],
])('%s answers with %s', async (command, severity) => {
  const user = await editing(['a']);
  await user.do(`> ${command}`);
  expect(user.message?.severity).toBe(severity);
});
