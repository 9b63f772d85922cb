import { describe, expect, test, vi } from 'vitest';
import { Lines } from '../../../../shared/text/lines';
import { editing } from '../../../support/editing';

const LINES = Array.from({ length: 6000 }, (_, n) => `a${n} b${n} c${n}`);

describe('one command over very many lines', () => {
  test('J joins them all, and TJ trims at every seam', async () => {
    const user = await editing(LINES.map((text) => ` ${text} `));
    await user.do('@1 TJ/');
    expect(user.texts).toEqual([` ${LINES.join(' ')} `]);
  });

  test.each(['@1 TFF9 || @12005 TFF', '> LINE TF9 .ZF .ZL'])(
    '%s puts the lines that each paragraph gains after it',
    async (step) => {
      const user = await editing(['x', 'y', '', ...LINES, '', ...LINES, 'z']);
      await user.do(step);
      const words = LINES.flatMap((text) => text.split(' '));
      const paragraphs = user.texts.join('\n').split('\n\n');
      expect(paragraphs.map((text) => text.split(/\s/))).toEqual([['x', 'y'], words, [...words, 'z']]);
      expect(user.texts.filter((text) => text.length > 9)).toEqual([]);
    },
  );

  test('COMPARE shows a long difference in its place', async () => {
    const theirs = ['a', ...LINES.slice(0, 100), 'b', 'c', ...LINES.slice(100, 200)];
    const user = await editing(['a', 'b', 'c'], { files: { 'b.txt': theirs } });
    await user.do('> COMPARE b.txt');
    expect(Array.from(user.edit.lines.each(user.edit.buffer.body), ({ text }) => text)).toEqual(theirs);
  });

  test.each(['J/', 'TF20', 'TM200'])(
    'Esc stops %s before it has read them all, with nothing changed',
    async (command) => {
      const user = await editing(LINES);
      const { work } = user.editor.workspace;
      const each = Reflect.get(Lines.prototype, 'each');
      let read = 0;
      const spy = vi.spyOn(Lines.prototype, 'each').mockImplementation(function* (this: Lines, extent) {
        for (const line of each.call(this, extent)) {
          if (++read === 100) work.stop();
          yield line;
        }
      });
      await user.do(`@1 ${command}`).finally(() => spy.mockRestore());
      expect([user.message?.text, user.edit.modified]).toEqual(['Stopped; nothing was changed', false]);
      expect(read).toBeLessThan(LINES.length / 2);
    },
  );
});
