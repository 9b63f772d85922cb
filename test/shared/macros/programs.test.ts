import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runRexxText } from '../../../shared/macros/run';
import { batch } from '../../support/batch';
import { scratchFolder, writeFiles, type Files } from '../../support/folders';
import { withMacros } from './running';

async function program(text: string, { files = {} as Files, args = [] as string[], input = '' } = {}) {
  const folder = scratchFolder();
  writeFiles(folder, { 'p.rexx': text, ...files });
  const result = await batch(folder, ['--rexx', 'p.rexx', ...args], input);
  return {
    ...result,
    said: result.stdout.split('\n').slice(0, -1),
    bytes: (name: string) => readFileSync(join(folder, name)),
  };
}

const node = (script: string) => `'"${process.execPath}" -e "${script}"'`;

describe('greenbar-batch --rexx', () => {
  it('gives the program its arguments and standard input, and exits with its value', async () => {
    const text = 'say arg(1); do 3; parse pull a; say "<"a">"; end; exit 7';
    const { said, status } = await program(text, { args: ['--dump', '-x'], input: 'é\r\nlast' });
    expect([said, status]).toEqual([['--dump -x', '<é>', '<last>', '<>'], 7]);
  });

  it('reports an error on standard error', async () => {
    const { stdout, stderr, status } = await program('say 1\nsay a + 1');
    expect([stdout, status]).toEqual(['1\n', 256 - 41]);
    expect(stderr).toContain('2 +++ say a + 1\nError 41 running p.rexx, line 2');
  });

  it('finds routines and execs beside the program', async () => {
    const files = { 'twice.rex': 'return 2 * arg(1)', 'inner.rexx': 'queue arg(1); exit 3' };
    expect((await program(`say twice(4); '%INNER a b'; say rc; pull x; say x`, { files })).said).toEqual([
      '8',
      '3',
      'A B',
    ]);
  });

  it('has no editor', async () => {
    expect((await program(`'ISREDIT MACRO'; say rc; 'SUBCOM ISREDIT'; say rc; 'SUBCOM TSO'; say rc`)).said).toEqual([
      '20',
      '1',
      '0',
    ]);
  });

  it('is what RUN uses, on text that is not saved', async () => {
    const editor = await withMacros(['a'], {});
    const message = await runRexxText(editor.editor.shell.context, 'p.rexx', ['say arg(1)', 'exit 2'], 'x y');
    expect([editor.said, message.text]).toEqual([['x y'], 'p.rexx ended with code 2']);
  });
});

describe('TSO', () => {
  const files = { 'lib/one.txt': ['a', 'b', 'c'] };

  it('reads a member into a stem and onto the stack', async () => {
    const text = `"ALLOC F(IN) DA('LIB(ONE)') SHR REUSE"; 'EXECIO 1 DISKR IN (STEM X.'; say x.0 x.1
      'EXECIO 5 DISKR IN (FINIS'; say rc queued(); 'FREE F(IN)'; say rc; 'EXECIO 1 DISKR IN'; say rc`;
    const { said, stderr } = await program(text, { files });
    expect([said, stderr]).toEqual([['1 a', '2 2', '0', '20'], 'EXECIO: The file IN is not allocated\n']);
  });

  it('writes, appends, and closes what the program leaves open', async () => {
    const text = `'ALLOC F(O) DA(out) NEW SPACE(1,1) TRACKS'; queue 'a'; queue ''; 'EXECIO * DISKW O (FINIS'
      'EXECIO 0 DISKW O (FINIS'; 'ALLOC F(O) DA(out) MOD REU'; x.1 = 'b'; 'EXECIO * DISKW O (STEM X.'`;
    expect((await program(text)).bytes('out').toString().split(/\r?\n/)).toEqual(['a', 'b', '']);
  });

  it("writes the files that are left open, though one of them can't be written", async () => {
    const text = `'ALLOC F(A) DA(lib) OLD'; 'ALLOC F(B) DA(out) NEW'; x.1 = 'kept'
      'EXECIO 1 DISKW A (STEM X.'; 'EXECIO 1 DISKW B (STEM X.'`;
    const { status, bytes } = await program(text, { files });
    expect([status === 0, bytes('out').toString().trim()]).toEqual([false, 'kept']);
  });

  it("updates a line, and keeps the file's encoding and line ends", async () => {
    const text = `'ALLOC F(U) DA(old) OLD'; 'EXECIO 1 DISKRU U 2'; pull x; push x; 'EXECIO 1 DISKW U (FINIS'`;
    const { bytes } = await program(text, { files: { old: Buffer.from('caf\xe9\r\nb\r\n', 'latin1') } });
    expect(bytes('old').toString('latin1')).toBe('caf\xe9\r\nB\r\n');
  });

  it('keeps a temporary file until it is freed', async () => {
    const text = `call bpxwdyn 'alloc rtddn(dd)'; push 'x'; 'EXECIO 1 DISKW' dd '(FINIS'; 'EXECIO * DISKR' dd '(STEM L.'; say l.1`;
    expect((await program(text)).said).toEqual(['x']);
  });

  it('describes, lists, renames and deletes data sets', async () => {
    const text = `say sysdsn('lib(one)')','sysdsn('lib(two)')','sysdsn('nope'); say listdsi('lib') sysdsorg listdsi('nope') sysreason
      'RENAME lib(one) (two)'; call outtrap 'o.'; 'LISTDS lib MEMBERS'; call outtrap 'off'; n = o.0; say strip(o.n)
      'DELETE lib(two)'; say rc sysdsn('lib(two)'); x = msg('off'); 'DELETE lib'; say rc x`;
    const { said, stderr } = await program(text, { files });
    expect([...said, stderr]).toEqual([
      'OK,MEMBER NOT FOUND,DATASET NOT FOUND',
      '0 PO 16 0005',
      'two',
      '0 MEMBER NOT FOUND',
      '8 ON',
      '',
    ]);
  });

  it('names what has no meaning here', async () => {
    const { said, stderr } = await program(`'LISTCAT'; say rc; address linkmvs 'X'; say rc; say storage(10)`);
    expect(said).toEqual(['-3', '-3']);
    expect(stderr).toMatch(/LISTCAT: .*LINKMVS.*STORAGE needs z\/OS/s);
  });

  it('agrees with itself about the user', async () => {
    const text = `'ISPEXEC VGET ZUSER'; say (userid() == zuser) (sysvar('sysuid') == zuser) sysvar('SYSENV')`;
    expect((await program(text)).said).toEqual(['1 1 BACK']);
  });
});

describe('ADDRESS SYSTEM', () => {
  const echo = node('process.stdin.pipe(process.stdout)');

  it('gives the exit code, the output and the variables that VALUE set', async () => {
    const text = `call value 'GB', 'x', 'ENVIRONMENT'; address system ${node('console.log(process.env.GB); process.exitCode = 3')}; say rc`;
    expect((await program(text)).said).toEqual(['x', '3']);
  });

  it('connects streams and the stack', async () => {
    const text = `address system ${echo} with input stream 'in' output fifo ''; pull a; pull b; say a b
      address system ${echo} with input stream 'more' output append stream 'out'`;
    const { said, bytes } = await program(text, { files: { in: ['a', 'b'], more: ['c'], out: ['z'] } });
    expect([said, bytes('out').toString()]).toEqual([['A B'], 'z\nc\n']);
  });

  it('is behind BPXWUNIX', async () => {
    expect((await program(`i.0 = 1; i.1 = 'é'; say bpxwunix(${echo}, 'i.', 'o.') o.0 o.1`)).said).toEqual(['0 1 é']);
  });
});

describe('streams', () => {
  it('are read and written by character', async () => {
    const text = `call charout 'f', 'abcdef'; call charout 'f', 'X', 3; call stream 'f', 'C', 'CLOSE'
      say charin('f', 2, 3) chars('f') stream('f', 'C', 'QUERY SIZE'); call charin 'f', , 9; say stream('f')`;
    const { said, bytes } = await program(text);
    expect([said, bytes('f').toString()]).toEqual([['bXd 2 6', 'NOTREADY'], 'abXdef']);
  });

  it('lose no byte of a file that is not UTF-8', async () => {
    const { bytes } = await program(`call lineout 'f', 'b'`, { files: { f: Buffer.from([0xe9, 10]) } });
    expect([...bytes('f')]).toEqual([0xe9, 10, 98, 10]);
  });

  it('are opened, replaced and asked about by STREAM', async () => {
    const text = `say '<'stream('nope', 'C', 'QUERY EXISTS')'>' left(stream('nope', 'C', 'OPEN READ'), 5)
      say stream('f', 'C', 'OPEN WRITE REPLACE'); call lineout 'f', 'new'`;
    const { said, bytes } = await program(text, { files: { f: ['old', 'old'] } });
    expect([said, bytes('f').toString()]).toEqual([['<> ERROR', 'READY:'], 'new\n']);
  });
});

describe('TRACE', () => {
  it.for<[string, string[]]>([
    ['A', ['a = 1', 'here:', "'QSTACK'"]],
    ['C', ["'QSTACK'"]],
    ['L', ['here:']],
    ['O', []],
  ])('%s shows its clauses', async ([setting, clauses]) => {
    const { stderr } = await program(`trace ${setting}\na = 1\nhere:\n'QSTACK'`);
    expect(Array.from(stderr.matchAll(/\*-\* +(.*)/g), ([, clause]) => clause)).toEqual(clauses);
  });

  it('E shows a command that fails, with its code', async () => {
    expect((await program(`trace E\n'ISPEXEC VGET NOPE'`)).stderr).toMatch(/VGET NOPE.*RC\(8\)/s);
  });
});
