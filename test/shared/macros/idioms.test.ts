import { describe, expect, it } from 'vitest';
import { macro, ran, withMacros } from './running';

describe('habits of z/OS macros', () => {
  it.for<[string, string, string[]]>([
    [
      'a variable may have blanks in its parentheses',
      `v = 'x'; 'LINE 1 = ( V )'; '(V) = LINE 1'; say rc strip(v)`,
      ['0 x'],
    ],
    [
      'VERSION and LEVEL are read back',
      `'VERSION = 2'; 'LEVEL 7'; '(V) = VERSION'; '(L) = LEVEL'; say v l`,
      ['002 007'],
    ],
    [
      'a name after & ends at a letter that no variable has',
      `b = 'x'; "LINE 1 = '&é &bé'"; '(T) = LINE 1'; say strip(t)`,
      ['&é xé'],
    ],
    [
      '* is the second string of the latest CHANGE',
      `do 2; 'CHANGE zz 1'; 'CHANGE zz 2'; end; 'CHANGE zz 1'; 'CHANGE one * FIRST'; '(T) = LINE 1'; say strip(t)`,
      ['1'],
    ],
    [
      'MACRO_MSG hands over the messages',
      `'MACRO_MSG = ON'; 'FIND one ALL'; say zedilmsg; 'FIND two'; say zedismsg; 'CURSOR = 1 1'; say '['zedilmsg']'; 'CUT 1 2'; say zedilmsg > ''`,
      ['Found one 3 times', 'two not found', '[]', '1'],
    ],
    ['without MACRO_MSG there are none', `'FIND one ALL'; say symbol('zedilmsg')`, ['LIT']],
    ['a version is at most 99', `'VERSION 100'; say rc`, ['12']],
    ['TABS takes a tab character', `'TABS OFF'; 'TABS * ALL'; '(T) = TABS'; say rc t`, ['0 ON']],
    ['the level of TSO/E can be compared', `say sysvar('SYSTSOE') >= 2040`, ['1']],
    [
      'a SEEK loop ends on RC 4',
      `'CURSOR = 1 0'; do forever; 'SEEK one'; if rc ¬= 0 then leave; '(L,C) = CURSOR'; say l + 0 c + 0; end`,
      ['1 1', '2 3', '2 7'],
    ],
  ])('%s', async ([, body, said]) => {
    expect((await ran(['one', 'a one one'], body)).said).toEqual(said);
  });

  it('PROFILE 0 shows no profile lines', async () => {
    expect((await ran(['a'], `'PROFILE 0'`)).lines).toEqual(['|a|']);
  });

  it('a called macro leaves only the labels that it set for its caller', async () => {
    const editor = await withMacros(['a', 'b'], {
      OUTER: macro(`'INNER'; '(N) = LINENUM .OWN'; say rc; '(N) = LINENUM .LEFT'; say rc n + 0`),
      INNER: macro(`'LABEL 1 = .OWN'; 'LABEL 2 = .LEFT 1'`),
    });
    await editor.do('> OUTER');
    expect([editor.said, editor.lines]).toEqual([
      ['8', '0 2'],
      ['|a|', '|b|'],
    ]);
  });

  it('runs a Latin-1 macro with stray bytes in a comment', async () => {
    const text = `/* rexx \x00\x81\xff\x85 */\n'isredit macro'\nif 1 \xac= 2 then "isredit x all p'\xac'"\n`;
    const editor = await withMacros(['a', ''], {}, { files: { 'home/macros/odd': Buffer.from(text, 'latin1') } });
    await editor.do('> ODD');
    expect(editor.lines).toEqual(['x|a|', '||']);
  });
});

describe('the editor after a macro that', () => {
  it('opens its own file with itself for ever', async () => {
    const editor = await withMacros(['a'], {
      AGAIN: macro(`'LINE 1 = z'; 'ISPEXEC EDIT DATASET(case.txt) MACRO(AGAIN)'`),
      PLAIN: macro(`'LINE 1 = b'`),
    });
    await editor.do('> AGAIN');
    expect(editor.message?.text).toMatch(/^AGAIN, line 3: Macros are nested more than 255 deep \(RC 24/);
    await editor.do('> UNDO');
    expect(editor.texts).toEqual(['a']);
    await editor.do('> PLAIN');
    expect(editor.texts).toEqual(['b']);
  });

  it('opens another file, and goes on changing its own', async () => {
    const editor = await ran(['a', 'b'], `'LINE 1 = y'; 'EDIT other.txt'; 'LINE 2 = z'`, {
      files: { 'other.txt': ['o'] },
    });
    expect(editor.texts).toEqual(['o']);
    await editor.do('> END');
    expect(editor.texts).toEqual(['y', 'z']);
    await editor.do('> UNDO');
    expect(editor.texts).toEqual(['a', 'b']);
  });

  async function stopped(body: string) {
    const pause = () => new Promise<void>((resolve) => setImmediate(resolve));
    const print = () => void setTimeout(() => editor.editor.stop(), 10);
    const macros = { LOOP: macro(`${body}; say; do forever; end`) };
    const editor = await withMacros(['a'], macros, { host: { pause, print }, files: { 'other.txt': ['o'] } });
    await editor.do('> EDIT other.txt', '> EDIT case.txt', '> LOOP');
    return editor;
  }

  it('saves, and is then stopped, knows that the text differs from the file', async () => {
    const editor = await stopped(`'LINE 1 = z'; 'SAVE'`);
    expect([editor.texts, editor.read().trim(), editor.edit.modified]).toEqual([['a'], 'z', true]);
  });

  it('ends its tab, and is then stopped, has saved it', async () => {
    const editor = await stopped(`'LINE 1 = z'; 'LABEL 1 = .A'; 'END'`);
    expect([editor.tabs, editor.texts, editor.read().trim()]).toEqual([['other.txt'], ['o'], 'z']);
  });

  it('changes another file through a macro can undo that there', async () => {
    const editor = await withMacros(
      ['a'],
      { OUTER: macro(`'ISPEXEC EDIT DATASET(other.txt) MACRO(MARK)'`), MARK: macro(`'LINE 1 = marked'`) },
      { files: { 'other.txt': ['o'] } },
    );
    await editor.do('> OUTER');
    expect(editor.texts).toEqual(['marked']);
    await editor.do('> UNDO');
    expect(editor.texts).toEqual(['o']);
  });
});
