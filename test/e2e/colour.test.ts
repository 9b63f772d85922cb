import { expect, test } from 'vitest';
import { SAMPLES } from '../shared/colour/samples';
import { FIRST_CELL, FIRST_ROW, openWindow, type Driver } from './driver';

const textsOf = (window: Driver, token: string) => () => window.page.locator(`[data-token=${token}]`).allTextContents();

test('tokens are drawn in colours of their own, and a comment opener recolours what follows', async () => {
  const window = await openWindow({ 'a.rexx': "   say 'x'\nexit 4\n" });
  await expect.poll(textsOf(window, 'keyword')).toEqual(['say', 'exit']);
  const colours = await window.page
    .locator('.row .text')
    .evaluateAll((boxes) => boxes.map((box) => getComputedStyle(box).color));
  expect(new Set(colours).size).toBe(4);
  await window.click(FIRST_ROW, FIRST_CELL);
  await window.type('/*');
  await expect.poll(textsOf(window, 'comment')).toEqual(["/* say 'x'", 'exit 4']);
});

test("one of Monaco's languages is loaded and painted without a key being pressed", async () => {
  const window = await openWindow({ 'tally.py': SAMPLES['tally.py'] });
  await expect.poll(textsOf(window, 'comment')).toEqual(['# the arguments']);
});
