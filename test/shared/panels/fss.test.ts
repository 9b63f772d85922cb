import { describe, expect, test } from 'vitest';
import { running } from './dialog';

const fss = (code: string, files = {}) => running(`call import fssapi\naddress fss\n${code}`, files);

describe('FSS', () => {
  test('a field starts after its attribute, and the keys have their codes', async () => {
    const p = await fss(
      "call fssinit; say fssfield('A',5,10,8,#RED) fsswidth()\ndo 4; say fssdisplay() fsskey('CHAR'); end\nsay fssfgetall() a",
    );
    expect(p.at()).toEqual([4, 10]);
    await p.type('abcdefghij');
    expect([p.screen[4], p.spanWith('abc')?.colour]).toEqual([`${' '.repeat(10)}abcdefgh`, 'red']);
    await p.press('F3', 'F4', 'Shift+F10', 'Enter');
    expect(p.said).toEqual(['19 80', '243 PF03', '244 PF04', '74 PF22', '125 ENTER', '1 abcdefgh']);
  });

  test('the short message covers the title until the next key', async () => {
    const p = await fss(
      "call fssinit; call fsstitle 'Top'; call fsscommand; call fssmessage\ncall fsszerrsm 'Oops'; call fsszerrlm 'At length'\ncall fssdisplay; say fssfget('ZCMD'); call fssdisplay",
    );
    expect(p.screen.slice(0, 3)).toEqual([expect.stringMatching(/^ -+ Top -+ Oops$/), ' COMMAND ===>', ' At length']);
    await p.enter('go on');
    expect([p.said, p.screen[0]]).toEqual([['go on'], expect.stringMatching(/^ -+ Top -+$/)]);
  });

  test('#NUM takes only numbers, #NON hides, and #PROT protects', async () => {
    const p = await fss(
      "call fssinit; call fssfield 'P',1,1,3,#PROT,'*'; call fssfield 'N',2,1,3,#NUM; call fssfield 'H',3,1,9,#NON,'secret'\ncall fssdisplay; say fssfget('N') fssfget('H')",
    );
    await p.type('x');
    expect(p.text()).toMatch(/^ \*\*\*\n\n\n[^]*takes only a number/);
    await p.enter('[12](Enter)');
    expect(p.said).toEqual(['12 secret']);
  });

  test.each([
    ["call fsstext 'x',99,1", 'Row 99, column 1 is not on the screen'],
    ["call fssfset 'NONE','x'", 'The screen has no field NONE'],
  ])('%s ends the macro', async (call, cause) => {
    const p = await fss(`call fssinit; ${call}; say 'went on'`);
    expect([p.said, p.message?.text]).toEqual([[], expect.stringContaining(cause)]);
  });

  test('a text that is longer than the screen ends with it', async () => {
    const p = await fss("call fssinit; call fsstext 'wide',1,1,999999999; call fssdisplay");
    expect(p.screen[0]).toBe(' wide');
  });

  test('ADDRESS FSS does the same by commands', async () => {
    const p = await fss(`'INIT'; label = 'Your name'; 'TEXT 2 2 #PROT+#HI+#White label'
      'FIELD 2 20' #TURQ 'ONE 5'; 'FIELD 3 20' #TURQ 'TWO 5 label'; 'SET FIELD ONE hello'; 'SET CURSOR TWO'; 'SET COLOR ONE #PINK'
      'REFRESH'; 'GET FIELD TWO got'; 'GET AID key'; 'GET HEIGHT rows'; 'TERM'; say got key rows; 'FLY'; say rc`);
    expect([p.screen[1], p.at(), p.spanWith('hello')?.colour]).toEqual(['  Your name         hello', [2, 20], 'pink']);
    await p.enter('(EraseEOL)[me]');
    await p.enter('PF5');
    expect(p.said).toEqual(['me 245 24', 'FLY is not a command of FSS', '8']);
  });
});

describe('FMTCOLUM', () => {
  const CODE = `_screen.init.1 = 'Fred'; _screen.length.2 = 4; _screen.actionkey = 'check'
    say fmtcolum(2,'People','First ==>','Family ==>','Town ==>') _screen.input.0 _screen.input.1 _screen.input.2
    exit
    check: if _screen.input.2 = 'quit' then return 256
      if _screen.input.2 = 'exit' then exit
      if _screen.input.2 \\= '' then return 0
      call fsszerrsm 'Needed after' arg(1); return 2`;

  test('fills across, and its callback puts the cursor in a field', async () => {
    const p = await fss(CODE);
    expect(p.screen.slice(2, 4)).toEqual([
      expect.stringMatching(/^ First ==> Fred_+ Family ==> ____$/),
      expect.stringMatching(/^ Town ==> _+$/),
    ]);
    await p.press('Enter');
    expect([p.screen[0], p.at()]).toEqual([expect.stringContaining('Needed after ENTER'), [2, 52]]);
    await p.enter('[Li](Enter)');
    expect(p.said).toEqual(['ENTER 3 Fred Li']);
  });

  test.each([
    ['(Tab)[quit](Enter)', ['Termination by Exit 3 Fred quit']],
    ['(Tab)[exit](Enter)', []],
    ['END', ['PF03 _SCREEN.INPUT.0 _SCREEN.INPUT.1 _SCREEN.INPUT.2']],
  ])('%s leaves it', async (keys, said) => {
    const p = await fss(CODE);
    await p.enter(keys);
    expect([p.said, p.waiting(), p.message]).toEqual([said, false, null]);
  });

  test("an error in a callback is the macro's error", async () => {
    const p = await fss("_screen.actionkey = 'bad'; call fmtcolum 1,'T','A'; exit\nbad: return 1 / 0");
    await p.press('Enter');
    expect([p.waiting(), p.message?.text]).toEqual([false, expect.stringContaining('Error 42 running T, line 5')]);
  });
});

describe('menus', () => {
  test('FMTMENU runs labels and other programs, which share its variables, until F3', async () => {
    const code = `count = 0; call fmtmenu 1,'Here','A label','inside'; call fmtmenu 'SP','There','A program','outside'
      say fmtmenu('$DISPLAY','Choose') count; exit
      inside: count = count + 1; return`;
    const p = await fss(code, { 'outside.rexx': 'count = count + 10' });
    expect(p.screen.slice(3, 5)).toEqual(['      1  Here       A label', '      SP There      A program']);
    for (const option of ['1', 'sp', '9']) await p.enter(option);
    expect(p.screen[0]).toContain('Invalid option');
    await p.press('F3');
    expect(p.said).toEqual(['PF03 11']);
  });

  test("FSSMENU lies on the macro's screen, with its two exits", async () => {
    const p =
      await fss(`call fssinit; call fsstitle 'Mine'; call fssoption; call fssfield 'SHOWS',4,1,5,#PROT; shows = 0
      call fssmenu 1,'Tso','A command','TSO HELP'; say fssmenu('$DISPLAY','before','keyed'); exit
      before: shows = shows + 1; return
      keyed: if arg(2) = 'bye' then return 8; if arg(1) = 'PF05' then return 0; return 4`);
    await p.press('F5');
    await p.enter('1');
    expect([p.screen[0], p.screen[3], p.screen[11]]).toEqual([
      expect.stringContaining('TSO actions'),
      ' 3',
      '      1  Tso        A command',
    ]);
    await p.enter('bye');
    expect(p.said).toEqual(['PF03']);
  });
});

describe('FMTLIST', () => {
  const list = (count: number, before = '') =>
    fss(`do i = 1 to ${count}; buffer.i = left('Line' i, 50)'far'; end; buffer.0 = ${count}; ${before}
      say fmtlist(,,'Heading',,'APP'); exit
      app_u: newline = 'Was' arg(2); zerrsm = 'Updated'; setcolor2 = #pink; return 4
      app_d: return 5
      app_s: buffer.0 = 1; buffer.1 = 'About' word(arg(1), 2); return 7
      app_fresh: buffer.0 = 1; buffer.1 = arg(1); return 6
      app_help: buffer.0 = 1; buffer.1 = 'Helpful'; call fmtlist; return 0
      above: banner = 'Banner'; address fss 'TEXT 1 1 #PROT banner'; return 0`);
  const lines = (p: { screen: string[] }) =>
    p.screen.flatMap((row) => /^ \d{5} (\S+ ?\S*)/.exec(row)?.[1]?.trim() ?? []);

  test('pages under its heading, shifts sideways, and tells F3 from F4', async () => {
    const p = await list(100_000);
    await p.press('F8');
    expect([p.screen[0], p.screen[1], lines(p)[0]]).toEqual([
      expect.stringContaining('ROWS 00022/100000 COL 001 B01'),
      '       Heading',
      'Line 22',
    ]);
    await p.type('5');
    await p.press('F7');
    expect(lines(p)[0]).toBe('Line 17');
    await p.type('m');
    await p.press('F8', 'F11');
    expect([lines(p)[0], p.screen[23]]).toEqual(['far', expect.stringContaining('End of Data')]);
    await p.enter('TOP');
    expect(p.screen[2]).toContain('Top of Data');
    await p.press('F4');
    expect(p.said).toEqual(['-16']);
  });

  test('fits a pane that has shrunk, from its next display on', async () => {
    const p = await list(50, "_screen.footer = 'Foot'");
    await p.editor.send({ type: 'resize', rows: 12, columns: 80 });
    await p.press('Enter', 'F8');
    expect([lines(p)[0], p.screen[11]]).toEqual(['Line 9', ' Foot']);
  });

  test('line commands replace, delete and stack', async () => {
    const p = await list(3);
    await p.enter('(Tab)[d](Tab)[u](Enter)');
    expect([lines(p), p.spanWith('Was')?.colour, p.screen[0]]).toEqual([
      ['Was 2', 'Line 3'],
      'pink',
      expect.stringContaining('Updated'),
    ]);
    await p.enter('[s](Enter)');
    expect([lines(p), p.screen[0]]).toEqual([['About 3'], expect.stringContaining('B02')]);
    await p.press('F3');
    await p.enter('(Tab)[q](Enter)');
    expect([lines(p), p.screen[0]]).toEqual([['Was 2', 'Line 3'], expect.stringContaining('Invalid line command')]);
    await p.press('F3');
    expect(p.said).toEqual(['0']);
  });

  test('primary commands and F1 call their labels, and F12 recalls', async () => {
    const p = await list(3, "_screen.toprow = 2; _screen.toprow.proc = 'above'; _screen.footer = 'Foot'");
    await p.enter('fresh start');
    await p.press('F1');
    expect(lines(p)).toEqual(['Helpful']);
    await p.press('F3', 'F12');
    expect([p.screen[0], p.screen[1], lines(p), p.screen[23]]).toEqual([
      ' Banner',
      expect.stringContaining('APP ==> fresh start'),
      ['start'],
      ' Foot',
    ]);
  });
});
