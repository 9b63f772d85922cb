import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Grammar } from '../../../shared/colour/grammar';
import { OWN_LANGUAGES } from '../../../shared/colour/languages/table';
import { awkwardLines, expectOrderlyRuns, marked } from './marking';
import { card, SAMPLES } from './samples';

const grammarOf = (name: string, head: string[] = []) =>
  OWN_LANGUAGES.find(({ names }) => names[0] === name)!.grammar(head) as Grammar;

/** The lines are given with the tokens that they should get. */
function expectColours(name: string, ...expected: string[]) {
  const lines = expected.map((line) => line.replace(/‹\w+ |›/g, ''));
  expect(marked(grammarOf(name, lines), lines)).toEqual(expected);
}

const blanks = (count: number) => ' '.repeat(count);

describe('COBOL', () => {
  test('columns 1 to 6 and 73 on are not code, and column 7 is the indicator', () => {
    expectColours(
      'COBOL',
      `‹sequence MOVE01› ‹keyword MOVE› A-TO-B${blanks(54)}‹sequence MOVE›`,
      "‹sequence 000200›‹comment * don't MOVE›",
      '‹sequence 000300›‹directive D›    ‹keyword DISPLAY› ‹number 1.5›.',
      '‹sequence 000400›‹invalid X›',
      '‹sequence 000500› ‹label 100-MAIN›. ‹comment *> note›',
    );
  });

  test('a column is a character, however many units it has', () => {
    const [line] = marked(grammarOf('COBOL'), [`       '${'😀'.repeat(64)}SEQ`]);
    expect(line).toBe(`‹sequence       › ‹string '${'😀'.repeat(64)}›‹sequence SEQ›`);
  });

  test('a continued literal stops at column 72 and opens again', () => {
    expectColours(
      'COBOL',
      `‹sequence 000100› ‹string 'A${blanks(63)}›‹sequence ID›`,
      "‹sequence 000200›‹directive -›  ‹string 'B'›.",
    );
  });

  test('a picture is one piece, even on the next line, and its last period ends the entry', () => {
    expectColours(
      'COBOL',
      '‹sequence 000100› ‹number 05› A ‹keyword PIC› ‹keyword IS› ‹type $$,9(3).99-›.',
      '‹sequence 000200› ‹number 05› B ‹keyword PICTURE›',
      '‹sequence 000300›     ‹type 999› ‹type COMP-3› ‹keyword VALUE› ‹number ZERO›.',
    );
  });

  test('EXEC SQL is SQL as far as END-EXEC', () => {
    expectColours(
      'COBOL',
      '‹sequence 000100›     ‹directive EXEC› ‹directive SQL› ‹keyword FETCH› MOVE',
      '‹sequence 000200›     ‹keyword INTO› ‹variable :WS-A› ‹directive END-EXEC› ‹keyword MOVE› FETCH',
    );
  });

  test('the text after AUTHOR is a remark until area A is used', () => {
    expectColours(
      'COBOL',
      "‹sequence 000100› ‹keyword SECURITY.›‹comment  IT'S›",
      '‹sequence 000200›     ‹comment NOT FOR ALL›',
      '‹sequence 000300› ‹keyword DATA› ‹keyword DIVISION›.',
    );
  });

  test('free format is told by a directive or by the text', () => {
    expectColours('COBOL', '‹directive >>SOURCE FORMAT IS FREE›', `‹keyword move›${blanks(80)}‹keyword to› x`);
    expectColours('COBOL', '‹keyword identification› ‹keyword division›.', '‹comment *> note›');
  });
});

describe('JCL', () => {
  test('a statement has a name, an operation, operands and a comment', () => {
    expectColours(
      'JCL',
      '//‹label DD› ‹keyword DD› ‹type DSN›=‹variable &HLQ.›.NEW,‹type DISP›=‹keyword SHR›,  ‹comment UNIT=X›',
      '‹comment //* between›',
      "//   ‹type PARM›=‹string 'A ''B ›‹variable &C›‹string '›",
      '//   ‹invalid UNIT=X›',
    );
  });

  test('a string goes on after column 71, and a mark in 72 continues a comment', () => {
    expectColours(
      'JCL',
      `// ‹keyword EXEC› ‹type PARM›=‹string 'A${blanks(56)}›‹sequence  00000100›`,
      `//${blanks(13)}‹string B'› ‹comment why${blanks(50)}›‹directive X›`,
      '// ‹comment DD and more›',
    );
  });

  test('the next statement ends DD *, but only a delimiter ends DD DATA', () => {
    expectColours(
      'JCL',
      '//‹label A› ‹keyword DD› *',
      '‹data  DD›',
      '//‹label B› ‹keyword DD› ‹keyword DATA›',
      '‹data //C DD›',
      '‹directive /*›',
      '//‹label C› ‹keyword DD›',
    );
  });

  test('DLM replaces the delimiter, from a continuation too', () => {
    expectColours(
      'JCL',
      '//‹label A› ‹keyword DD› ‹keyword DATA›,',
      "//  ‹type DLM›=‹string '##'›",
      '‹data /*›',
      '‹data //B DD›',
      '‹directive ##›',
      '‹directive /*ROUTE› PRINT LOCAL',
    );
  });

  test('a condition has blanks in it, and runs to THEN', () => {
    expectColours(
      'JCL',
      '// ‹keyword IF› S1.‹type RC› > ‹number 4› |',
      '//  ‹type ABEND› ‹keyword THEN› ‹comment bad›',
    );
  });
});

test('REXX comments nest, and a word is a keyword only in its place', () => {
  expectColours(
    'REXX',
    '‹comment /* a /* b */›',
    "‹comment say */› ‹keyword say› to ‹string '/*'› ‹function left›(end, ‹number 2›)",
    '‹label top›: end = ‹number 1›; ‹keyword do› i = ‹number 1› ‹keyword to› n',
    "‹keyword if› x ‹keyword then› ‹keyword call› ‹function top› ‹string 'F0'x›",
  );
});

describe('HLASM', () => {
  test("a blank ends the operands, and the quote of L'X opens no string", () => {
    expectColours(
      'HLASM',
      "‹label GO› ‹keyword MVC› A(‹type L'›B),=‹type C›‹string 'X Y'› ‹comment it's moved›",
      ' ‹directive AIF› (‹variable &N› EQ ‹number 1›)‹label .END› ‹comment done›',
      '‹comment .* note›',
    );
  });

  test('a mark in column 72 continues the operands in column 16', () => {
    expectColours(
      'HLASM',
      ` ‹keyword DCB› ‹type A›=B,${blanks(62)}‹directive X›‹sequence 00000100›`,
      `${blanks(15)}‹type C›=D ‹comment last›`,
      ' ‹keyword BR› ‹number 14›',
    );
  });
});

test('PL/I has comments over lines, no reserved words, and embedded SQL', () => {
  expectColours(
    'PLI',
    ' ‹label P›: ‹keyword PROC›; ‹comment /* a /*›',
    "‹comment  */› ‹keyword DCL› X ‹type BIT›(‹number 1›); PAGE = ‹string '1'B›;",
    ' ‹directive EXEC SQL› ‹keyword COMMIT›',
    ' ‹keyword WORK›; WORK',
  );
});

test('SQL has the procedure language, and strings over lines', () => {
  expectColours(
    'SQL',
    '‹label L1›: ‹keyword LOOP› ‹keyword SET› T.ORDER = ‹function MAX›("IF") ‹comment -- it\'s›',
    "‹keyword SIGNAL› ‹string 'a›",
    "‹string b'› ‹type INTEGER›",
  );
});

test('a sequence number on an 80-column record is not REXX', () => {
  expect(marked(grammarOf('REXX'), [card('nop', '00000100')])).toEqual([
    `‹keyword nop›${blanks(69)}‹sequence 00000100›`,
  ]);
});

test("RAKF's fields are cut by column, and a wrong value shows", () => {
  expectColours('RAKFUSER', '‹label OPER1›    ‹type OPERS›   ‹directive *›‹string SECRET›   ‹invalid X›');
  expectColours(
    'RAKFPROF',
    `‹label FACILITY›A${blanks(43)}‹type STCGROUP›‹keyword ALTER›`,
    `‹label DATASET› A${blanks(51)}‹invalid WRITE›`,
  );
});

describe('the first lines tell the language', () => {
  const recognised = (text: string) =>
    OWN_LANGUAGES.find((language) => language.recognises?.(text.trimEnd().split('\n')))?.names[0];

  test('of each sample', () => {
    const expected = ['COBOL', 'JCL', 'REXX', 'HLASM', 'PLI', 'SQL', 'RAKFUSER', 'RAKFPROF', undefined, undefined];
    expect(Object.values(SAMPLES).map(recognised)).toEqual(expected);
  });

  test.each(['* milk\n* eggs', 'Select a file from the list', '// a note', '/* C */\nint main() {}', 'ALPHA    BETA'])(
    'but take %j for none',
    (text) => expect(recognised(text)).toBeUndefined(),
  );
});

test.each(OWN_LANGUAGES.map(({ names }) => names[0]!))(
  '%s gets to the end of any line, with its runs in order',
  (name) => {
    const cards = awkwardLines.map((lines) => lines.flatMap((line) => [line, `//${line}`, `       ${line}`]));
    fc.assert(fc.property(cards, (lines) => expectOrderlyRuns(grammarOf(name, lines), lines)));
  },
);
