import { rexxError } from '../errors';
import { isMark } from './clauses';
import type { Cursor } from './cursor';
import { parseExpression } from './expressions';
import type { Repetition } from './tree';

const TESTS = ['WHILE', 'UNTIL'];
const KEYWORDS = ['TO', 'BY', 'FOR', ...TESTS];

/** What follows DO; undefined for a plain group. */
export function parseRepetition(cursor: Cursor): Repetition | undefined {
  if (cursor.done) return undefined;
  let control: Repetition['control'];
  const bounds: Repetition['bounds'][number][] = [];
  if (cursor.peek()?.kind === 'symbol' && isMark(cursor.peek(1), '=')) {
    const name = cursor.variableName();
    cursor.next();
    control = { name, start: parseExpression(cursor, KEYWORDS) };
    for (let keyword; (keyword = cursor.takeKeyword('TO', 'BY', 'FOR'));) {
      if (bounds.map((bound): string => bound.keyword).includes(keyword)) throw rexxError(27, 1, keyword);
      bounds.push({ keyword, value: parseExpression(cursor, KEYWORDS) });
    }
  } else if (cursor.takeKeyword('FOREVER')) {
    if (!cursor.done && !cursor.atKeyword(TESTS)) throw rexxError(25, 16, TESTS.join(' '), cursor.found);
  } else if (!cursor.atKeyword(TESTS)) bounds.push({ keyword: 'COUNT', value: parseExpression(cursor, KEYWORDS) });
  const whileTest = cursor.takeKeyword('WHILE') && parseExpression(cursor, TESTS);
  const untilTest = whileTest ? undefined : cursor.takeKeyword('UNTIL') && parseExpression(cursor, TESTS);
  if (!cursor.done) throw rexxError(27, 1, cursor.found);
  return { kind: 'repetition', control, bounds, whileTest, untilTest };
}
