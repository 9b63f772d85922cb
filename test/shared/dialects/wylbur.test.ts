import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { editing } from '../../support/editing';

type Driven = Awaited<ReturnType<typeof editing>>;

async function wylbur(text: string, steps: string[] = [], files = {}) {
  const it = await editing(`${text.replaceAll('~', '\n')}\n`, { files });
  await it.do('> DIALECT WYLBUR');
  for (const step of steps)
    await (step === 'Esc' ? it.press('Escape') : it.do(step.startsWith('@') ? step : `> ${step}`));
  return it;
}

/** As the screen shows them: `1.5=text`. */
const numbered = ({ screen }: Driven) =>
  screen.flatMap((row) => (/^ *\d+\./.exec(row) ? `${Number(row.slice(0, 9))}=${row.slice(10)}` : [])).join('~');

describe('WYLBUR line numbers', () => {
  it.each([
    ['a line that N adds goes between its neighbours', 'a~b', ['@1 N2'], '1=a~1.1=~1.2=~2=b'],
    ['a line that M moves takes a new number', 'a~b~c', ['@1 M2 || @3 A'], '3=c~4=a~5=b'],
    ['a line that R repeats keeps its own', 'a~b', ['@1 R'], '1=a~1.1=a~2=b'],
    ['lines make room when nothing fits', 'a~b~c', ['NUM 1.001', '@1 R'], '1.001=a~1.002=a~1.003=b~1.004=c'],
    ['UNDO restores numbers', 'a~b', ['1.5 x', 'NUM 10 BY 10', 'UNDO'], '1=a~1.5=x~2=b'],
    ['DELTA is the usual step', 'a~b', ['SET DELTA=.5; NUM'], '1=a~1.5=b'],
    ['; is text after a number', 'a', ['2 x;y#z'], '1=a~2=x;y#z'],
    ['COLLECT takes each entry whole', 'a', ['C', ' DEL 1;', '', '&b', 'Esc'], '1=a~2= DEL 1;~3=~4=&b'],
    ['COLLECT resumes', 'a~b', ['COL 1.1', 'x', 'Esc', 'COL', 'y', 'Esc'], '1=a~1.1=x~1.2=y~2=b'],
    ['a command and its replies are one step', 'a', ['0 z', 'C', 'x', 'y', 'Esc', 'UNDO'], '0=z~1=a'],
    ['REPLACE asks for each line', 'a~b~c', ['REP 1,3', 'x', 'y', 'DEL 2'], '1=x~3=y'],
    ['SUPPLANT asks once', 'a~b~ab', ["SUP 'a' IN ALL", 'x'], '1=x~2=b~3=x'],
    ['MODIFY deletes, inserts and replaces', 'abcdef~g', ['MOD ALL', ' D DI-', 'Rxy', '', 'I+', ''], '1=xyef~2=+g'],
    ['Esc takes back what MODIFY did to the line', 'ab~cd', ['MOD ALL', 'D', '', 'D', 'Esc'], '1=b~2=cd'],
    ['COPY meets its own copies', 'a~b', ['COPY 1/4 TO 3'], '1=a~2=b~3=a~4=b~5=a~6=b'],
    ['COPY keeps the order of a list', 'a~b', ['COPY 2,1 TO END'], '1=a~2=b~3=b~4=a'],
    ['COPY reads another file', 'a', ['COPY 2/L TO 5 BY 5 FROM b.txt'], '1=a~5=y~10=z'],
    ['MOVE does not meet its copies', 'ax~b~c', ["MOVE 'x' IN ALL TO 2.1"], '2=b~2.1=ax~3=c'],
    ['MOVE passes lines that it has moved', 'a~b~c', ['MOVE 2/3 TO 1.5 BY 1'], '1=a~1.5=b~2.5=c'],
    ['SET UPPER folds operands', 'A', ["SET UPP;CH 'a' TO 'b' IN 1;2 c"], '1=B~2=C'],
    ['LIST excludes the other lines', 'a~b~a', ["L ~'b'"], '1=a~3=a'],
    ['exclusion does not limit a range', 'a~b', ['L 1', 'DEL 2', 'LIST'], '1=a'],
    ['CLEAR TEXT starts again', 'a~b', ['CLR TEXT', 'C', 'x', 'Esc'], '1=x'],
    ['JUSTIFY renumbers', 'a~b', ['NUM 10', 'JUS ALL'], '1=a b'],
  ])('%s', async (_name, text, steps, expected) => {
    const it = await wylbur(text, steps, { 'b.txt': 'x\ny\nz\n' });
    expect(numbered(it)).toBe(expected);
    expect(it.message?.severity).not.toBe('error');
  });

  it('stops COLLECT before a line that is there', async () => {
    const it = await wylbur('a~b', ['COL 1.9', 'x']);
    expect([numbered(it), it.message?.severity, it.screen[0]?.slice(0, 9)]).toEqual([
      '1=a~1.9=x~2=b',
      'error',
      'Command >',
    ]);
  });

  it('asks on the command line of a tab that speaks ISPF, and gives it back', async () => {
    const it = await editing('a\nb\n');
    await it.do('> WYL INSERT 1.5');
    expect(it.screen[0]).toMatch(/^ +1\.5 \?/);
    await it.do('> w', '> C w y');
    expect([it.screen[5], it.texts[1], it.status.Dialect]).toEqual(['000003 b', 'y', undefined]);
  });

  it('leaves the file unmodified and with nothing to undo', async () => {
    const it = await wylbur('a', ['UNDO']);
    expect([it.edit.modified, it.message?.severity, numbered(it)]).toEqual([false, 'warning', '1=a']);
  });

  it('keeps numbers ascending, and those of untouched lines, under any line commands', async () => {
    const step = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.constantFrom('R', 'R12', 'N', 'C || @4 A', 'M || @4 A'));
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 4 }), async (steps) => {
        const it = await wylbur(
          'a~b~c~d~last',
          steps.map(([row, command]) => `@${row} ${command}`),
        );
        const numbers = Array.from(it.edit.lines.each(it.edit.buffer.body), ({ marks }) => marks?.number ?? NaN);
        expect(numbers.every((number, i) => number > (numbers[i - 1] ?? -1))).toBe(true);
        expect(numbers.at(-1)).toBe(5000);
      }),
      { numRuns: 20 },
    );
  });
});

describe('WYLBUR text commands', () => {
  it.each([
    ["CH 'C' TO 8 IN ALL", 'C~CC', '8~910'],
    ["CH 'C' TO 15 IN ALL LINE", 'C~CC', '15~1616'],
    ['CH 2/2 TO 005 60 IN ALL NOLIST', 'aC~bC~cC', 'a005~b065~c125'],
    ["CH 1/1 TO ' 5'-5 IN ALL", 'a~b~c', ' 5~ 0~-5'],
    ["CH 'C' TO -2+1 IN 1", 'CCCC', '-2-1 0 1'],
    ["CH 1 TO '$, 15' + 540 IN ALL", '~~', '  $15~ $555~$1,095'],
    ["CH 4 TO '|' IN ALL", 'a~😀😀😀😀', 'a  |~😀😀😀|😀'],
    ["CH 'BC' 2 TO 'X' IN ALL", 'ABCBC~BC', 'AXBC~BC'],
    ["CH 'A' TO 'Z' IN 'B' (2) IN ALL", 'AB~A~AB', 'AB~A~ZB'],
    ["CH 'a;b' TO UPPER IN 1; CH 1 TO '>' IN L", 'a;bc', '>A;Bc'],
    ['CH 3 IN 1 USING 2 COLUMN 2', 'a~xyz', 'a yz~xyz'],
    ["DEL ' ' IN ALL", 'a b~c ~  ', 'c ~  '],
    ['ALIGN ALL LEN=12', 'One.~Two  3~four~~  five~six seven~ x', 'One.  Two  3~four~~  five six~seven~ x'],
    ['ALIGN ALL SPACE MARKER=$', 'a   b. c~$ x  y~d~e', 'a b.  c~$ x  y~d e'],
    ['ALIGN ALL LEN=12 IND=4-3', ' 1. aa~    bb cc dd ee', ' 1. aa bb cc~    dd ee'],
    ['ALIGN ALL LEN=9 IND=2+2', '   aa~bb cc~ dd~ee', '    aa bb~  cc~    dd ee'],
    ['ALIGN ALL LEN=9 IND=2+2 EVEN', 'aa~ bb~   cc~~dd', '    aa bb~  cc~~    dd'],
    ['ALIGN 4/5,1/2', 'a~b~c~d~e', 'a b~c~d e'],
    ['JUSTIFY 1 LEN=8', 'a b c toolongword d e', 'a   b  c~toolongword~d e'],
    ['CENTER ALL LEN=10 IND=4', ' ab ~', '      ab~'],
  ])('%s', async (command, text, expected) => {
    const it = await wylbur(text, [command]);
    expect(it.texts.join('~')).toBe(expected);
  });

  it.each([
    ['DEL 7/9', /holds no lines/],
    ['DEL 2/1', /ends before it starts/],
    ['DEL', /DELETE needs a range/],
    ["DEL 'a IN ALL", /no closing quote/],
    ['DEL 1.0001', /three decimals/],
    ['DELE 1', /DELE is not a command/],
    ['INS 2', /Line 2 exists already/],
    ['COPY 1 TO 2', /Line 2 exists already/],
    ['NUM BY 0', /at least .001/],
    ["CH 'a' TO 'b'", /needs IN and a range/],
    ["ALIGN 'a' IN ALL", /no string/],
    ['ALIGN ALL IND=80', /no room/],
    ['9', /no line 9/],
  ])('refuses %s', async (command, message) => {
    const it = await wylbur('a~b', [command]);
    expect(it.message).toMatchObject({ severity: 'error', text: expect.stringMatching(message) });
    expect(numbered(it)).toBe('1=a~2=b');
  });

  it.each([
    ["L 'a' NOTEXT", '2 lines: 1, 3'],
    ['SH SIZE', 'SIZE: 3 lines'],
    ['SET TABS 10+10*2;SHOW TABS', 'TABS: 10, 20, 30'],
    ['SET LEN=2;4 abc', 'Line 4 has 3 characters'],
  ])('answers %s', async (command, text) => {
    expect((await wylbur('a~b~a', [command])).message?.text).toBe(text);
  });

  it('opens a file with USE, in the same dialect, and saves it under a name', async () => {
    const it = await wylbur('a', ['USE b.txt; DEL 1; SAVE c.txt'], { 'b.txt': 'x\ny\n' });
    expect([it.tabs, numbered(it), it.read('c.txt')]).toEqual([['case.txt', 'c.txt'], '2=y', 'y\n']);
  });
});
