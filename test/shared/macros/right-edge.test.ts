import { describe, expect, it } from 'vitest';
import { ran } from './running';

const card = (text: string, number = 1) => `${text.padEnd(72)}00000${number}00`;
const full = (start: string, length = 72) => `${start} `.padEnd(length, 'x');
const texts = ({ lines }: { lines: string[] }) => lines.map((line) => line.slice(line.indexOf('|') + 1, -1));

describe.for(['NUMBER ON STD', 'BOUNDS 1 72'])('after %s, columns 73 to 80 stay in place', (setting) => {
  it.for<[string, string, string, string[]]>([
    ['a shorter string', full('ABC'), 'CHANGE ABC Z', [card(full('Z', 70))]],
    ['a longer string that just fits', full('A', 70), 'CHANGE A ZZZ ALL', [card(full('ZZZ'))]],
    ['a string at a given column', full('ABC'), 'CHANGE ABC Z 1', [card(full('Z', 70))]],
    ['a regular expression', full('ABC'), "CHANGE R'A.C' Z ALL", [card(full('Z', 70))]],
    ['characters beyond U+FFFF', full('ABC'), 'CHANGE ABC 😀', [`😀 ${'x'.repeat(68)}  00000100`]],
    ['a shift to the right', 'A', 'SHIFT ) 1 3', [card('   A')]],
    ['a shift to the left', '   A', 'SHIFT ( 1 3', [card('A')]],
    ['a split', 'A B', 'TSPLIT 1 3', [card('A'), 'B']],
    ['a flow', 'A B', 'TFLOW 1', [card('A B')]],
  ])('under %s', async ([, before, statement, after]) => {
    const editor = await ran([card(before)], `'${setting}'; "${statement}"; say rc`);
    expect([editor.said, texts(editor)]).toEqual([['0'], after]);
  });

  it('and a change that does not fit gives 8, and is counted and flagged', async () => {
    const editor = await ran(
      [card(full('A')), card('A', 2)],
      `'${setting}'; 'CHANGE A ZZ ALL'; say rc; '(n,e) = CHANGE_COUNTS'; 'LOCATE FIRST ERROR'; say n+0 e+0 rc`,
    );
    expect([editor.said, texts(editor)]).toEqual([
      ['8', '1 1 0'],
      [card(full('A')), card('ZZ', 2)],
    ]);
  });

  it('unless the change names them', async () => {
    expect(texts(await ran([card('A')], `'${setting}'; "CHANGE P'=' '*' 79 80 ALL"; 'CHANGE 0 9 73 FIRST'`))).toEqual([
      `${'A'.padEnd(72)}900001**`,
    ]);
  });
});
