import { describe, expect, it } from 'vitest';
import { batch } from '../../support/batch';
import { editing } from '../../support/editing';
import { scratchFolder, writeFiles } from '../../support/folders';
import { macro, ran, withMacros } from './running';

const HELLO = macro(`'LINE 1 = hello'`);
const RANGE = macro(
  `'PROCESS RANGE' name; '(a) = LINENUM .ZFRANGE'; '(b) = LINENUM .ZLRANGE'; say name a+0 b+0`,
  'MACRO (name) NOPROCESS',
);

describe('finding a macro', () => {
  it.for(['Hello.REX', 'hello', 'HELLO.rexx'])('takes %s', async (name) => {
    const editor = await editing(['a'], { files: { [`home/macros/${name}`]: HELLO } });
    await editor.do('> hello');
    expect(editor.texts).toEqual(['hello']);
  });

  it('looks beside the edited file only if that folder is listed', async () => {
    const editor = await editing(['a'], { files: { 'hello.rexx': HELLO } });
    await editor.do('> HELLO');
    expect(editor.message?.text).toMatch(/^HELLO is not a command/);
    await editor.editor.workspace.storedSettings.change({ macroFolders: `absent; ${editor.folder}` });
    await editor.do('> HELLO');
    expect(editor.texts).toEqual(['hello']);
  });

  it('lets DEFINE and % put a macro before a command, and BUILTIN get past it', async () => {
    const editor = await withMacros(['a'], { SORT: macro(`say 'mine'; 'BUILTIN SORT'`) });
    await editor.do('> SORT', '> %SORT', '> DEFINE SORT MACRO', '> DEFINE ORD ALIAS SORT', '> ORD', '> BUILTIN SORT');
    await editor.do('> DEFINE SORT RESET', '> SORT', '> DEFINE FIND DISABLED', '> F a');
    expect([editor.said, editor.message?.text]).toEqual([['mine', 'mine'], 'FIND is disabled']);
  });

  it('runs IMACRO when a file opens, and opens the file when it fails', async () => {
    const editor = await withMacros(['a'], { HELLO, BAD: 'exit 12' }, { files: { 'b.txt': ['b'], 'c.txt': ['c'] } });
    await editor.do('> IMACRO HELLO', '> EDIT b.txt');
    expect(editor.texts).toEqual(['hello']);
    await editor.do('> IMACRO BAD', '> EDIT c.txt');
    expect([editor.texts, editor.message?.text]).toEqual([['c'], 'IMACRO: BAD ended with code 12']);
  });
});

describe('line commands', () => {
  it('run before a macro that does not say NOPROCESS', async () => {
    const editor = await withMacros(['a', 'b'], { HELLO });
    await editor.do('@1 D || > HELLO');
    expect(editor.texts).toEqual(['hello']);
  });

  it('that the editor does not know can be claimed by PROCESS', async () => {
    const editor = await withMacros(['a', 'b', 'c'], { RANGE });
    await editor.do('@2 Q2 || > RANGE Q');
    expect([editor.said, editor.message]).toEqual([['Q 2 3'], null]);
  });

  it('run the macro of their name, for a count or a block', async () => {
    const editor = await withMacros(['a', 'b', 'c', 'd', 'e'], { ZQ: RANGE });
    await editor.do('@1 D || @2 ZQ2 || @5 zq', '@1 ZQQ');
    expect(editor.message?.text).toBe('ZQQ is waiting for its other end');
    await editor.do('@3 ZQQ');
    expect(editor.said).toEqual(['ZQ 1 2', 'ZQ 4 4', 'ZQ 1 3']);
  });
});

describe('a macro that goes wrong', () => {
  it('names its line and the statement', async () => {
    const editor = await withMacros(['a'], { DEMO: macro(`'INNER'`), INNER: macro(`'LINE 9 = x'`) });
    await editor.do('> DEMO');
    expect(editor.message?.text).toBe('INNER, line 3: There is no line 9 (RC 12 from LINE 9 = x)');
  });

  it('is ended when it calls itself for ever', async () => {
    const editor = await withMacros(['a'], { DEMO: macro(`'DEMO'`) });
    await editor.do('> DEMO');
    expect(editor.message?.text).toMatch(/nested more than 255 deep \(RC 24/);
  });

  it.for([
    'do forever; end',
    'signal on halt; do forever; end; halt: exit',
    `address system '"${process.execPath}" -e "setTimeout(Date, 30000)"'`,
  ])('is stopped by Esc with nothing changed: %s', async (loop) => {
    const pause = () => new Promise<void>((resolve) => setImmediate(resolve));
    const print = () => void setTimeout(() => editor.editor.stop(), 30);
    const editor = await ran(['a'], 'nop', { host: { pause, print } });
    writeFiles(editor.folder, { 'home/macros/SPIN.rexx': macro(`'LINE 1 = b'; 'CAPS ON'; say 'go'; ${loop}`) });
    await editor.do('> SPIN');
    expect([editor.texts, editor.edit.options.caps, editor.message?.text]).toEqual([
      ['a'],
      'OFF',
      'Stopped; nothing was changed',
    ]);
  });

  it('leaves no step of UNDO for its own labels', async () => {
    const editor = await withMacros(['a'], { DEMO: macro(`'LABEL 1 = .P'`) });
    await editor.do('> C a b', '> DEMO', '> UNDO');
    expect(editor.texts).toEqual(['a']);
  });
});

describe("E'name' in CHANGE", () => {
  const WHERE = `parse arg found, tail, line, column; return found || tail || line'.'column`;

  it('gets each match, its operands and its place', async () => {
    const editor = await withMacros(['a a', 'b', 'a'], { WHERE });
    await editor.do(`> CHANGE ALL a E'WHERE @' CS`);
    expect(editor.texts).toEqual(['a@1.1 a@1.3', 'b', 'a@3.1']);
  });

  it('goes on after its own text at RCHANGE', async () => {
    const editor = await withMacros(['a a'], { TWICE: 'return arg(1)arg(1)' });
    await editor.do(`> CHANGE a E'TWICE'`, 'key RCHANGE');
    expect(editor.texts).toEqual(['aa aa']);
  });

  it('changes nothing when the macro fails', async () => {
    const editor = await withMacros(['1', 'x'], { NEXT: 'return arg(1) + 1' });
    await editor.do(`> CHANGE ALL P'=' E'NEXT'`);
    expect([editor.texts, editor.message?.text]).toEqual([['1', 'x'], expect.stringMatching(/^Error 41 running NEXT/)]);
  });
});

describe('what a macro says', () => {
  const ASK = macro(`say 'Name?'; parse pull name; 'LINE 1 = (name)'`);
  const asking = async () => {
    const editor = await editing(['a'], { files: { 'home/macros/ASK.rexx': ASK } });
    await editor.do('> ASK');
    return editor;
  };

  it('shows in a pane, where PULL asks', async () => {
    const editor = await asking();
    await editor.do('keys [Ada](Enter)');
    expect(editor.texts).toEqual(['Ada']);
    expect(editor.screen.map((row) => row.trimEnd())).toEqual(expect.arrayContaining(['Name?', '===> Ada']));
    await editor.do('> SPLITSCR OFF');
    expect(editor.screen.join()).not.toContain('Name?');
  });

  it('is stopped by END at a question', async () => {
    const editor = await asking();
    await editor.do('key END');
    expect([editor.texts, editor.message?.text]).toEqual([['a'], 'Stopped; nothing was changed']);
    expect(editor.editor.workspace.panes.other).toBeUndefined();
  });

  it('keeps only its latest rows, which scroll', async () => {
    const editor = await editing(['a'], { files: { 'home/macros/LOUD.rexx': 'do i = 1 to 33003; say i; end' } });
    await editor.do('> LOUD');
    expect(editor.screen.at(-1)?.trim()).toBe('33003');
    await editor.do('> SWAP', '> TOP');
    expect(Number(editor.screen.at(-1))).toBeGreaterThan(22000);
    expect(Number(editor.screen.at(-1))).toBeLessThan(24000);
    await editor.do('> END');
    expect([editor.tabs, editor.editor.workspace.panes.other]).toEqual([['case.txt'], undefined]);
  });

  it('goes to standard error only when standard output is taken', async () => {
    const folder = scratchFolder();
    writeFiles(folder, { 'a.txt': ['a'], 'home/macros/ASK.rexx': ASK });
    expect(await batch(folder, ['-c', 'ASK', 'a.txt'])).toEqual({ status: 0, stdout: 'Name?\n', stderr: '' });
    expect(await batch(folder, ['-c', 'ASK', '-'], 'a\n')).toEqual({ status: 0, stdout: '\n', stderr: 'Name?\n' });
  });

  it('keeps a profile variable for the next editor', async () => {
    const body = `'ISPEXEC VGET RUNS PROFILE'; runs = runs'+'; 'ISPEXEC VPUT (RUNS) PROFILE'; say runs`;
    const { folder } = await ran(['a'], body);
    const again = await ran(['a'], `${body}; 'ISPEXEC VERASE RUNS'; 'ISPEXEC VGET RUNS'; say rc`, { folder });
    expect(again.said).toEqual(['++', '8']);
  });
});

describe('the examples', () => {
  const sorter = `"${process.execPath}" -p "require('fs').readFileSync(0, 'utf8').trim().toUpperCase()"`;

  it.for<[string, string[], string[], string | undefined]>([
    ['> ONLY b', ['a', 'b'], ['x|a|', '|b|'], 'Lines shown: 1'],
    ['> TRIM', ['a  ', 'b'], ['|a|', '|b|'], 'Lines trimmed: 1'],
    ['> SUMCOL 3 9', ['a 1,000.5', 'b -2', 'c'], ['|a 1,000.5|', '|b -2|', '|c|'], 'Sum: 998.5; numbers: 2'],
    ['> LINEUP =', ['a = 1', 'bcd = 2'], ['|a   = 1|', '|bcd = 2|'], undefined],
    ['> LINEUP pic', ['A PIC X', 'BC PIC 9'], ['|A  PIC X|', '|BC PIC 9|'], undefined],
    ['> LINEUP pic', ['a'], ['|a|'], 'No line has PIC'],
    ['> DUPS 1 1', ['a1', 'b', 'a2'], ['|a1|', 'x|b|', '|a2|'], 'Repeated lines: 2'],
    ['@1 CE', ['ab'], [`|${' '.repeat(39)}ab|`], undefined],
    ['> DSNS', ['//A DD DSN=X.Y,DISP=SHR'], ['|//A DD DSN=X.Y,DISP=SHR|'], 'Data sets named: 1'],
    [`@2 C || > THRU ${sorter}`, ['a', 'b', 'c'], ['|a|', '|B|', '|c|'], undefined],
    [`> C ALL P'###' E'PLUS 10'`, ['005 995'], ['|015 1005|'], "Changed P'###' 2 times in 1 line"],
  ])('%s works', async ([step, content, lines, message]) => {
    const editor = await withMacros(content, {});
    await editor.do(step);
    expect([editor.lines, editor.message?.text]).toEqual([lines, message]);
  });
});
