import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';

describe('AK, BK and OK', () => {
  it('move a line to several places, and its label to the last', async () => {
    const user = await editing(['a', '-', 'b', 'c']);
    await user.do('@2 .L', '@1 BK || @2 M || @3 AK2 || @4 A');
    expect(user.lines).toEqual(['|-|', '|a|', '|b|', '|-|', '|-|', '|c|', '.L|-|']);
  });

  it('overlay lines that lie apart', async () => {
    const user = await editing(['  ;', 'a', 'b', 'c', 'd']);
    await user.do('@1 M || @2 OOK || @3 OOK || @5 O');
    expect(user.texts).toEqual(['a ;', 'b ;', 'c', 'd ;']);
  });

  it('wait for a last destination', async () => {
    const user = await editing(['-', 'a', 'b']);
    await user.do('@1 C || @2 AK');
    expect([user.texts, user.message.text]).toEqual([
      ['-', 'a', 'b'],
      'AK is waiting for a last destination, without K',
    ]);
    await user.do('@3 A');
    expect(user.texts).toEqual(['-', 'a', '-', 'b', '-']);
  });
});
