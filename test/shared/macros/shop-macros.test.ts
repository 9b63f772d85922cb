// Whole macros of the kinds that a mainframe shop keeps, run through greenbar-batch.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { batch } from '../../support/batch';
import { scratchFolder, writeFiles, type Files } from '../../support/folders';

/** Runs the macro M on a file, after some entries, and gives each line as its kind, if it is not data, and its text. */
async function edited(code: string, lines: string[], entries = ['M'], files: Files = {}) {
  const folder = scratchFolder();
  writeFiles(folder, { 'home/macros/M.rexx': code, 'lib/main.txt': lines, ...files });
  const options = ['--home', join(folder, 'home'), ...entries.flatMap((entry) => ['-c', entry]), '--dump'];
  const { stdout, stderr } = await batch(folder, [...options, 'lib/main.txt']);
  const dump = JSON.parse(stdout);
  return {
    lines: dump.lines.map(
      ({ kind, excluded, text }) => `${excluded ? 'x ' : kind === 'data' ? '' : `${kind} `}${text}`,
    ),
    message: dump.message?.text,
    stderr,
    file: (name: string) => readFileSync(join(folder, name), 'utf8').split(/\r?\n/),
  };
}

test('JCL symbols are resolved in notes', async () => {
  const code = `/* REXX */
    "ISREDIT MACRO"
    Address ISREDIT
    "(STATE) = USER_STATE"
    "RESET SPECIAL"
    "SEEK ' SET ' 3 71 FIRST"
    Do While rc = 0
      "(LN) = LINE .ZCSR"
      Parse Var ln . ' SET ' name '=' text .
      symbol.name = text
      "RFIND"
    End
    "SEEK 'DSN=&&' FIRST"
    Do n = 0 While rc = 0
      "(ROW,COL) = CURSOR"; "(LN) = LINE &ROW"
      Parse Var ln 'DSN=&' name '.' rest ','
      dsn = symbol.name || rest
      "LINE_AFTER &ROW = NOTELINE <"col + 4" (DSN)>"
      "RFIND"
    End
    "USER_STATE = (STATE)"
    zedsmsg = n 'resolved'; zedlmsg = ''
    Address ISPEXEC "SETMSG MSG(ISRZ000)"
    Exit 1`;
  const jcl = ['//  SET HLQ=PROD', '//A DD DSN=&HLQ..PAY,DISP=SHR'];
  const { lines, message } = await edited(code, jcl, ['M', 'M']);
  expect([lines, message]).toEqual([[...jcl, 'note            PROD.PAY'], '1 resolved']);
});

test('copybooks are shown under their COPY statements', async () => {
  const code = `/* REXX */
    ADDRESS ISREDIT; 'MACRO'
    '(DSN) = DATASET'
    X = MSG('OFF')
    "FIND ' COPY ' 7 72 FIRST"
    DO WHILE RC = 0
      '(REC) = LINE .ZCSR'; 'LABEL .ZCSR = .HERE'
      PARSE UPPER VAR REC 7 FLAG 8 . 'COPY' MEM . 73
      MEM = STRIP(MEM, 'T', '.')
      STATUS = SYSDSN("'"DSN"("MEM")'")
      SELECT
        WHEN FLAG = '*' THEN NOP
        WHEN STATUS ¬= 'OK' THEN 'LINE_AFTER .HERE = MSGLINE (STATUS)'
        OTHERWISE
          ADDRESS TSO "ALLOC FI(CPY) DA('"DSN"("MEM")') SHR REU"
          ADDRESS TSO 'EXECIO * DISKR CPY (STEM L. FINIS)'
          ADDRESS TSO 'FREE FI(CPY)'
          DO I = L.0 TO 1 BY -1
            T = L.I; 'LINE_AFTER .HERE = INFOLINE (T)'
          END
      END
      "FIND ' COPY ' 7 72"
    END`;
  const cobol = ['       COPY CUST.', '      * COPY CUST.', '       COPY NONE.'];
  const { lines } = await edited(code, cobol, ['M'], { 'lib/cust.cpy': ['01 A.', '05 B.'] });
  expect(lines).toEqual([cobol[0], 'info 01 A.', 'info 05 B.', cobol[1], cobol[2], 'message MEMBER NOT FOUND']);
});

test('a block is commented out, and copied to a destination', async () => {
  const code = `/* REXX */
    address isredit
    'MACRO NOPROCESS'
    'ISPEXEC CONTROL ERRORS RETURN'
    'PROCESS DEST RANGE Q'
    if rc > 0 then exit 12
    '(FIRST) = LINENUM .ZFRANGE'; '(LAST) = LINENUM .ZLRANGE'
    do n = last to first by -1
      'LINE_AFTER .ZDEST = LINE' n
      'LINE' n '= LINE + <7 *>'
    end`;
  const cobol = ['       A', '       B', '       C'];
  const { lines } = await edited(code, cobol, [
    '(Home)(NewLine)(NewLine)[QQ](NewLine)[QQ](NewLine)[A](Home)[M](Enter)',
  ]);
  expect(lines).toEqual(['      *A', '      *B', '       C', '       A', '       B']);
});

test('records are sorted, their duplicates dropped, and their totals written out', async () => {
  const code = `/* REXX */
    address isredit 'MACRO (FROM TO)'
    address isredit
    'EXCLUDE ALL "*" 1'; 'DELETE ALL X'
    'SORT &FROM &TO A'
    '(N) = LINENUM .ZL'; total = 0
    do i = n to 1 by -1
      '(THIS) = LINE' i
      if i > 1 then '(ABOVE) = LINE' i - 1; else above = ''
      if this == above then 'DELETE' i; else total = total + word(this, 2)
    end
    queue 'TOTAL' format(total, 4, 2)
    address tso
    'ALLOC F(OUT) DA(TOTALS) NEW CATALOG SPACE(1,1) TRACKS RECFM(F B) LRECL(80) DSORG(PS)'
    'EXECIO' queued() 'DISKW OUT (FINIS'; 'FREE F(OUT)'`;
  const { lines, file } = await edited(code, ['* Head', '1X 0.5', 'AB 1.25', 'ab 3', 'AB 1.25'], ['M 1 2']);
  expect([lines, file('lib/TOTALS')[0]]).toEqual([['ab 3', 'AB 1.25', '1X 0.5'], 'TOTAL    4.75']);
});

test('a macro is run on every member of a library', async () => {
  const code = `/* REXX */
    address isredit 'MACRO (WORK)'
    address isredit '(DSN) = DATASET'; address isredit '(SELF) = MEMBER'
    call outtrap 'LIST.'; "LISTDS '"dsn"' MEMBERS"; call outtrap 'OFF'
    do i = 1 to list.0 until list.i = '--MEMBERS--'; end
    do i = i + 1 to list.0
      member = strip(list.i)
      if member \\= self then address ispexec "EDIT DATASET('"dsn"("member")') MACRO("work")"
    end
    address isredit "LINE 1 = 'done'"`;
  const files = {
    'home/macros/FIX.rexx': `address isredit; 'MACRO'; "CHANGE ALL TEST PROD"; 'END'`,
    'lib/one.jcl': ['TEST.A'],
    'lib/two.jcl': ['B.test'],
  };
  const { lines, file } = await edited(code, ['main'], ['M FIX'], files);
  expect([lines, file('lib/one.jcl')[0], file('lib/two.jcl')[0]]).toEqual([['done'], 'PROD.A', 'B.PROD']);
});

test('only the lines around each hit are shown', async () => {
  const code = `/* REXX */
    'ISREDIT MACRO (WHAT)'
    'ISREDIT EXCLUDE ALL'; 'ISREDIT (LAST) = LINENUM .ZLAST'
    'ISREDIT CURSOR = 1 0'
    do forever
      'ISREDIT SEEK' what
      if rc <> 0 then leave
      'ISREDIT (ROW) = LINENUM .ZCSR'
      do r = max(1, row - 1) to min(last, row + 1); 'ISREDIT XSTATUS' r '= NX'; end
    end
    'ISREDIT LOCATE 0'`;
  expect((await edited(code, ['a', 'b', 'c d', 'e', 'f'], ["M 'C D'"])).lines).toEqual(['x a', 'b', 'c d', 'e', 'x f']);
});
