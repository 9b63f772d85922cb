import { existsSync, readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAutoFile } from '../../../shared/colour/auto-file';
import { AutoGrammar } from '../../../shared/colour/auto-grammar';
import { awkwardLines, expectOrderlyRuns, marked } from './marking';

const grammarOf = (...statements: string[]) => new AutoGrammar(readAutoFile(statements).rules);

function expectColours(statements: string[], ...expected: string[]) {
  const lines = expected.map((line) => line.replace(/‹\w+ |›/g, ''));
  expect(marked(grammarOf(...statements), lines)).toEqual(expected);
}

test('words are cut at blanks and delimiters, and match in any case unless MIXEDCASE', () => {
  const statements = [' delims (,  the usual', 'WORD 11 if  a remark', 'WORD 12 (', 'NUMERIC 6'];
  expectColours(statements, '‹keyword IF›‹function (›if.x ‹number 1.5›,‹number 2› 3a .');
  expectColours([...statements, 'MIXEDCASE YES'], 'IF ‹keyword if›');
});

test('a comment starts anywhere, starts in its column, or has an end on its line', () => {
  expectColours(
    ['COMMENT1 7 REM 0', 'COMMENT2 10 * 3', 'COMMENT9 7 (* *)', 'QUOTED 5'],
    'premium remark ‹comment rem x›',
    '* ‹directive * x›',
    'a‹comment (* b *)›c ‹string "(*"› ‹comment (* open›',
    'closed',
  );
});

test('ESCAPECHR keeps a quote inside its string', () => {
  expectColours(['QUOTED 5', 'ESCAPECHR \\'], "x‹string 'a\\'b'› y");
  expectColours(['QUOTED 5'], "‹string 'a\\'›b");
});

test('EXCLUDE comes before INCLUDE', () => {
  expectColours(
    ['WORD 11 A', 'INCLUDE 1 //', 'INCLUDE 0 !', 'EXCLUDE 3 *'],
    '// ‹keyword A›',
    '//* A',
    ' // A',
    '‹keyword A› !',
  );
});

test('a listed word may hold delimiters, or start like a comment', () => {
  expectColours(
    ['DELIMS &;', 'COMMENT1 7 //* 1', 'WORD 11 &amp;', 'WORD 11 //*MAIN'],
    '‹keyword //*MAIN› a‹keyword &amp;›b',
    '‹comment //*MAINLY›',
  );
});

test('each mistake is named with its line, and obsolete statements are none', () => {
  const lines = [
    '; note',
    'SCHEME 1 RED',
    'WROD 1 A',
    'WORD 15 A',
    'WORD 1',
    'COMMENT1 1 #',
    'MIXEDCASE 1',
    'EXCLUDE X',
  ];
  expect(readAutoFile(lines).mistakes).toEqual([
    'line 3: WROD is not a statement; did you mean WORD?',
    'line 4: WORD needs a scheme number up to 14, not 15',
    'line 5: WORD needs a word',
    'line 6: COMMENT1 needs 0, a column or the string that ends a comment',
    'line 7: MIXEDCASE needs YES or NO',
    'line 8: EXCLUDE needs a column, or 0 for any',
  ]);
});

test('any line is coloured to its end, and capitalising changes nothing but letter case', () => {
  const grammar = grammarOf(
    'DELIMS ()😀-]\\',
    'QUOTED 5',
    'ESCAPECHR \\',
    'COMMENT1 7 /* */',
    'COMMENT2 7 * 7',
    'AUTOCAPS 1 a',
    'AUTOCAPS 1 ß',
    'AUTOCAPS 1 é-a',
  );
  fc.assert(
    fc.property(awkwardLines, (lines) => {
      expectOrderlyRuns(grammar, lines);
      for (const line of lines) expect(grammar.capitalise(line).toLowerCase()).toBe(line.toLowerCase());
    }),
  );
});

const SAMPLES = '../shared/samples/auto';

test.skipIf(!existsSync(SAMPLES))("SPFLite's own AUTO files have no mistakes, and colour their words", () => {
  for (const name of readdirSync(SAMPLES)) {
    const { rules, mistakes } = readAutoFile(readFileSync(`${SAMPLES}/${name}`, 'latin1').split('\n'));
    const grammar = new AutoGrammar(rules);
    const plain = rules.words.filter(({ text }) => grammar.colour(`  ${text}`).runs[0]?.end !== text.length + 2);
    expect([name, mistakes, plain]).toEqual([name, [], []]);
  }
});
