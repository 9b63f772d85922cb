import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jobStatements, withCredentials } from '../../../shared/jobs/deck/credentials';

const sign = (cards: string[]) => withCredentials(cards, { user: 'u', password: 'p' }, (card) => `Line ${card + 1}`);
const ADDED = '//         USER=U,PASSWORD=P';
const account = (length: number) => `//A JOB (${'1'.repeat(length - 10)})`;

test.each<[string, string[], string[]]>([
  ['is short', ['//A JOB 1'], ['//A JOB 1,', ADDED]],
  ['has no operands', ['//A JOB'], ['//A JOB USER=U,PASSWORD=P']],
  ['is continued', ['//A JOB 1,', '//* c', '// CLASS=A'], ['//A JOB 1,', '//* c', '// CLASS=A,', ADDED]],
  ['has a comment', ['//A JOB 1 USER=X note'], ['//A JOB 1, USER=X note', ADDED]],
  ['has a comment in the way', [`${account(66)} note`], [`${account(66)},`, ADDED]],
  [
    'has a comment that goes on',
    [`${'//A JOB 1   note'.padEnd(71)}X`, '//  more'],
    ['//A JOB 1,  note', ADDED, '//* more'],
  ],
  ['has sequence numbers', [`${'//A JOB 1'.padEnd(72)}00000100`], [`${'//A JOB 1,'.padEnd(72)}00000100`, ADDED]],
  ['ends in column 70', [account(70)], [`${account(70)},`, ADDED]],
  [
    'ends in column 71',
    [`${account(56)},MSGLEVEL=(1,1) 00000100`],
    [`${`${account(56)},`.padEnd(72)}00000100`, '//         MSGLEVEL=(1,1),', ADDED],
  ],
  ["has 'USER=X' as its programmer", ["//A JOB 1,'USER=X'"], ["//A JOB 1,'USER=X',", ADDED]],
  ['has USER=', ['//A JOB 1,', '// USER=X'], ['//A JOB 1,', '// USER=X']],
  [
    'is in-stream data',
    ['//D DD DATA', '//A JOB 1', '/*', '//B JOB 1'],
    ['//D DD DATA', '//A JOB 1', '/*', '//B JOB 1,', ADDED],
  ],
])('a JOB statement that %s', (_, cards, signed) => expect(sign(cards)).toEqual(signed));

test.each([
  [account(71), 'Line 1: the JOB statement leaves no room'],
  ['//A JOB 1,', 'Line 1: the JOB statement is not complete'],
])('%s is refused', (card, text) => expect(() => sign([card])).toThrow(text));

test('the statement keeps its operands and gains the two keywords', () => {
  const operands = (cards: string[]) => jobStatements(cards)[0]!.parameters.map(({ text }) => text);
  fc.assert(
    fc.property(fc.integer({ min: 11, max: 57 }), fc.constantFrom('', ' x', '   a comment'), (length, comment) => {
      const card = `${`${account(length)},'A, B',PRTY=1${comment}`.slice(0, 71).padEnd(72)}00000100`;
      expect(operands(sign([card]))).toEqual([...operands([card]), 'USER=U', 'PASSWORD=P']);
    }),
  );
});
