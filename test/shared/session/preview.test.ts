import { expect, test } from 'vitest';
import { files } from '../../../electron/services/files';
import { editing } from '../../support/editing';

/** An editor whose host hands over the start of large.txt, and notes the screen before it goes on. */
async function opening(fails: boolean) {
  let during: string[] = [];
  const file = await editing('SMALL\n', {
    files: { 'large.txt': 'FIRST\nSECOND\n' },
    host: {
      async readFile(path, onStart) {
        if (!path.endsWith('large.txt')) return files.readFile(path);
        await onStart?.(Buffer.from('FIRST\n'));
        during = file.screen;
        if (fails) throw new Error('The drive has gone');
        return files.readFile(path);
      },
    },
  });
  await file.do('> EDIT large.txt');
  return { file, during };
}

test('the start of a file shows while the rest is read, and then the whole takes its place', async () => {
  const { file, during } = await opening(false);
  expect(during[3]).toBe('000001 FIRST');
  expect(file.screen[4]).toBe('000002 SECOND');
  expect(file.tabs).toEqual(['case.txt', 'large.txt']);
});

test('when the reading fails, the earlier tab is back with the cause', async () => {
  const { file } = await opening(true);
  expect(file.screen[3]).toBe('000001 SMALL');
  expect(file.message?.text).toBe('The drive has gone');
});
