import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readDefinition } from '../../../shared/panels/ispf/definition';
import { expanded } from '../../../shared/panels/ispf/layout';
import { Flaw, memberOf } from '../../../shared/panels/ispf/source';
import { complaintAbout } from '../../../shared/panels/ispf/verify';
import { displaying, running } from './dialog';

const SEARCH = `)Attr
  _ type(input) hilite(uscore) caps(off)
  $ type ( input ) hilite(uscore)
    caps(on)   /* on a second line */
)Body Window(47,9) Expand(\\\\) cmd()
+
+Look for:_pattern                  +
+Show$z+(D or R)
+\\ \\%F3+cancels\\ \\
)Init
  .zvars = '(mode)'
  &zwinttl = 'Search'
)Proc
  ver (&pattern,nb)
  ver (&mode,nb,list,D,R)
  vput (pattern mode) shared
)End
Anything may follow`;

const MESSAGES = {
  'ABC01.msgs': `/* Comment */\nABC012 '' .TYPE=NOTIFY\n'Only a long text'\n\nABC013  'Bad &what' .ALARM=YES\n'The &what. isn''t +\n   right.'\n`,
};

describe('the body', () => {
  test('shows no attribute character or field name, and fills its rows by EXPAND', async () => {
    const p = await displaying(
      `)ATTR DEFAULT(@+_)\n # TYPE(OUTPUT) JUST(RIGHT) PAD('.') CAPS(OFF)\n)BODY EXPAND(//)\n@/-/ 100% &who.s && co /-/\n+Size#z    +Name_z   +\n)INIT\n.ZVARS='(size,name)'\n)END`,
      '',
      "who = 'Ann'; size = '7k'; name = 'x'",
    );
    expect(p.screen.slice(0, 2)).toEqual([` ${'-'.repeat(30)} 100% Anns & co ${'-'.repeat(30)}`, ' Size ...7k Name X']);
  });

  test('may be Latin-1, have CRLF and sequence numbers, and use attributes given in hex', async () => {
    const lines = [')ATTR DEFAULT()', ' 05 TYPE(PT)', ' ¬ TYPE(NEF)', ')BODY', '\t100% é_¬f   \t', ')END'];
    const cards = lines.map((line, i) => `${line.padEnd(72)}0000${i}000\r\n`).join('');
    const p = await running("f = 'low'; 'DISPLAY PANEL(p)'", { P: Buffer.from(cards, 'latin1') });
    expect([p.screen[0], p.spanWith('low')]).toMatchObject([' 100% é_ low', { colour: 'turq', hilite: 'uscore' }]);
  });

  test('has an area that grows, scrolls, and keeps what is typed out of sight', async () => {
    const rows = Array.from({ length: 40 }, (_, i) => `+Line ${i + 1}_f${i + 1}  +`).join('\n');
    const p = await displaying(
      `)ATTR\n } AREA(SCRL) EXTEND(ON)\n)BODY\n+Cmd_zcmd\n}help${' '.repeat(74)}}\n+Foot\n)AREA help\n${rows}\n)INIT\n.cursor = &nothing\n)PROC\nVER(&F40,NB)\n)END`,
      'f1 f40',
    );
    expect([p.screen[1]?.trim(), p.screen[2], p.screen[23]]).toEqual(['More:   +', ' Line 1', ' Foot']);
    await p.enter('[a]');
    await p.press('F8');
    expect([p.screen[1]?.trim(), p.screen[2]]).toEqual(['More: -', ' Line 20']);
    await p.enter('(Home)[top](Enter)(Enter)[b](Enter)');
    expect(p.said).toEqual(['0|A|B']);
  });

  test('has fields that hold more than they show, and fields to point at', async () => {
    const p = await displaying(
      `)ATTR\n ~ TYPE(PS)\n)BODY\n+Cmd_zcmd +_path+\n~One~Two\n)FIELD\nFIELD(path) LEN(20)\n)PNTS\nFIELD(ZPS00001) VAR(ZCMD) VAL(1)\nFIELD(ZPS00002)\n VAR(ZCMD) VAL('two')\n)END`,
      'zcmd path',
    );
    await p.enter('(Tab)[a/long/path]');
    await p.click(1, 6);
    expect(p.said).toEqual(['0|two|A/LONG/PATH']);
  });

  test('takes values from the pools, and attributes from variables and .ATTR', async () => {
    const p = await displaying(
      `)ATTR\n @ TYPE(OUTPUT) COLOR(&hue)\n)BODY\n@kept  _b  +\n)INIT\n&hue = yellow\n.ATTR(B) = 'TYPE(OUTPUT) COLOR(TURQ)'\n&b = bee\n)END`,
      '',
      "kept = 'pool'; 'VPUT (kept)'; drop kept",
    );
    expect([p.spanWith('POOL'), p.spanWith('BEE')]).toMatchObject([
      { colour: 'yellow' },
      { colour: 'turq', role: 'text' },
    ]);
  });

  test('shows a JUST(RIGHT) input field at its right, and stores it without the blanks', async () => {
    const p = await displaying(')ATTR\n # TYPE(INPUT) JUST(RIGHT)\n)BODY\n#n   +|\n)END', 'n', 'n = 12');
    expect(p.screen[0]).toBe('   12 |');
    await p.press('Enter');
    expect(p.said).toEqual(['0|12']);
  });

  test('an expanded row is as wide as the panel', () => {
    fc.assert(
      fc.property(fc.array(fc.stringMatching(/^[a ]{0,9}$/), { minLength: 2, maxLength: 6 }), (parts) => {
        expect(expanded(parts.join('/-/'), '//', 80)).toHaveLength(80);
      }),
    );
  });
});

describe('a pop-up', () => {
  test('is framed and titled over the editor, and stays until its fields are right', async () => {
    const p = await displaying(SEARCH, 'pattern mode', "'ADDPOP'");
    expect(p.screen[1]).toBe(`   ┌${'─'.repeat(19)} Search ${'─'.repeat(20)}┐`);
    expect([p.screen[3]?.slice(0, 14), p.screen[11]]).toEqual(['000│ Look for:', `   └${'─'.repeat(47)}┘`]);
    await p.enter('(Tab)(Enter)');
    expect([p.screen[2], p.at()]).toEqual([expect.stringContaining('Enter required field│'), [3, 15]]);
    await p.enter('[abc](Tab)[d](Enter)');
    expect(p.said).toEqual(['0|abc|D']);
  });

  test('lies over the panel before it, is shifted to fit, and goes with REMPOP', async () => {
    const code = "'DISPLAY PANEL(B)'; 'ADDPOP ROW(30) COLUMN(70)'; 'DISPLAY PANEL(P)'; 'REMPOP'; 'DISPLAY PANEL(B)'";
    const p = await running(code, { P: SEARCH, B: ')BODY\n+Base_f  +\n)END' });
    await p.enter('[x](Enter)');
    expect([p.screen[0], p.screen[23]]).toEqual([' Base X', `${' '.repeat(31)}└${'─'.repeat(47)}┘`]);
    await p.press('F3');
    expect(p.text().trim()).toBe('Base X');
  });

  test('END stores the fields and runs )PROC, but shows no message', async () => {
    const p = await running("'DISPLAY PANEL(P)'; code = rc; drop mode; 'VGET mode'; say code mode", { P: SEARCH });
    await p.enter('(Tab)[q]');
    await p.press('F3');
    expect([p.said, p.message]).toEqual([['8 Q'], null]);
  });
});

describe('statements', () => {
  const outcome = async (statements: string, before = '') =>
    (await displaying(`)BODY\n+\n)INIT\n.RESP = ENTER\n${statements}\n)END`, 'r', `r = ''; ${before}`)).said;

  test.each([
    ['&r = TRANS(TRUNC(&a,1)\n   p,Portrait\n   l,Landscape *,*)', "a = 'lx'", 'Landscape'],
    ['&r = TRANS(&a 1,one *,*)', 'a = 2', '2'],
    ["&r = TRANS(&a 1,one ' ',none)", '', 'none'],
    ['&r = TRANS(&a 1,one)', 'a = 2; r = 9', ''],
    ["&x = TRUNC(&a,'.') &r = .TRAIL", "a = 'ab.cd.e'", 'cd.e'],
    ["&r = 'it''s &a.s +\n     too'", "a = 'x'", "it's xs too"],
    ["&n = LENGTH(a)\n&u = UPPER(a)\n&r = '&n&u'", "a = 'é😀'", '2É😀'],
    ['IF (&a = 1,2) &r = yes\nELSE &r = no', 'a = 2', 'yes'],
    ['IF (&a ¬= 1,2)\n  &r = yes\nELSE\n  &r = no', 'a = 2', 'no'],
    ['IF (&a > 9 AND &a LE 10 | &a = x)\n  &r = yes', 'a = 10', 'yes'],
    ['IF (&a = 1)\n  IF (&b = 1)\n    &r = both\nELSE\n  &r = none', 'a = 2', 'none'],
    ["IF (&a = 1)\n  IF (&b = 1)\n    &r = both\n  ELSE\n    &r = one\n&r = '&r!'", 'a = 1', 'one!'],
    ['IF (&a = 1)\n &r = a\nELSE IF (.RESP = end)\n &r = b\nELSE IF (.RESP = enter)\n &r = c\nELSE\n &r = d', '', 'c'],
    ['IF (VER(&a,NB,NUM)) &r = number', 'a = 12', 'number'],
    ["IF (&a EQ &Z) GOTO out\n&r = here\nout:\n&r = '&r.there'\nEXIT\n&r = past", '', 'there'],
    ["*REXX(a,r)\n  r = reverse(a) symbol('b')\n  exit\n*ENDREXX", "a = 'ab'; b = 1", 'ba LIT'],
    ['&r = &a\n*REXX(*)\n  r = r + a\n*ENDREXX', 'a = 2', '4'],
  ])('%j with %j gives %j', async (statements, before, result) => {
    expect(await outcome(statements, before)).toEqual([`0|${result}`]);
  });

  test.each([
    ['NB', 'x', ' '],
    ['LIST,Yes,nb', 'nb', 'YES'],
    ['LISTX,A', 'B', 'A'],
    ['RANGE,1,72', '72', '73'],
    ['NUM', '007', '-1'],
    ['NAME', '#A1', '1A'],
    ['DSNAME', "'A.B-1(MEM)'", 'A..B'],
    ['DSNAMEQ', 'A.'.repeat(21) + 'BB', 'A.'.repeat(22) + 'B'],
    ['DSNAMEPQ', 'A(M*)', 'A(TOOLONGNAME)'],
    ['PICT,A9/XC', 'k1/f?', 'k1-f?'],
    ['ALPHA', 'aB$', 'a1'],
    ['HEX', '0aF', '0G'],
    ['LEN,LE,3', 'abc', 'abcdefghijk'],
  ])('VER %s passes %j and fails %j', (form, good, bad) => {
    expect([good, bad].map((value) => complaintAbout(value, form.split(',')) === undefined)).toEqual([true, false]);
  });

  test('a redisplay loads again only the fields that REFRESH names', async () => {
    const p = await displaying(
      ')BODY\n_a   _b   _c   +\n)REINIT\nREFRESH(b)\n)PROC\n&a = new &b = new\nVER(&c,RANGE,1,&most)\n)END',
      '',
      'most = 5',
    );
    await p.enter('[x](Tab)[y](Tab)[6](Enter)');
    expect([p.screen[0], p.at()]).toEqual([expect.stringMatching(/^ X {4}NEW {2}6 +Value out of range$/), [0, 11]]);
  });

  test(')PROC reads the key and the cursor, and may override the answer', async () => {
    const p = await displaying(
      ')BODY\n_a   _b   +\n)PROC\n&k = .PFKEY &f = .CURSOR &n = .CSRPOS\nIF (.PFKEY = PF16) .RESP = END\n)END',
      'k f n',
    );
    await p.enter('(Tab)[xy]');
    await p.press('Shift+F4');
    expect(p.said).toEqual(['8|PF16|B|3']);
  });

  test('a panel that answers itself in vain is shown in the end', async () => {
    const p = await displaying(')BODY\n_a +\n)INIT\n.RESP = ENTER\n)REINIT\n.RESP = ENTER\n)PROC\nVER(&a,NB)\n)END');
    expect(p.screen[0]).toContain('Enter required field');
  });
});

describe('messages', () => {
  const CHECKED =
    ')BODY\n%Title\n_a  _b  +\n)INIT\n.HELP = H\n)PROC\nVER(&b,NB,MSG=ABC013)\nVER(&a,NB,MSG=ABC012)\n)END';

  test('the first that is raised shows, and F1 gives its long text and then the help', async () => {
    const help = { H: ')BODY WINDOW(20,2)\n+Page one\n)PROC\n&ZCONT = H2\n)END', H2: ')BODY\n+Page two\n)END' };
    const p = await displaying(CHECKED, '', "what = 'size'", { ...MESSAGES, ...help });
    await p.press('Enter');
    expect([p.screen[0], p.at()]).toEqual([expect.stringMatching(/^ Title +Bad size$/), [1, 5]]);
    await p.enter('[q]');
    await p.press('F1');
    expect(p.text()).toContain("│ The size isn't right. │");
    await p.press('F1');
    expect(p.text()).toContain('│ Page one');
    await p.press('Enter');
    expect(p.screen[0]).toBe(' Page two');
    await p.press('Enter', 'Enter');
    expect([p.screen[1], p.text()]).toEqual(['     Q', expect.stringContaining('Only a long text')]);
  });

  test('SETMSG waits for the next panel, or else for the editor', async () => {
    const code =
      "what = 'day'; 'SETMSG MSG(ABC013)'; 'SETMSG MSG(ABC012) COND'; say rc; 'DISPLAY PANEL(P)'; 'SETMSG MSG(ABC012)'";
    const p = await running(code, { P: CHECKED, ...MESSAGES });
    expect([p.said, p.screen[0]]).toEqual([['4'], expect.stringContaining('Bad day')]);
    await p.press('F3');
    expect(p.message).toEqual({ severity: 'info', text: 'Only a long text' });
  });

  test('DISPLAY without a panel repeats the last, with a message and a cursor', async () => {
    const code = "'DISPLAY PANEL(P)'; zedsmsg = 'Again'; 'DISPLAY MSG(ISRZ001) CURSOR(B) CSRPOS(2)'";
    const p = await running(code, { P: CHECKED });
    await p.enter('[1](Tab)[2](Enter)');
    expect([p.screen[0], p.screen[1], p.at()]).toEqual([expect.stringMatching(/Again$/), ' 1   2', [1, 6]]);
  });

  test('inline REXX raises one through ZRXRC', async () => {
    const p = await displaying(
      ")BODY\n+\n_a +\n)PROC\n*REXX(a)\nzrxrc = 8; zrxmsg = 'ABC012'\n*ENDREXX\n)END",
      '',
      '',
      MESSAGES,
    );
    await p.press('Enter');
    expect(p.text()).toContain('Only a long text');
  });
});

describe('errors', () => {
  test('CONTROL ERRORS RETURN gives the codes', async () => {
    const calls = [
      'DISPLAY PANEL(NONE)',
      'REMPOP',
      'ADDPOP POPLOC(A)',
      'SETMSG MSG(ABC014)',
      'DISPLAY PANEL(P) CURSOR(Q)',
      'DISPLAY PANEL(M)',
    ];
    const code = `'CONTROL ERRORS RETURN'\n${calls.map((call) => `'${call}'; say rc`).join('\n')}\nsay zerrlm`;
    const p = await running(code, { P: SEARCH, 'M.pnl': ')BODY\n+\n)MODEL\n_a\n)END', ...MESSAGES });
    expect(p.said).toEqual(['12', '16', '12', '12', '12', '20', expect.stringMatching(/^M\.pnl, line 3: \)MODEL/)]);
  });

  test.each([
    [')ATTR\n ! TYPE(TEXT) COLOR(MAUVE)\n)BODY', 'line 2: COLOR takes'],
    [')ATTR\n ! TYPE(TEXT\n)BODY', 'line 2: TYPE( has no closing parenthesis'],
    [')ATTR\n ! AREA(DYNAMIC)\n)BODY\n+\n!a  !', 'line 5: AREA(DYNAMIC) is not supported'],
    [")BODY\n_z _z\n)INIT\n.ZVARS = '(a)'", 'line 2: .ZVARS has 1 name'],
    [')BODY\n+\n_1st', "line 3: _ starts a field, but 1ST can't be its name"],
    [')BODY\n+\n)PROC\n\nVER(&a,NB', 'line 5: VER( has no closing parenthesis'],
    [")BODY\n+\n)INIT\n&a = 'open", 'line 4: A string has no closing quote'],
    [')BODY\n+\n)INIT\nPANEXIT((a),PGM,X)', 'line 4: PANEXIT is not supported'],
    [')BODY\n+\n)INIT\n*REXX\nx = 1 / 0\n*ENDREXX', 'line 5'],
    [')BODY\n+\n)INIT\nl: GOTO l', 'line 4: There is no label L further down'],
    [')BODY\n+\n)PORC', 'line 3: )PORC is not a section'],
    [')INEXIT LOAD,OTHER\n)BODY', 'line 1: The only input exit'],
    [')INEXIT LOAD,ISPPXMNX\n)BODY\n<IF &A=1>\n)END', 'line 3: <IF> has no </IF>'],
    [')INEXIT LOAD,ISPPXMNX\n)BODY\n<IF &A=1>\n_f +\n</IF>\n)INIT\nREFRESH(F)', 'line 7: The field F is on a line'],
  ])('%j ends the macro with its file and %j', async (panel, cause) => {
    const p = await displaying(panel);
    expect([p.said.includes('20'), p.message?.text]).toEqual([false, expect.stringContaining(`p.pnl, ${cause}`)]);
    expect(p.screen[0]).toMatch(/^Command >/);
  });

  test('whatever is cut out of a panel, it is read or its line is named', () => {
    const offset = fc.nat(SEARCH.length);
    fc.assert(
      fc.property(offset, fc.nat(30), (start, length) => {
        const lines = (SEARCH.slice(0, start) + SEARCH.slice(start + length)).split('\n');
        let line = 1;
        try {
          readDefinition(memberOf('P', 'P', lines), () => '');
        } catch (error) {
          line = error instanceof Flaw ? error.line : NaN;
        }
        expect(line >= 1 && line <= lines.length).toBe(true);
      }),
    );
  });
});

test('conditional lines come and go with each DISPLAY, and only under )INEXIT', async () => {
  const panel = ")BODY\n+Group_g+\n<IF &G=->\n+Detail\n<IF &H=/>\n+Inner\n</IF>\n</IF>\n+Foot\n)PROC\n&G = '+'\n)END";
  const code = "g = '- '; do 2; 'DISPLAY PANEL(P)'; end; 'DISPLAY PANEL(Q)'";
  const p = await running(code, { P: `)INEXIT LOAD,ISPPXMNX\n${panel}`, Q: panel });
  expect(p.screen.slice(0, 3)).toEqual([' Group -', ' Detail', ' Foot']);
  await p.press('Enter');
  expect(p.screen.slice(0, 3)).toEqual([' Group +', ' Foot', '']);
  await p.press('Enter');
  expect(p.screen[1]).toMatch(/^<IF/);
});

test('after CONTROL DISPLAY LOCK a panel does not wait', async () => {
  expect((await displaying(')BODY\n+Working\n)END', '', "'CONTROL DISPLAY LOCK'")).said).toEqual(['0']);
});

test("a panel is looked for in the macro's folder, and then in the panel folders", async () => {
  const body = (text: string) => `)BODY\n+${text}\n)END`;
  const files = { A: body('own'), '../panels/a.pnl': body('shared'), '../more/B': body('listed') };
  const p = await running("'DISPLAY PANEL(a)'; 'DISPLAY PANEL(b)'", files);
  expect(p.screen[0]).toBe(' own');
  await p.editor.workspace.storedSettings.change({ panelFolders: 'more' });
  await p.press('Enter');
  expect(p.screen[0]).toBe(' listed');
});
