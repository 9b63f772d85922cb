import fc from 'fast-check';
import { expect, test } from 'vitest';
import { says, start } from './run';

test.each([
  ['a fault that is never reached does no harm', "say 1; if 0 then say (; exit\nit's help text\nend; do", '1'],
  ['every not sign works', 'say (1 ¬= 2) (1 ^= 2) (1 /= 1) (1 /== 2) (¬0) (2 > = 1)', '1 1 0 1 1 1'],
  ['a transfer’s end mark is ignored', 'say sourceline()\r\n\x1a', '1'],
  [
    'a numbered first line has every line cut',
    `${'say length(sourceline(1))'.padEnd(72)}00010000\n${'say 2'.padEnd(72)}'odd`,
    '72\n2',
  ],
  ['sequence numbers are ignored', `${'say 1,'.padEnd(72)}00010000\n${'2'.padEnd(72)}00020000`, '1 2'],
  ['a string may run over lines', "say 'a\nb'", 'a b'],
  ['operands are read before a later call changes them', 'a = 1; say a + f() + a; exit; f: a = 10; return 0', '11'],
  [
    'an exposed compound follows its stem',
    'a.1 = 1; call p; say a.1 a.2; exit; p: procedure expose a.1; a. = 7; return',
    '7 A.2',
  ],
  ['01 and 1 are different tails', "a.1 = 'x'; i = '01'; j = '1'; say a.i a.j", 'A.01 x'],
  ['a remainder keeps its zeros', 'say 3.6 // 1.3 (2.40 / 2) (1.5 + 1.5) (-0.25 * 2)', '1.0 1.2 3.0 -0.50'],
  ['zero has no negative power', 'say 0 ** -3', 'error 42.3'],
  ['NOVALUE names the variable', "signal on novalue; i = 2; say a.i; novalue: say condition('D') sigl", 'A.2 1'],
  [
    'LOSTDIGITS gives the operand',
    "signal on lostdigits; say 1234567891 + 0; lostdigits: say condition('D')",
    '1234567891',
  ],
  ['SYNTAX gives the subcode', "signal on syntax; say left(); syntax: say rc condition('E')", '40 40.3'],
  [
    'CALL ON waits for the clause to end',
    "call on notready; say '<'linein('x')'>'; exit; notready: say condition('S'); return",
    '<>\nDELAY',
  ],
  ['FAILURE falls back on ERROR', "signal on error; 'x'; error: say rc condition('C')", '-3 ERROR'],
  ['buffers are counted and dropped', "queue 1; 'MAKEBUF'; queue 2; 'QELEM'; say rc; 'DROPBUF'; pull a; say a", '1\n1'],
  [
    'a stream reads back what was written',
    "call lineout 'f', 'a'; call lineout 'f', 'b'; call lineout 'f'; say lines('f', 'C') linein('f', 2) lines('f')",
    '2 b 0',
  ],
  [
    'DATE takes TSO/E’s separators',
    "say date('S', '24060', 'J', '-') date('J', '2024.02.29', 'S', , '.')",
    '2024-02-29 24060',
  ],
  ['FORMAT carries into the exponent', 'say format(9.996e20, , 2) format(1.5, , , 2, 0)"|"', '1.00E+21 1.5    |'],
  ['a character beyond U+00FF is no byte', "say c2x('€')", 'error 23.1'],
  ['endless recursion is error 11', 'f: return f()', 'error 11.1'],
  ['endless INTERPRET is error 11', "x = 'interpret x'; interpret x", 'error 11.1'],
  ['deep parentheses are error 11', `say ${'('.repeat(50_000)}1${')'.repeat(50_000)}`, 'error 11.1'],
  ['a giant string is error 5', "s = 'x'; do forever; s = s s; end", 'error 5.1'],
  ['a giant stem is error 5', "s = copies('x', 1e7); do i = 1; a.i = s; end", 'error 5.1'],
  ['giant precision is error 33', 'numeric digits 999999999', 'error 33.2'],
])('%s', (_, program, output) => {
  expect(says(program)).toBe(output);
});

test('TRACE I shows each step', () => {
  expect(start('trace i\nx = 1 + f(2)\nexit\nf: trace o; return 3').seen.trace.split('\n').slice(0, 3)).toEqual([
    '     2 *-* x = 1 + f(2)',
    '       >L>   "1"',
    '       >L>   "2"',
  ]);
});

test('the word functions agree with a list of the words, whatever was asked before', () => {
  const phrase = fc.array(fc.constantFrom(' ', ' ', '\t', 'a', 'bc', 'a-rather-long-word')).map((all) => all.join(''));
  fc.assert(
    fc.property(phrase, fc.integer({ min: 1, max: 5 }), fc.nat(3), (string, n, count) => {
      const words = string.match(/\S+/g) ?? [];
      const asked = `word(s, ${n}) space(subword(s, ${n}, ${count})) space(delword(s, ${n}, ${count})) words(s)`;
      const inside = words.slice(n - 1, n - 1 + count);
      const outside = [...words.slice(0, n - 1), ...words.slice(n - 1 + count)];
      const expected = [words[n - 1] ?? '', inside.join(' '), outside.join(' '), words.length];
      expect(says(`s = '${string}'; say ${asked}`)).toBe(expected.join(' '));
    }),
  );
});

test('any run of tokens ends in an exit or a REXX error', () => {
  const token = fc.constantFrom(
    ..."if then else do end select when otherwise ; ; a a. 1 ( ) , = + ' /* : parse with call say".split(' '),
  );
  fc.assert(
    fc.property(fc.array(token), (tokens) => {
      expect(says(tokens.join(' '), { pause: () => 'halt' })).not.toContain('error 48');
    }),
    { numRuns: 1000 },
  );
});
