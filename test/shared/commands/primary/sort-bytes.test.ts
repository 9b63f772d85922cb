import { expect, test } from 'vitest';
import { editing } from '../../../support/editing';

const keys = Array.from({ length: 6000 }, (_, i) => `${(i * 7919) % 6007} ${'x'.repeat(i % 23)}`.trimEnd());

test.each([
  ['LF', '\n', []],
  ['CRLF', '\r\n', []],
  ['LF, and one line beyond ASCII', '\n', ['5é']],
  ['CRLF, and a line too long to gather', '\r\n', [`5${'y'.repeat(140_000)}`]],
])('a file of many blocks with %s is sorted, changed, sorted again and saved', async (_, end, others) => {
  const lines = [...keys, ...others];
  const file = await editing(lines.join(end) + end);
  await file.do('> SORT', '> SAVE');
  expect(file.read()).toBe([...lines].sort().join(end) + end);
  await file.do('> CHANGE ALL 1 9', '> SORT', '> SAVE');
  const changed = lines.map((line) => line.replaceAll('1', '9'));
  expect(file.read()).toBe(changed.sort().join(end) + end);
});
