import axe from 'axe-core';
import { expect } from 'vitest';
import type { Driver } from './driver';

/** Checks the topmost dialog, or the whole window when there is none. */
export async function expectNothingSerious({ page }: Driver, where: string) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const found = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const checker = (window as unknown as { axe: typeof axe }).axe;
    const context = document.querySelector('dialog:last-of-type') ?? document;
    const { violations, passes } = await checker.run(context, { preload: false, resultTypes: ['violations'] });
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    return { ran: passes.length > 0, faults: serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`) };
  });
  expect(found, where).toEqual({ ran: true, faults: [] });
}
