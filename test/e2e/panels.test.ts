import { expect, test } from 'vitest';
import { openWindow } from './driver';

const PANEL = `)ATTR
 ! TYPE(TEXT) COLOR(PINK) HILITE(REVERSE)
 $ TYPE(INPUT) INTENS(NON)
)BODY
%Sign on!Test+system
+Password$secret  +
)PROC
 &key = .PFKEY
)END`;
const MACRO = "address ispexec 'DISPLAY PANEL(ASK)'; zedlmsg = key secret; address ispexec 'SETMSG MSG(ISRZ000)'";

test('a panel has its colours, keeps a password off the page, and takes a key that the keymap lacks', async () => {
  const window = await openWindow({ 'a.txt': 'one\n', 'home/macros/ASK.rexx': MACRO, 'home/macros/ASK.pnl': PANEL });
  await window.command('ASK');
  await expect.poll(async () => (await window.rows())[0]).toBe(' Sign on Test system');
  const [reversed, plain] = await Promise.all(
    ['Test', 'system'].map((text) =>
      window.page.locator('.row > span', { hasText: text }).evaluate((span) => {
        const { color, backgroundColor } = getComputedStyle(span);
        return { color, backgroundColor };
      }),
    ),
  );
  expect(reversed?.backgroundColor).not.toBe(plain?.backgroundColor);
  expect(reversed?.color).not.toBe(plain?.color);

  await window.type('sesame');
  expect(await window.page.content()).not.toMatch(/sesame/i);
  await window.press('F4');
  await expect.poll(async () => (await window.rows())[1]).toMatch(/PF04 SESAME$/);
});
