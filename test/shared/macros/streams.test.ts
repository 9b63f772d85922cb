import { expect, test, vi } from 'vitest';
import { macro, ran, withMacros } from './running';

test('a stream that grows by a line for each line of the file is not written each time', async () => {
  const body = `do n = 1 to 30; '(t) = LINE' n; 'LINE' n '= x'; 'ISPEXEC VPUT (t)'; call lineout 'out.txt', same(t); end`;
  const writeFile = vi.fn();
  const editor = await withMacros(
    Array(30).fill('a'),
    { DEMO: macro(body), SAME: 'return strip(arg(1))' },
    { host: { writeFile } },
  );
  await editor.do('> DEMO');
  const written = writeFile.mock.calls.filter(([path]) => path.endsWith('out.txt'));
  expect(written.map(([, parts]) => Buffer.concat(parts).toString())).toEqual(['', 'a\n'.repeat(30)]);
});

test.for([
  ['COPY', `'COPY out.txt AFTER 1'; '(t) = LINE 2'; say strip(t)`, 'new'],
  ['EXECIO', `address tso; 'ALLOC F(I) DA(out.txt) SHR'; 'EXECIO 1 DISKR I (STEM t.'; say t.1`, 'new'],
  ['a called macro', `'INNER'`, 'new'],
  ['LISTDSI', `call listdsi 'out.txt'; say sysused`, '1'],
])('%s sees what a stream that is still open was given', async ([, body, said]) => {
  const files = { 'home/macros/INNER.rexx': "say linein('out.txt')" };
  expect((await ran(['a'], `call lineout 'out.txt', 'new'; ${body}`, { files })).said).toEqual([said]);
});
