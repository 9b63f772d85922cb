// Each short cut of the interpreter, against the general way to the same answer.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { text } from '../../../shared/rexx/values';
import { says } from './run';

type Sum = string | readonly [Sum, string, Sum];

const EDGES = '0 -0 0.00 1 -1 .5 5. 0.000001 0.0000001 999999999 99999999.9 999999999999999 1e2 007 - .'.split(' ');
const amount = fc.oneof(
  fc.stringMatching(/^-?\d{1,3}(\.\d{1,2})?$/),
  fc.stringMatching(/^-?[1248]0{0,2}(\.(5|25|50|125))?$/),
  fc.stringMatching(/^-?[09]{0,4}\d{1,6}(\.0{0,3}\d{1,4})?$/),
  fc.stringMatching(/^-?\d{7,16}(\.\d)?$/),
  fc.constantFrom(...EDGES),
);
const operator = fc.constantFrom('+', '-', '*', '/', '+', '-', '*', '/', '%', '//', '=', '<');
const over = (operand: fc.Arbitrary<Sum>): fc.Arbitrary<Sum> =>
  fc.oneof(fc.tuple(operand, operator, operand), fc.tuple(operand, fc.constant('**'), fc.constantFrom('0', '2', '5')));
const sum = over(fc.oneof(amount, over(fc.oneof(amount, over(amount)))));

/** A number with a blank before it means the same, and no short cut takes it. */
function spelled(it: Sum, before: string): string {
  if (typeof it === 'string') return `'${it}'`;
  return `((${before}${spelled(it[0], before)}) ${it[1]} (${before}${spelled(it[2], before)}))`;
}

test('arithmetic in doubles gives what decimal arithmetic gives, and the same conditions', () => {
  const digits = fc.oneof(fc.constant(9), fc.integer({ min: 1, max: 20 }));
  const trap = fc.constantFrom('', 'signal on lostdigits', 'trace r', 'numeric form engineering');
  fc.assert(
    fc.property(sum, digits, trap, (it, precision, setting) => {
      const result = (before: string) =>
        says(`numeric digits ${precision}; ${setting}; say ${spelled(it, before)}; exit; lostdigits: say 'lost'`);
      expect(result('')).toBe(result("' '||"));
    }),
    { numRuns: 1500 },
  );
});

test('a loop steps by a decimal as repeated addition does', () => {
  fc.assert(
    fc.property(amount, amount, (from, by) => {
      const counted = says(`do i = '${from}' by '${by}' for 4; say i; end`);
      const added = says(`i = +' ${from}'; by = +' ${by}'; do 4; say i; i = (' 'i) + (' 'by); end`);
      expect(counted.replace(/41\.\d/, '41')).toBe(added.replace(/41\.\d/, '41'));
    }),
  );
});

test('a whole number is spelled as JavaScript spells it', () => {
  const number = fc.oneof(fc.maxSafeInteger(), fc.integer({ min: -2000, max: 2_000_000 }), fc.constant(-0));
  fc.assert(fc.property(number, (it) => text(it) === `${it}`));
});

test('the word functions do not depend on what was asked before', () => {
  const string = fc.stringMatching(/^[ab \t]{0,12}$/);
  const question = fc.tuple(fc.nat(1), fc.integer({ min: 1, max: 7 }), fc.nat(3));
  fc.assert(
    fc.property(fc.tuple(string, string), fc.array(question, { minLength: 1 }), (strings, questions) => {
      const program = questions.map(([which, n, count]) => {
        const s = `'${strings[which]}'`;
        return `say word(${s},${n})'|'wordindex(${s},${n})'|'subword(${s},${n},${count})'|'delword(${s},${n},${count})'|'space(${s})'|'words(${s})`;
      });
      const answers = questions.map(([which, n, count]) => {
        const s = strings[which]!;
        const words = Array.from(s.matchAll(/\S+/g));
        const [first, last] = [words[n - 1], words.slice(n - 1, n - 1 + count).at(-1)];
        const start = (i: number) => words[i]?.index ?? s.length;
        const subword = last ? s.slice(start(n - 1), last.index + last[0].length) : '';
        const deleted = s.slice(0, start(n - 1)) + s.slice(start(n - 1 + count));
        return [first?.[0], first ? first.index + 1 : 0, subword, deleted, words.join(' '), words.length].join('|');
      });
      expect(says(program.join('\n'))).toBe(answers.join('\n'));
    }),
  );
});
