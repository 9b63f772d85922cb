import { describe, expect, it } from 'vitest';
import { running } from '../panels/dialog';
import { macro, ran, withMacros } from './running';

describe('ISPEXEC', () => {
  it.for([
    ['CONTROL FOO', 'FOO is not an operand of CONTROL'],
    ['CONTROL DISPLAY RETURN', 'RETURN is not an operand of CONTROL DISPLAY'],
    ['SETMSG MSG(ISRZ000) LOUD', 'LOUD is not an operand of SETMSG'],
  ])('reports a stray operand of %s, and goes on', async ([command, complaint]) => {
    expect((await running(`'${command}'; say rc`)).said).toEqual([`${complaint}, and was passed over`, '0']);
  });

  it('takes the operands that only a 3270 needs without a word', async () => {
    const code = "'CONTROL DISPLAY REFRESH'; 'CONTROL DISPLAY LINE START(1)'; 'CONTROL SPLIT DISABLE'; say rc";
    expect((await running(code)).said).toEqual(['0']);
  });

  it('takes CONTROL ERROR for ERRORS', async () => {
    expect((await running("'CONTROL ERROR RETURN'; 'REMPOP'; say rc")).said).toEqual(['16']);
  });

  it('goes back to the panel that CONTROL DISPLAY SAVE kept', async () => {
    const code = "'DISPLAY PANEL(A)'; 'CONTROL DISPLAY SAVE'; 'DISPLAY PANEL(B)'; 'CONTROL DISPLAY RESTORE'; 'DISPLAY'";
    const p = await running(code, { 'a.pnl': ')BODY\n+First\n)END', 'b.pnl': ')BODY\n+Second\n)END' });
    await p.enter('(Enter)(Enter)');
    expect(p.screen[0]).toBe(' First');
  });

  it("opens a file with EDIT's PROFILE", async () => {
    const macros = {
      DEMO: macro("'ISPEXEC EDIT DATASET(other.txt) PROFILE(cobol) MACRO(INNER)'"),
      INNER: macro("'(p) = PROFILE'; say p"),
    };
    const editor = await withMacros(['a'], macros, { files: { 'other.txt': 'b\n' } });
    await editor.do('> DEMO');
    expect(editor.said).toEqual(['COBOL']);
  });

  it('gives a selected command no argument when it has no operands', async () => {
    expect((await running("'SELECT CMD(%COUNT)'", { 'count.rexx': 'say arg()' })).said).toEqual(['0']);
  });
});

describe('TSO', () => {
  it('traps what a called program says, less the lines to skip', async () => {
    const code = "call outtrap 'o.',,'NOCONCAT',1; address tso '%TALK'; say o.0 o.1 o.2 o.skipped o.skipamt";
    expect((await running(code, { 'talk.rexx': 'do i = 7 to 9; say i; end' })).said).toEqual(['2 8 9 1 1']);
  });

  it("gives LISTDSI's dates as a year and a day", async () => {
    const { said } = await ran(['a'], "call listdsi 'x.txt'; say sysrefdate sysdssms", { files: { 'x.txt': 'x\n' } });
    expect(said).toEqual([expect.stringMatching(/^\d{4}\/\d{3} SEQ$/)]);
  });

  it('refuses STEM without a name', async () => {
    const { said } = await ran(['a'], "address tso; 'ALLOC F(T) DUMMY'; 'EXECIO * DISKR T (STEM'; say rc");
    expect(said).toEqual(['EXECIO: STEM needs the name of a stem', '20']);
  });

  it("says that IMPORT can't load a library that is not built in", async () => {
    const { said } = await running("say import('FSSAPI'); say import('MINE')");
    expect(said).toEqual(['0', expect.stringContaining("IMPORT can't load MINE"), '1']);
  });
});
