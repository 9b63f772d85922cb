import { expect, test } from 'vitest';
import { says } from './run';

test.each([
  ['.RC and .RS are their own names until a command has run', 'say .rc .rs', '.RC .RS'],
  ['.RC and .RS pass PROCEDURE', "'x'; call f; exit; f: procedure; say .rc .rs rc", '-3 -1 RC'],
  ['.RS is 0 after a command that worked', "'x'; 'NEWSTACK'; say .rc .rs", '0 0'],
  ['.SIGL and .RESULT tell of the latest call', "\ncall f; say .sigl .result '.SIGL'; exit; f: return 4", '2 4 .SIGL'],
  ['a carry in FORMAT can pass the trigger', 'say format(99.999,,2,,2) format(999.96,,1,2,3)', '1.00E+2 1.0E+03'],
  ['a carry below the trigger stays plain', 'say format(99.999,,2,,3) format(99.999,,2,0,2)', '100.00 100.00'],
  ['JUSTIFY puts odd pads in the middle', "say justify('a b c d', 8, '.')", 'a.b..c.d'],
  ['JUSTIFY drops a blank that cutting leaves', "say justify('The blue sky', 9, '+')", 'The++blue'],
  ['ARG takes Normal', "call f 'a'; exit; f: say arg(1, 'n') arg(2, 'o')", 'a 1'],
  ['ERRORTEXT takes a number in any form', 'say errortext(4e1)', 'Incorrect call to routine'],
  ['NUMERIC DIGITS 0 does not exceed FUZZ', 'numeric digits 0', 'error 33.1'],
  [
    'a function’s number raises LOSTDIGITS',
    "signal on lostdigits; say abs(1234567891); exit; lostdigits: say condition('D')",
    '1234567891',
  ],
])('%s', (_, program, output) => {
  expect(says(program)).toBe(output);
});

// Regina 3.6 gives something else for each of these.
test.each([
  ['a power is worked out with extra digits', 'say 2**31 1.1**100', '2.14748365E+9 13780.6123'],
  ['a power loses its trailing zeros', 'say 10**9', '1E+9'],
  ['a function first adds 0 to its number', 'say abs(1e3) max(1234567890123, 1)', '1000 1.23456789E+12'],
  ['TRUNC gives no negative zero', 'say trunc(-0.5) trunc(0.0001, 2)', '0 0.00'],
  ['FORMAT keeps trailing zeros', 'say format(1.50, 1)', '1.50'],
  ['blanks stand only between whole nibbles', "say b2x('11 11')", 'error 40.24'],
  ['a pad alone translates every character', "say translate('abc',,, 'x')", 'xxx'],
  ['C2D heeds the precision', "say c2d('abcd')", 'error 40.35'],
  ['the end of the program is an EXIT', 'call f; say 2; exit; f: say 1', '1'],
])('%s', (_, program, output) => {
  expect(says(program)).toBe(output);
});
