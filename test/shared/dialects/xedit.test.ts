import { EOL } from 'node:os';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { editing } from '../../support/editing';

const TREES = 'ash~birch~cedar~elm~fir~oak';
const typed = (steps: string[]) => steps.map((step) => (/^(@|at |keys? )/.test(step) ? step : `> ${step}`));

async function xedit(text: string, steps: string[] = [], files = {}) {
  const it = await editing(`${text.replaceAll('~', '\n')}\n`, { files });
  await it.do('> DIALECT XEDIT', ...typed(steps));
  return it;
}

const shown = (it: { lines: string[] }) => it.lines.map((line) => line.replace(/^\||\|$/g, '')).join('~');
const rowWith = (it, emphasis: string) => it.screen.filter((_, i) => it.editor.screen().rows[i].emphasis === emphasis);

describe('XEDIT commands', () => {
  it.each([
    ['a failed search ends at the bottom', 'a~b', [':1#/zz/#I x'], 'a~b~x'],
    ['a failed search backward ends at the top', 'a~b', [':2#-/zz/#I x'], 'x~a~b'],
    ['the command after a missed target is not run', 'a~b', [':1', 'STAY ON', '/zz/ DEL'], 'a~b'],
    ['& and | are read from left to right', 's~a~b c', [':1', '/a/ | /b/ & /c/ R x'], 's~a~x'],
    ['a line is searched as if blanks followed it', 'ab~b', ['/b / DEL', 'TOP#C/b /x/ *'], 'x'],
    ['Top of Data counts as a line', 'a~b~c', ['TOP#DEL 2'], 'b~c'],
    ['a backward DELETE ends on its target', 'a~b~c~d', [':3#DEL -2#R x'], 'x~d'],
    ['CHANGE ends on its last line', 'a~b~c~d', [':1#C/a/x/ 3#R y'], 'x~b~y~d'],
    ['STAY ON keeps the current line', 'a~a~c', [':1#STAY ON#UPP 2#CA !'], 'A!~A~c'],
    ['an empty string inserts at the zone', 'ab', [':1#Z 2 *#C//-/ 1 *'], 'a-b'],
    ['ARBCHAR alone is the whole line', 'abc', [':1#ARB ON ?#C/?/x/'], 'x'],
    ['HEX ON reads hexadecimal strings', 'aAb', [":1#CASE M R#HEX ON#C/X'41'/X'2D'/"], 'a-b'],
    ['SPAN joins lines', 's~will~be~z', [':1#SPAN ON#/will be/ R x'], 's~x~be~z'],
    ['VARBLANK leaves special characters plain', 's~a.  b~z', [':1#VAR ON#/a. b/ R x'], 's~x~z'],
    ['CASE UPPER puts text in capitals', 'a', [':1#CASE U#I new'], 'a~NEW'],
    ['FINDUP looks at the starts of lines', 'ab~ ab~c', [':3#FUP a#R x'], 'x~ ab~c'],
    ['TRUNC cuts and keeps what is beyond', 'abcdef', [':1#TRUNC 4#CI xy'], 'xyabef'],
    ['SPILL WORD breaks at a blank', 'a', [':1#TR 7#SPILL WORD#I one two three#I z'], 'a~one two~three~z'],
    ['SHIFT RIGHT starts at the zone', 'abc~a', [':1#Z 2 *#SH R 2 *'], 'a  bc~a'],
    ['ADD puts in the MASK', 'a', [':1#MASK I //#A 2'], 'a~//~//'],
    ['DUPLICAT repeats a group', 'a~b~c', [':1#DUP 2 2'], 'a~b~a~b~a~b~c'],
    ['RECOVER brings back the last lines', 'a~b~c~d', [':1#DEL 3#B#N#REC 2'], 'd~b~c'],
    ['RECOVER knows of the D prefix command', 'a~b', ['@1 D', '*#REC'], 'b~a'],
    ['PUTD and GET carry lines', 'a~b~c', [':1#PUTD 2#B#GET'], 'c~a~b'],
    ['SORT takes several fields', 'b1~a1~a2', [':1#SORT * A 1 1 D 2 2'], 'a2~a1~b1'],
    ['SORT leaves excluded lines in place', 'c1~b~a1', ['ALL /1/#SORT * 1 1#ALL'], 'a1~b~c1'],
    ['MOVE passes over excluded lines', 'a1~b~c1~d1', ['ALL /1/#MO 2 *#ALL'], 'b~d1~a1~c1'],
    ['SCOPE ALL reaches excluded lines', 'a1~a', ['ALL /1/#SCOPE ALL#C/a/b/ *'], 'b1~x|b'],
    ['ALL with a number shows every nth line', 'a~b~c~d', ['ALL 2'], 'x|a~b~x|c~d'],
    ['an ALL that finds nothing changes nothing', 'a~b', ['ALL /a/', 'ALL /z/'], 'a~x|b'],
    ['DISPLAY 0 shows what ALL has excluded', 'a~b', ['ALL /a/#DISP 0'], 'x|a~b'],
    ['SELECT adds to a level', 'a~b', ['DISP 0 *#:1#SEL 1 *#SEL +1#DISP 2 *'], 'a~x|b'],
    ['a line that X excluded has a level to match', 'a~b', ['@1 X', 'DISP 1'], 'a~x|b'],
    ['INPUT at the top of a RANGE stays in it', 'a~b~c', ['RANGE :2 :2#TOP#I x#TOP#UPP *'], 'a~X~B~c'],
    ['CLOCATE goes backward', 'ab ab~x', [':2#CL -/ab/#CR 1#CL -/ab/#CR 2'], '2b 1b~x'],
    ['CLOCATE finds what is not the string', 'aaab', [':1#CL ~/a/#CI _'], 'aaa b'],
    ['CDELETE goes backward', 'abcdef', [':1#CL :4#CD -2#CI -'], 'ab-ef'],
    ['CDELETE runs on to a later line', 'ab~c~de', [':1#CL :2#CD /e/#CI -'], 'a~-e'],
    ['a column is a character', '😀😀ab', [':1#CL /b/#CL -1#COV X'], '😀😀Xb'],
    ['SPLIT and JOIN work at the pointer', '  ab~  cd', [':1#CL :4#SP AL#N#CL :5#J AL'], '  a~  b cd'],
    ['SPLTJOIN on a key splits at the cursor', 'abcd', ['at 1 3', 'key SPLTJOIN'], 'ab~cd'],
    ['COMPRESS and EXPAND move text to new stops', 'a   b', [':1#TABS 1 5#COMP#TABS 1 8#EXP'], 'a      b'],
    ['REPEAT goes backward to a string', 'a~b~c~d', [':4#CA +#REPEAT -/b/'], 'a~b+~c+~d+'],
    ['== repeats twice, after its own command', 'a~b', [':1#CA +', '== N'], 'a+~b++'],
    ['a synonym may be shortened', 'a~b', ['SYN finis 3 bottom#fin#R x'], 'a~x'],
    ['COMMAND passes over a synonym', 'a~b', ['SYN del bottom#:1#COMMAND del'], 'b'],
    ['RESTORE undoes SET', 'aa', [':1#PRES#Z 2 2#REST#C/a/b/'], 'ba'],
    ['options that the editor covers are let pass', 'a', ['SET PREFIX ON RIGHT#I x'], 'x~a'],
    ["other names are the editor's", 'a~b', ['EXCLUDE b ALL'], 'a~x|b'],
    ['ISPF reaches a hidden name', 'a~a', ['ISPF C a b ALL'], 'b~b'],
    ['an ISPF-style FIND moves the current line', 'a~b~c', ['ISPF F c', 'R x'], 'a~b~x'],
    ['keys keep their meaning', 'a~a', ['key C a b ALL'], 'b~b'],
    ['one Enter is one step of UNDO', 'a', ['I x', 'I y#I z', 'UNDO'], 'x~a'],
    ['A and I add lines that stay', 'a~b', ['@1 2A || @2 I', 'TOP'], 'a~~~b~'],
    ['F and P are destinations', 'a~b~c', ['@1 C', '@3 F', '@2 M || @1 P'], 'b~a~c~a'],
    ['< loses text, and > shifts by one', 'abc~d~e', ['@1 <2 || @2 >> || @3 >>'], 'c~ d~ e'],
    ['S-n shows the last lines', 'a~b~c~d', ['@1 X4', '@1 S-1', '@1 S1'], 'a~x|b~x|c~d'],
    ['" and "" repeat', 'a~b~c', ['@1 2" || @2 "" || @3 ""'], 'a~a~a~b~c~b~c'],
    ['/n sets the line and the pointer', 'a~bcd', ['@2 /3 || > CI -'], 'a~bc-d'],
    [
      'RESET removes a wrong prefix command, and shows no lines',
      'a~b',
      ['@1 X', '@2 QZ', 'RESET', 'TOP#I x'],
      'x~x|a~b',
    ],
  ])('%s', async (_name, text, steps, expected) => {
    const it = await xedit(text, steps);
    expect(shown(it)).toBe(expected);
    expect(it.message?.severity).not.toBe('error');
  });

  it.each([
    ['C old new', /CHANGE needs strings between delimiters/],
    ['DEL ALL', /DELETE needs a target/],
    ['DEL 1 2', /2 is not an operand of DELETE/],
    ['TOP#R x', /REPLACE needs a line of data/],
    [':1#MO 3 :2', /among themselves/],
    [':1#CL /a/ & /b/', /takes \| but not &/],
    ['ZONE 5 2', /can't start in column 5/],
    ['SET RESERVED 5 HIGH', /3270/],
    ['SET WRAPP ON', /did you mean WRAP/],
    ['POINT .TOOLONGNAME', /can't be a label/],
    ['EXTRACT /LINE/', /QUERY/],
    [':1 =#=', /no command to repeat/],
    ['N#:1 =#=', /without end/],
    ['GET nothing.txt', /does not exist/],
    ['ZZZ', /ZZZ is not a command/],
  ])('refuses %s', async (command, message) => {
    const it = await xedit(TREES, [command]);
    expect(it.message).toMatchObject({ severity: 'error', text: expect.stringMatching(message) });
    expect(shown(it)).toBe(TREES);
  });

  it('takes # and substitution strings as text after the word XEDIT, and ; as the end', async () => {
    const it = await editing('a\n');
    await it.do('> XEDIT I # =b ~W;XEDIT CA !');
    expect(it.texts).toEqual(['# =b ~W!', 'a']);
  });

  it('brings back commands with ?, and keeps one with &', async () => {
    const it = await xedit(TREES, [':2', 'N', '??']);
    expect(it.edit.commandLine).toBe(':2');
    await it.do('> & N');
    expect(it.edit.commandLine).toBe('& N');
  });

  it('changes nothing in Browse', async () => {
    const it = await xedit('a', ['BROWSE b.txt', 'XEDIT :1 DEL'], { 'b.txt': 'b\n' });
    expect([it.texts, it.message?.severity]).toEqual([['b'], 'error']);
  });

  it('finds a target as a search of an array does', async () => {
    const it = await xedit('');
    const words = fc.array(fc.constantFrom('a', 'b', 'ab', 'c'), { minLength: 1, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(words, fc.nat(), fc.boolean(), fc.boolean(), async (lines, seed, backward, not) => {
        const start = seed % lines.length;
        const target = `${backward ? '-' : ''}${not ? '~' : ''}/a/`;
        await it.do(`> TOP#DEL *#${lines.map((line) => `I ${line}`).join('#')}#:${start + 1}#${target}#Q LINE`);
        const holds = (line: string, i: number) => (backward ? i < start : i > start) && line.includes('a') !== not;
        const found = backward ? lines.findLastIndex(holds) : lines.findIndex(holds);
        expect(it.message?.text).toBe(`LINE ${found < 0 && !backward ? lines.length + 1 : found + 1}`);
      }),
      { numRuns: 40 },
    );
  });
});

describe('the XEDIT screen', () => {
  const numbers = Array.from({ length: 200 }, (_, i) => `line ${i + 1}`).join('~');

  it('marks the current line at its row, and the column pointer on it', async () => {
    const it = await xedit(numbers, ['CURLINE ON 7#:100#CL :4']);
    expect(it.screen[6]).toBe('000100 line 100');
    expect(rowWith(it, 'current')).toEqual(['000100 line 100']);
    expect(it.editor.screen().echoes).toMatchObject([{ row: 6, cell: 10 }]);
    expect(it.status.Dialect).toBe('XEDIT');
  });

  it('moves the current line as the screen scrolls', async () => {
    const it = await xedit(numbers, [':100', 'key DOWN 10']);
    expect(rowWith(it, 'current')).toEqual(['000110 line 110']);
  });

  it('pages, and goes round at the end', async () => {
    const it = await xedit(numbers, [':1#FO#Q LINE']);
    expect(it.message?.text).toBe('LINE 41');
    await it.do('> FO *#FO#Q LINE');
    expect(it.message?.text).toBe('LINE 1');
  });

  it('dims the lines outside the RANGE', async () => {
    expect(rowWith(await xedit('a~b~c', ['RANGE :2 :2#:2']), 'dim')).toEqual(['000001 a', '000003 c']);
  });

  it('opens lines to type on for INPUT alone', async () => {
    const it = await xedit('a~b', [':1#INPUT', 'keys [new](Enter)']);
    expect(it.texts).toEqual(['a', 'new', 'b']);
  });
});

describe('XEDIT and files', () => {
  it('appends with PUT, and reads a part with GET', async () => {
    const it = await xedit('a~b', [':1#PUT 2 out.txt#B#GET out.txt 2 1'], { 'out.txt': 'x\r\n' });
    expect([it.read('out.txt'), it.texts]).toEqual(['x\r\na\r\nb\r\n', ['a', 'b', 'a']]);
  });

  it('writes over another file only for SSAVE', async () => {
    const it = await xedit('a', ['SAVE out.txt'], { 'out.txt': 'x\n' });
    expect(it.read('out.txt')).toBe('x\n');
    await it.do('> SS out.txt');
    expect([it.read('out.txt'), it.tabs]).toEqual(['a\n', ['case.txt']]);
  });

  it('goes on saving to the file that FNAME has made', async () => {
    const it = await xedit('a', ['FNAME sub/c.txt#SAVE#I b#SAVE'], { 'sub/other': '' });
    expect([it.read('sub/c.txt'), it.message?.severity]).toEqual(['b\na\n', 'info']);
  });

  it('keeps the cursor and the screen to columns that a line can have', async () => {
    const it = await xedit('a', ['RIGHT 999999999#CURSOR FILE 1 999999999']);
    expect(it.message?.text).toBe('CURSOR needs a column from 1 to 100000000, not 999999999');
    expect(it.edit.view.left).toBeLessThanOrEqual(100_000_000);
  });

  it('says that it ignores an option of the terminal', async () => {
    const it = await xedit('a', ['SET AUTOSAVE 10']);
    expect(it.message).toEqual({ severity: 'warning', text: 'AUTOSAVE is ignored; OPTIONS and the profile cover it' });
  });

  it('keeps changed files open for QUIT and CANCEL, and saves for FILE', async () => {
    const it = await xedit('a', ['X b.txt#I b#X#CANCEL']);
    expect([it.tabs, it.status.Dialect, it.message?.severity]).toEqual([['b.txt'], 'XEDIT', 'error']);
    await it.do('> FNAME c.txt#FILE');
    expect([it.read('c.txt'), it.quit]).toEqual([`b${EOL}`, true]);
  });
});

describe('ADDRESS XEDIT', () => {
  const macro = (name: string, ...lines: string[]) => ({
    [`home/macros/${name}.rexx`]: `/* REXX */\n${lines.join('\n')}\n`,
  });

  it('gives return codes, and goes on after each', async () => {
    const probe = macro(
      'probe',
      "trace off; r = ''",
      "do i = 1 to 6; word(':1 C/z/y/ /z/ N:5 * ZZZ', i); r = r rc; end",
      "'I' strip(r)",
    );
    expect((await xedit('a', ['probe'], probe)).texts).toEqual(['a', '0 4 2 5 1 -3']);
  });

  it('passes arguments to a nested macro, and is one step of UNDO', async () => {
    const files = { ...macro('outer', "'inner one#MACRO inner two#MSG code' 7"), ...macro('inner', "'I' arg(1)") };
    const it = await xedit('a', ['outer'], files);
    expect([it.texts, it.message?.text]).toEqual([['one', 'two', 'a'], 'code 7']);
    await it.do('> UNDO');
    expect(it.texts).toEqual(['a']);
  });

  it('lets an IMACRO choose the dialect', async () => {
    const it = await editing('a\n', { files: { ...macro('vm', "address xedit 'DIALECT XEDIT'"), 'b.txt': 'b\n' } });
    await it.do('> IMACRO vm', '> EDIT b.txt', '> :1 CA !');
    expect(it.texts).toEqual(['b!']);
  });

  it('works beside ISREDIT in a tab that speaks ISPF', async () => {
    const both = macro(
      'both',
      "'ISREDIT MACRO'",
      '\'ISREDIT LINE_AFTER 0 = "x"\'',
      "address xedit 'B#CA !'",
      "'ISREDIT (L) = LINE 2'",
      "address xedit 'I' strip(l)",
    );
    const it = await editing('a\n', { files: both });
    await it.do('> both');
    expect(it.texts).toEqual(['x', 'a!', 'a!']);
  });
});

describe('SET SCALE', () => {
  const LONG = Array.from({ length: 99 }, (_, n) => `line ${n + 1}`).join('~');
  const rulerRow = (it) => it.screen.findIndex((row) => row.startsWith('=COLS>')) + 1;

  it.each([
    ['ON', 3],
    ['ON 7', 7],
    ['ON 1', 3],
    ['ON 7#SCALE OFF#SCALE ON', 7],
  ])('%s puts the ruler on row %i, even below a short text', async (operands, row) => {
    const it = await xedit('a', [`SCALE ${operands}`, 'QUERY SCALE']);
    expect([rulerRow(it), it.message?.text.split(' ').at(-1)]).toEqual([row, String(row)]);
  });

  it('M+1 puts it under the current line, and the cursor passes over it', async () => {
    const it = await xedit(LONG, [':50', 'SCALE ON M+1', 'CURSOR FILE 51']);
    const row = rulerRow(it);
    expect([it.screen[row - 2], it.screen[row]]).toEqual(['000050 line 50', '000051 line 51']);
    expect(it.editor.screen().cursor?.row).toBe(row);
  });

  it('-1 puts it on the last row, and under HEX ON it parts no line from its digits', async () => {
    const it = await xedit(LONG, [':50', 'SCALE ON -1']);
    expect(rulerRow(it)).toBe(it.editor.workspace.size.rows);
    await it.do('> SCALE ON 9', 'key HEX ON');
    expect(it.screen[rulerRow(it)]).toMatch(/^0000\d\d line/);
  });
});

describe("CURSOR's PRIORITY", () => {
  it.each([
    ['the highest of an Enter wins', ['CUR F 2 P 50#CUR F 3 P 20'], 2],
    ['of equals the last wins', ['CUR F 2 P 50#CUR F 3 P 50'], 3],
    ['without one the command always wins', ['CUR F 2 P 200#CUR F 3'], 3],
    ['the next Enter starts afresh', ['CUR F 2 P 200', 'CUR F 3 P 1'], 3],
    ['an inserted line has 60', ['@4 A || > CUR F 1 P 20'], 5],
    ['and gives way to more', ['@4 A || > CUR F 1 P 100'], 1],
  ])('%s', async (_, steps, line) => {
    expect((await xedit(TREES, steps)).edit.view.lineCursor?.line).toBe(line);
  });
});
