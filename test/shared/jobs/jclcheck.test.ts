import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkJcl } from '../../../shared/jobs/check/jcl';
import { editing } from '../../support/editing';
import { submitting } from './submitting';

const check = (cards: string[], options = {}) =>
  checkJcl(cards, { mustBeJob: false, mvs38: false, ...options }, () => undefined);

const JOB = '//J JOB 1';
const STEP = '//S0 EXEC PGM=A';
/** The card with `end` as its last characters in this column. */
const endingIn = (column: number, start: string, end: string) => start.padEnd(column - end.length, 'X') + end;

/** The card that is at fault has a > before it. A deck that names no JOB follows JOB and STEP. */
const MISTAKES: [cards: string[], text: string][] = [
  [['>// JOB 1', STEP], 'error: A JOB statement needs a name'],
  [['>//J JOB 1'], 'error: The job has no EXEC'],
  [[`>${STEP}`, JOB, STEP], 'error: A job must start with its JOB'],
  [['>//1STEP EXEC PGM=A'], 'error: The name 1STEP must be 1 to 8'],
  [['>//LONGSTEP1 EXEC PGM=A'], 'error: The name LONGSTEP1'],
  [['>// S1 EXEC PGM=A'], 'error: A name must start in column 3'],
  [['>//S1 EXCE PGM=A', '//IN DD DUMMY'], 'error: EXCE is not a JCL operation; did you mean EXEC?'],
  [['>//S1EXEC PGM=A'], 'error: No operation follows'],
  [['>//S1 exec PGM=A'], 'error: exec must be in upper case'],
  [['>//S1 EXEC pgm=a'], 'error: pgm=a has lower case'],
  [[`>${'//A DD'.padEnd(59)}DSN=X,DISP=SHR`], 'error: The operands run past column 71'],
  [[`>${'//A DD DUMMY'.padEnd(80)}X`], 'error: It has 81 characters'],
  [['>//A DD DSN=X,', '//B DD DUMMY'], 'error: The operands end in a comma'],
  [['>//A DD DSN=X,', '//  DD DUMMY'], 'error: The operands end in a comma'],
  [['//A DD DSN=X,', `>${'//'.padEnd(16)}DISP=SHR`], 'error: A continuation must start in columns 4 to 16, not 17'],
  [['//A DD DSN=X', '>//  DISP=SHR,', '//  UNIT=SYSDA'], 'error: This continues a statement'],
  [['//A DD DSN=&SYSUID..X', '>//  DISP=SHR'], 'error: This continues'],
  [['>//A DD DSN=X DISP=SHR'], 'warning: A blank ends the operands'],
  [[">//S1 EXEC PGM=A,PARM='A", '//A DD DUMMY'], 'error: A quoted string is not closed'],
  [[endingIn(71, "//S1 EXEC PGM=A,PARM='", 'X'), ">//   B'"], 'error: A quoted string must go on in column 16'],
  [['>//A DD DISP=(NEW,CATLG'], 'error: DISP=(NEW,CATLG lacks a closing parenthesis'],
  [['>//J JOB CLASS=A,(123)', STEP], 'error: (123) has no keyword'],
  [[`>//J JOB 1,'${'N'.repeat(21)}'`, STEP], "error: The programmer's name has 21"],
  [[`>//J JOB (${'A'.repeat(50)},`, `// ${'A'.repeat(50)},`, `// ${'A'.repeat(42)})`, STEP], 'information has 144'],
  [['//A DD DISP=SHR,', '>// DISP=OLD'], 'error: DISP is given twice'],
  [['>//A DD DSN=A,DSNAME=B'], 'error: DSNAME is given twice'],
  [['>//A DD DSIP=SHR'], 'warning: DSIP is not a keyword of DD; did you mean DISP?'],
  [['>//S1 EXEC PARM=X'], 'error: EXEC must begin with'],
  [[`>//S1 EXEC PGM=A,PARM=(${'A'.repeat(40)},`, `// ${'A'.repeat(60)})`], 'error: PARM has 101 characters'],
  [[...Array.from({ length: 254 }, () => '// EXEC PGM=A'), '>// EXEC PGM=A'], 'error: A job has 255 steps'],
  [['>//A DD DSN=A..B'], 'error: A..B has an empty qualifier'],
  [['>//A DD DSN=A.1B'], 'error: The qualifier 1B'],
  [[`>//A DD DSN=${'ABCDEFGH.'.repeat(5)}A`], 'error: The data set name has 46'],
  [['>//A DD DSN=A(MEMBER123)'], 'error: (MEMBER123) is neither'],
  [['>//A DD DISP=(CATLG)'], "error: DISP's status"],
  [['>//A DD DISP=(NEW,PASS,PASS)'], "error: DISP's abnormal disposition"],
  [['>//A DD SYSOUT=A,DISP=SHR'], "error: DISP can't go with SYSOUT"],
  [['>//S1 EXEC PGM=A,COND=(4,XX)'], "error: COND's operator"],
  [['>//S1 EXEC PGM=A,COND=((4096,LT),EVEN)'], "error: COND's code"],
  [['>//S1 EXEC PGM=A,COND=(4,LT,NONE)'], 'error: No earlier step is named NONE'],
  [['>//A DD DSN=*.LATER.OUT', '//LATER EXEC PGM=A'], 'error: The step LATER comes later'],
  [[JOB, '>//IN DD DUMMY', STEP], 'error: DD IN comes before any EXEC'],
  [['>// DD DUMMY'], 'error: A DD without a name'],
  [['>// ELSE'], 'error: ELSE has no IF'],
  [['>// IF RC=0 THEN'], 'error: IF has no ENDIF'],
  [['>// IF RC=0', '// ENDIF'], 'error: IF has no THEN'],
  [['>//P PROC', '//S1 EXEC PGM=A'], 'error: PROC has no PEND'],
  [['>// PEND'], 'error: PEND has no PROC'],
  [[`>${STEP}`], 'warning: An earlier step is also named S0'],
  [['//A DD DUMMY', '>//A DD DUMMY'], 'warning: This step already has a DD named A'],
  [['>  COPY', '  MORE'], 'warning: Data with no DD *'],
  [['>', '//A DD DUMMY'], 'warning: A blank line with no DD *'],
  [['//', '>//S1 EXEC PGM=A', '//A DD DUMMY'], 'warning: A bare // has ended the job'],
  [['>//A DD DATA,DLM=$$', '//BAD'], 'warning: No line starts with $$'],
];

test.each(MISTAKES.map(([cards, text]) => [text, cards] as const))('"%s" is the one finding', async (text, own) => {
  const cards = own.some((card) => card.includes(' JOB ')) ? own : [JOB, STEP, ...own];
  const findings = await check(cards.map((card) => card.replace(/^>/, '')));
  expect(findings.map(({ card, severity, text: said }) => [card, `${severity}: ${said}`])).toEqual([
    [cards.findIndex((card) => card.startsWith('>')), expect.stringContaining(text)],
  ]);
});

test('a blank after a comma is reported as a lost operand and a missing continuation', async () => {
  const findings = await check([JOB, STEP, '//A DD DSN=X, DISP=SHR']);
  expect(findings.map(({ card, severity }) => `${card} ${severity}`)).toEqual(['2 error', '2 warning']);
});

const PRODUCTION = `//PAYNIGHT JOB (4410,'B-12',,),'O''HARA, NIGHT RUN',CLASS=P,  run it
//* a comment inside a statement
//             MSGLEVEL=(1,1),NOTIFY=&SYSUID,COND=((8,LT),(4,EQ))
/*JOBPARM SYSAFF=*,LINES=99
/*ROUTE PRINT RMT4
//*MAIN CLASS=NIGHT
//LIBS     JCLLIB ORDER=(PAY.PROCLIB,
//         'PAY.COMMON')
//         EXPORT SYMLIST=*
//         SET HLQ=PAY,EMPTY=,TEXT='it''s (open'
//REPORT   OUTPUT DEFAULT=YES,DEST=LOCAL,TITLE='Night run'
//JOBLIB   DD DISP=SHR,DSN=PAY.LOAD
//         DD DISP=SHR,DSN=PAY.LOAD-2
// START CLEANUP,M=1
//SORTIT   PROC IN=,OUT='DUMMY,'
//SORT     EXEC PGM=SORT,COND=(0,NE,EXTRACT)
//SORTIN   DD DSN=&IN,DISP=(&STATUS,KEEP)
//SORTOUT  DD &OUT.DCB=*.SORTIN
//         PEND           that's all
${endingIn(71, "//EXTRACT  EXEC PGM=PAY010,PARM='lower case, and (", 'X')}
//             THE REST',REGION=0M
${'//OUT      DD DSN=&&TEMP,DISP=(,PASS),'.padEnd(71)}X
//            SPACE=(CYL,(5,5),RLSE),DCB=(PAY.MODEL,RECFM=FB)
${'//GDG      DD DSN=PAY.DAILY(+1),DISP=(NEW,CATLG,DELETE)  a comment'.padEnd(71)}X
//            that goes on, isn't=JCL
${endingIn(71, '//FULL     DD DUMMY,SUBSYS=(', '),')}X
//            LRECL=80
//OLD      DD SYSOUT=*            DSN=PAY.OLD,DISP=SHR
//USS      DD PATH='/u/pay/a b.txt',PATHOPTS=(OWRONLY,OCREAT)
//DAY      DD DSN=PAY.D%%ODATE.%%.X,DISP=SHR
%%SET %%A = 1
#JI,ID=1
//*%OPC SCAN
//SYSIN    DD *,SYMBOLS=(JCLONLY,LOG)
 SELECT 'lower

//DECK     DD DATA
//bad JOB CARD,
/*
//DECK2    DD DATA,DLM='@@'
/*
//1BAD DD
@@
//CHECK    IF (EXTRACT.RC <= 4 &
//            ¬EXTRACT.ABEND) THEN  go on
//CALL     EXEC SORTIT,IN=PAY.X,PARM.SORT='A',COND.SORT=(4,LT,INNER),
//            ANYTHING=GOES
//SORT.SORTIN DD DSN=*.EXTRACT.OUT,DISP=(OLD,DELETE)
//         DD
//         DD DISP=SHR,DSN=PAY.LIB(MEM#1)
//         ELSE  it's bad
//CALL     EXEC PROC=SORTIT
//         ENDIF
//         INCLUDE MEMBER=STEPS
//         DD DUMMY
//LAST     EXEC PGM=*.CALL.SORT.SORTOUT,COND=((0,NE,HIDDEN),EVEN)
//V        DD VOL=(,RETAIN,REF=*.EXTRACT.GDG),OUTPUT=*.REPORT
//
//SECOND   JOB ,'X'
// IF(RC=0)THEN
//S EXEC PGM=A,COND=ONLY
// ENDIF
`.split('\n');

describe('no false alarm', () => {
  test('on production JCL', async () => expect(await check(PRODUCTION, { mustBeJob: true })).toEqual([]));

  test('with sequence numbers', async () => {
    const numbered = PRODUCTION.map((card, i) => card.padEnd(72) + String(i * 100).padStart(8, '0'));
    expect(await check(numbered)).toEqual([]);
  });

  test.each([
    ['a cataloged procedure', ['//P PROC A=1', '//S EXEC PGM=A,COND=(0,NE,OUTER)']],
    ['an INCLUDE group', ['// DD DISP=SHR,DSN=A', '//X DD DUMMY', '// SET A=B']],
    ['a job for another node', [JOB, '// XMIT DEST=FAR,DLM=AA', '//bad', 'AA']],
    ['a job group', ['//G JOBGROUP', '//A GJOB', '// AFTER NAME=B', '//G ENDGROUP', JOB, STEP]],
    ["JES3's data set", [JOB, '//*DATASET DDNAME=A', 'data', '//*ENDDATASET', STEP]],
    ["a scheduler's alternatives", [JOB, '//* %%IF %%DAY EQ 1', STEP, '//* %%ELSE', STEP, '//* %%ENDIF']],
    ['a SYSOUT that stands twice', [JOB, STEP, '//OUT DD SYSOUT=*', '//OUT DD SYSOUT=*']],
    ['a short string that goes on further right', [JOB, "//S EXEC PGM=A,PARM='A,", `${'//'.padEnd(30)}B'`]],
    ["source after a procedure's call", [JOB, '//S EXEC ASMFCL', 'MAIN CSECT', '/*']],
    ['a variable that is a whole card', [JOB, '//%%CARD', STEP]],
  ])('on %s', async (_, cards) => expect(await check(cards)).toEqual([]));

  const sample = '../shared/reference/batch-processing.txt';
  test.skipIf(!existsSync(sample))('on the sample of a course', async () => {
    const cards = readFileSync(sample, 'utf8').match(/(?<=^\d{6} )\/\/.*/gm)!;
    expect([cards.length > 8, await check(cards.slice(0, 9))]).toEqual([true, []]);
  });
});

test('any cards are checked to their end, and each finding is on one of them', async () => {
  const word = fc.constantFrom(...PRODUCTION.join(' ').split(/\b/), ' ', '//', "'", ',');
  const card = fc.oneof(
    fc.constantFrom(...PRODUCTION),
    fc.array(word).map((words) => `//${words.join('')}`),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(card, { minLength: 1 }), async (cards) =>
      (await check(cards)).every((finding) => finding.card >= 0 && finding.card < cards.length),
    ),
  );
});

describe('JCLCHECK', () => {
  test('puts each message under its line, changes no data, and takes them away when they are mended', async () => {
    const editor = await editing([JOB, '//S1 EXCE PGM=A', '#INCLUDE dd'], { files: { dd: ['//A DD DSIP=SHR'] } });
    await editor.do('> JCLCHECK', '> JCLCHECK');
    expect(editor.screen.slice(4, 8)).toEqual([
      '000002 //S1 EXCE PGM=A',
      '==MSG> Error: EXCE is not a JCL operation; did you mean EXEC?',
      '000003 #INCLUDE dd',
      '==MSG> Warning: Line 1 of dd: DSIP is not a keyword of DD; did you mean DISP?',
    ]);
    expect([editor.edit.modified, editor.message?.text]).toEqual([
      false,
      expect.stringMatching(/^1 error and 1 warning/),
    ]);
    await editor.do('> CHANGE EXCE EXEC FIRST; DELETE .3 ALL; JCLCHECK');
    expect([editor.texts.length, editor.message?.text]).toEqual([2, 'No mistakes found in the JCL']);
  });

  test("knows what the profile's MVS 3.8 target lacks", async () => {
    const editor = await submitting([JOB, '// SET A=B', STEP], {
      type: 'command',
      command: 'true',
      mvs38: true,
      host: undefined,
    });
    await editor.do('> JCLCHECK');
    expect(editor.texts[2]).toBe('Error: MVS 3.8 has no SET');
  });

  test('turns down a file that is no JCL', async () => {
    const editor = await editing(['plain']);
    await editor.do('> JCLCHECK');
    expect(editor.message?.text).toContain('this is not JCL');
  });

  test("checks RAKF's profiles by column", async () => {
    const entry = (resource: string, group: string, access: string) =>
      `DATASET ${resource.padEnd(44)}${group.padEnd(8)}${access}`;
    const editor = await editing([
      '* comment',
      entry('*', '', 'READ'),
      entry('*', 'STCGROUP', 'ALTER'),
      entry('A.*', 'ADMIN', 'CONTROL'),
      entry('B', '', 'WRITE'),
      entry('B', '', 'NONE'),
      entry('1', '', 'NONE'),
      entry('C', '', 'NONE'),
    ]);
    await editor.do('> JCLCHECK');
    expect(editor.texts.map((text) => (text.startsWith('DATASET') ? '' : text)).slice(3)).toEqual([
      '',
      'Error: A.* needs an entry with a blank group, for everyone else',
      '',
      'Error: The access in column 61 is NONE, READ, UPDATE or ALTER, not WRITE',
      '',
      'Error: An earlier entry has the same class, resource and group',
      '',
      '',
      expect.stringMatching(/^Warning: This sorts before/),
    ]);
  });

  test("checks RAKF's users, with or without passwords, and quotes none", async () => {
    const users = ['HMVS01   ADMIN   *CUL8TR   Y', 'HMVS02   USER              N', 'HMVS03            SECRET789X'];
    const editor = await editing(users);
    await editor.do('> JCLCHECK USERS');
    expect(editor.texts.slice(3)).toEqual([
      'Error: Columns 10-17 must hold a group, from column 10',
      'Error: Column 27 must be blank',
      'Error: Column 28, operations authority, must be Y or N',
    ]);
  });
});
