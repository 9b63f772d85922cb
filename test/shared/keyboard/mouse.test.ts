import { describe, expect, it } from 'vitest';
import type { MouseInput } from '../../../shared/keyboard/input';
import { editing } from '../../support/editing';
import { highlighted, numbered, place } from './plays';

const NONE = { shift: false, ctrl: false, alt: false };

/** Row 3 of the screen is line 1, and cell 7 is column 1. */
async function withMouse(lines: string[], keys = {}) {
  const user = await editing(lines, { files: { 'home/keymap.json': JSON.stringify({ version: 1, keys }) } });
  const mouse = (action: MouseInput['action'], row: number, cell: number, more: Partial<MouseInput> = {}) =>
    user.editor.send({ type: 'mouse', action, row, cell, button: 'MouseLeft', modifiers: NONE, ...more });
  return { user, mouse };
}

describe('the mouse', () => {
  it('selects a rectangle by dragging, or by Shift and a click', async () => {
    const { user, mouse } = await withMouse(['abcd', 'efgh']);
    await mouse('press', 4, 9);
    await mouse('drag', 3, 2);
    expect(highlighted(user)).toEqual(['abc', 'efg']);
    await mouse('press', 3, 8);
    await mouse('press', 4, 9, { modifiers: { ...NONE, shift: true } });
    expect(highlighted(user)).toEqual(['bc', 'fg']);
  });

  it('selects a word by a double click, in the text or on the command line', async () => {
    const { user, mouse } = await withMouse(['日本 net-pay']);
    await user.type('FIND this');
    await mouse('double', 3, 13);
    expect(highlighted(user)).toEqual(['net']);
    await mouse('double', 0, 16);
    expect(highlighted(user)).toEqual(['this']);
    await mouse('press', 0, 10);
    await mouse('drag', 0, 12);
    expect(highlighted(user)).toEqual(['FIN']);
  });

  it('scrolls when it is dragged past an edge', async () => {
    const { user, mouse } = await withMouse(numbered(100));
    await mouse('press', 3, 7);
    await mouse('drag', 45, 94);
    expect([user.edit.view.top, user.edit.view.left, user.edit.lastSelected]).toEqual([
      3,
      5,
      { from: 1, to: 44, left: 1, right: 88 },
    ]);
  });

  it('plays what the keymap has for a button', async () => {
    const { user, mouse } = await withMouse(['ab', 'cd'], { MouseRight: '(CopyPaste)', 'Ctrl+MouseLeft': '{R}' });
    await mouse('double', 3, 7);
    await mouse('press', 4, 20, { button: 'MouseRight' });
    await mouse('press', 4, 9, { button: 'MouseRight' });
    await mouse('press', 3, 7, { modifiers: { ...NONE, ctrl: true } });
    expect(user.texts).toEqual(['ab', 'ab', 'cdab']);
  });

  it('stays on the model line in power typing', async () => {
    const { user, mouse } = await withMouse(['abc', 'def']);
    await user.do('> PTYPE .1 .2');
    await mouse('press', 0, 8);
    expect(place(user)).toBe('text 1 2');
  });

  it('takes the cursor along with the wheel', async () => {
    const { user, mouse } = await withMouse(numbered(100));
    await mouse('press', 3, 7);
    await user.editor.send({ type: 'wheel', rows: 10, columns: 4 });
    expect(place(user)).toBe('text 10 5');
  });
});
