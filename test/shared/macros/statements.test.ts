import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { macro, ran, withMacros } from './running';

const numbered = (count: number) => Array.from({ length: count }, (_, i) => `line ${i + 1}`);

describe('ISREDIT statements', () => {
  it.for<[string, string[], string, string[]]>([
    ['FIND takes the words that the editor reserves', ['top left'], `'CHANGE TOP RIGHT'`, ['|RIGHT left|']],
    ['a quote inside a string is text', ["it's"], `"C 'it's' 'it is'"`, ['|it is|']],
    ['a short line is blank to the width', ['ab', ''], `"C ALL ' ' '*' 5"`, ['|ab  *|', '|    *|']],
    ["P'=' matches an empty line", ['a', ''], `"X ALL P'=' 1"`, ['x|a|', 'x||']],
    ["a picture has only IBM's codes", ['a%[1', 'a [1'], `"X ALL P'@%[#'"`, ['x|a%[1|', '|a [1|']],
    ['a hex string is EBCDIC', ['a&b'], `"C X'50' X'4E'"`, ['|a+b|']],
    ['RC heeds case and R does not', ['Ab ab'], `"C ALL RC'ab$' 'x'"; "C R'a.' 'y' FIRST"`, ['|y x|']],
    ['CHANGE changes what FIND has just found', ['a a'], `'F a'; 'C a b'`, ['|b a|']],
    ['RCHANGE goes on after the new text', ['aa'], `'C a aa'; 'RCHANGE'`, ['|aaaa|']],
    ['SORT is in EBCDIC order', ['1', 'B', 'c', 'a'], `'SORT'`, ['|a|', '|c|', '|B|', '|1|']],
    ['SORT takes labels and fields', ['z', 'a1', 'b2'], `'LABEL 2 = .A'; 'SORT .A .ZL 2 2 D'`, ['|z|', '|b2|', '|a1|']],
    ['DELETE ALL X keeps the other lines', ['a', 'b'], `'X ALL a'; 'DELETE ALL X'`, ['|b|']],
    ['TSPLIT splits at a column', ['one two'], `'TSPLIT 1 5'`, ['|one |', '|two|']],
    ['TFLOW flows to a column', ['aa bb', 'cc'], `'TFLOW 1 3'`, ['|aa|', '|bb|', '|cc|']],
    ['CUT and PASTE take line numbers', ['a', 'b'], `'CUT 2 2'; 'PASTE BEFORE 1'`, ['|b|', '|a|', '|b|']],
    ["INSERT's lines take no numbers", ['a', 'b'], `'INSERT 1'; 'LINE 2 = c'`, ['|a|', '||', '|c|']],
    ['CUT appends', ['a', 'b'], `'CUT 1 1'; 'CUT 2 2'; 'PASTE AFTER 2'`, ['|a|', '|b|', '|a|', '|b|']],
    ['CREATE and COPY name members', ['a', 'b'], `'CREATE part 1 1'; 'COPY PART AFTER .ZL'`, ['|a|', '|b|', '|a|']],
    ['&STR(name) is the variable, as in a CLIST', ['a'], `n = 1; rec = 'x y'; 'LINE &N = &STR(REC)'`, ['|x y|']],
    ['SCAN OFF leaves an ampersand', ['a'], `'SCAN OFF'; "LINE 1 = '&B'"`, ['|&B|']],
    ['CAPS ON capitalises what is written', ['a'], `'CAPS ON'; "LINE 1 = 'b'"`, ['|B|']],
    ["the editor's own commands take a macro's labels", ['a', 'b'], `'LABEL 2 = .P'; 'UC .P'`, ['|a|', '|B|']],
    ['a note takes no line number', ['a', 'b'], `"LINE_AFTER 1 = NOTELINE n"; 'LINE 2 = c'`, ['|a|', 'note|n|', '|c|']],
    ['columns are characters', ['😀😀x'], `"LINE 1 = LINE + <2 '-'>"`, ['|😀-x|']],
  ])('%s', async ([, content, body, lines]) => {
    const editor = await ran(content, `${body}; if rc > 0 then say rc zerrlm`);
    expect({ said: editor.said, lines: editor.lines }).toEqual({ said: [], lines });
  });

  it.for<[string, string]>([
    [`'FIND absent'`, '4'],
    [`'FIND'`, '12'],
    [`"C 'abc' 'x' 1 2"`, '12'],
    [`'RFIND'`, '20'],
    [`'LINE 1 = (unset)'`, '8'],
    [`'LINE_BEFORE 0 = x'`, '12'],
    [`'LINE 1 = two words'`, '20'],
    [`'CURSOR = 1 999'`, '4'],
    [`'LOCATE FIRST LABEL'`, '4'],
    [`'UP 1'`, '2'],
    [`'DOWN'`, '12'],
    [`'DELETE ALL X'`, '4'],
    [`'DELETE 9'`, '12'],
    [`'SORT'`, '4'],
    [`'BOUNDS 1 999'`, '4'],
    [`'BOUNDS 5 2'`, '12'],
    [`'AUTOSAVE OFF NOPROMPT'`, '4'],
    [`'UNNUMBER'`, '12'],
    [`'CREATE case 1 1'`, '8'],
    [`'COPY absent AFTER 1'`, '12'],
    [`'COPY case AFTER 1 2 9'`, '8'],
    [`'COPY case AFTER 1 8 9'`, '16'],
    [`'PASTE AFTER 1'`, '12'],
    [`'DEFINE x RESET'`, '8'],
    [`'(c) = RANGE_CMD'`, '4'],
    [`'MODEL x'`, '20'],
    [`'ISPEXEC SETMSG MSG(ABCD001)'`, '12'],
    [`'ISPEXEC LMINIT'`, '20'],
    [`'CANCEL'; '(n) = LINENUM .ZL'`, '28'],
  ])('%s gives %s', async ([body, rc]) => {
    expect((await ran(['a', 'b'], `${body}; say rc`)).said).toEqual([rc]);
  });

  it('reads back each mode that it sets', async () => {
    const modes = [
      'CAPS',
      'AUTONUM',
      'AUTOLIST',
      'NOTES',
      'PACK',
      'STATS',
      'PRESERVE',
      'HEX',
      'NULLS',
      'RECOVERY',
      'TABS',
    ];
    const body = modes.map((mode) => `'${mode} = ON'; '(a) = ${mode}'; '${mode} OFF'; '(b) = ${mode}'; say a b`);
    expect((await ran(['a'], body.join('\n'))).said).toEqual(modes.map(() => 'ON OFF'));
  });

  it('puts back the NUMBER and BOUNDS that it was told, changing nothing', async () => {
    const editor = await ran(['a'], `'(m,t) = NUMBER'; '(l,r) = BOUNDS'; 'NUMBER =' m t; 'BOUNDS =' l r; say rc m t`);
    expect(editor.said).toEqual(['0 OFF NOSTD NOCOBOL NODISPL']);
    expect([editor.edit.bounds.right, editor.edit.profile.exists]).toEqual([Infinity, false]);
  });

  it('keeps sequence numbers out of the data', async () => {
    const editor = await ran(
      ['a'],
      `'NUMBER ON STD'; '(w) = DATA_WIDTH'; 'LINE 1 = b'; '(t) = LINE 1'; say w strip(t)`,
    );
    expect([editor.said, editor.texts]).toEqual([['00072 b'], [expect.stringMatching(/^b {71}\d{8}$/)]]);
  });

  it('keeps one width for the whole run', async () => {
    const editor = await ran(['a', 'b'], `do i = 1 to 2; '(t) = LINE' i; t = t'|'; 'LINE' i '= (t)'; end`);
    expect(editor.texts.map(({ length }) => length)).toEqual([81, 81]);
  });

  it('gives 8 for a change that would pass LRECL, and leaves that line', async () => {
    const editor = await withMacros(['abcd', 'a'], {
      DEMO: macro(`'C ALL a xx'; r = rc; '(a,b) = CHANGE_COUNTS'; say r a+0 b+0`),
    });
    await editor.do('> LRECL 4', '> DEMO');
    expect([editor.said, editor.texts]).toEqual([['8 1 1'], ['abcd', 'xx']]);
  });

  it('finds far lines, and wraps on the RFIND after a miss', async () => {
    const where = `'(r) = CURSOR'; say r + 0`;
    const editor = await ran(
      numbered(3000),
      `"F 'line 2999'"; ${where}; 'RFIND'; say rc; 'RFIND'; ${where}; "F 'e 7' PREV"; ${where}`,
    );
    expect([editor.said, editor.cursor]).toEqual([['2999', '4', '2999', '799'], { line: 799, column: 4 }]);
  });

  it('counts and changes over many lines as over few', async () => {
    const body = `'C ALL 1 22'; '(n) = CHANGE_COUNTS'; "X ALL '22'"; '(,x) = EXCLUDE_COUNTS'; say n + 0 x + 0`;
    expect((await ran(numbered(100), body)).said).toEqual(['21 21']);
  });

  it('scrolls with LOCATE, and reports the lines shown', async () => {
    expect((await ran(numbered(200), `'LOCATE 100'; '(a,b) = DISPLAY_LINES'; say a + 0 b + 0`)).said).toEqual([
      '100 140',
    ]);
  });

  it('names the file as a member of its folder', async () => {
    const editor = await ran(['a'], `'(d) = DATASET'; '(m) = MEMBER'; say m sysdsn(translate("'"d"("m")'"))`);
    expect(editor.said).toEqual(['case OK']);
  });

  it('saves at END without asking', async () => {
    const editor = await ran(['a'], `'LINE 1 = b'; 'END'; say rc`);
    expect([editor.said, editor.read(), editor.tabs]).toEqual([['0'], 'b\n', []]);
  });

  it('agrees with a plain array, whatever the order of its changes, and is undone at once', async () => {
    const step = fc.tuple(fc.constantFrom('set', 'after', 'before', 'note', 'delete', 'cursor', 'read'), fc.nat(120));
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 400, size: 'max' }), async (steps) => {
        const model = numbered(100).map((text) => ({ text }));
        const [body, said] = [[`'CURSOR = 1 1'; 'LABEL 50 = .P'`], []];
        const labelled = model[49];
        let cursor = model[0];
        steps.forEach(([kind, at], i) => {
          const [n, line] = [(at % model.length) + 1, model[at % model.length]];
          if (kind === 'set') line.text = `s${i}`;
          if (kind === 'after' || kind === 'before') model.splice(kind === 'after' ? n : n - 1, 0, { text: `s${i}` });
          if (kind === 'delete' && (line === cursor || line === labelled)) return;
          if (kind === 'delete') model.splice(n - 1, 1);
          if (kind === 'cursor') cursor = line;
          if (kind === 'read') said.push(`${line.text} ${model.indexOf(cursor) + 1} ${model.indexOf(labelled) + 1}`);
          const read = `'(t) = LINE ${n}'; '(c) = CURSOR'; '(p) = LINENUM .P'; say strip(t) c + 0 p + 0`;
          const [after, before] = [`'LINE_AFTER ${n} = s${i}'`, `'LINE_BEFORE ${n} = s${i}'`];
          const note = `'LINE_AFTER ${n} = MSGLINE x'`;
          body.push(
            {
              set: `'LINE ${n} = s${i}'`,
              after,
              before,
              note,
              delete: `'DELETE ${n}'`,
              cursor: `'CURSOR = ${n}'`,
              read,
            }[kind],
          );
        });
        const editor = await ran(numbered(100), `${body.join('\n')}\n'LINE_AFTER .ZL = end'; 'RESET'`);
        expect([editor.said, editor.texts]).toEqual([said, [...model.map(({ text }) => text), 'end']]);
        await editor.do('> UNDO');
        expect(editor.texts).toEqual(numbered(100));
      }),
      { numRuns: 25 },
    );
  });
});
