import { expect, it, vi } from 'vitest';
import { editing } from '../../support/editing';

it('lays the screen out afresh when the window is resized under a question', async () => {
  let answer;
  const user = await editing(['a'], { host: { ask: () => new Promise((resolve) => (answer = resolve)) } });
  const ending = user.do('> CHANGE a b', '> END');
  await vi.waitFor(() => expect(answer).toBeDefined());
  const painted: number[][] = [];
  user.editor.onChange(() => painted.push([user.screen.length, user.screen[2].length]));
  void user.editor.send({ type: 'resize', rows: 10, columns: 50 });
  expect(painted).toEqual([[10, 50]]);
  answer('Keep editing');
  await ending;
});

it('reports a fault in painting, and goes on taking keys', async () => {
  const user = await editing(['a']);
  const later = vi.fn();
  user.editor.onChange(() => {
    throw new TypeError('no brush');
  });
  user.editor.onChange(later);
  await user.do('> CHANGE a b', '> SAVE');
  expect([user.read(), user.message?.text]).toEqual(['b\n', 'Internal error: no brush']);
  expect(later).toHaveBeenCalledTimes(2);
});
