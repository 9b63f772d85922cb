import { expect, test } from 'vitest';
import { openWindow } from './driver';

test('F3 closes a dialog, and the editor gets back the caret without which it takes no text', async () => {
  const window = await openWindow({ 'a.txt': 'ours\n' });
  const dialog = window.page.getByRole('dialog');
  for (const [command, text] of Object.entries({ HELP: 'p', OPTIONS: 'legend' })) {
    await window.command(command);
    const words = dialog.locator(text).first();
    await words.dblclick({ position: { x: 10, y: 8 } });
    // Not Playwright's keys: each of them focuses the page afresh, which brings the caret back by itself.
    await window.app.evaluate(({ BrowserWindow }) => {
      for (const type of ['keyDown', 'keyUp'])
        BrowserWindow.getAllWindows()[0].webContents.sendInputEvent({ type, keyCode: 'F3' });
    });
    await window.page.locator('dialog').waitFor({ state: 'detached' });
    expect(await window.page.evaluate(() => [document.activeElement.nodeName, getSelection().type])).toEqual([
      'TEXTAREA',
      'Caret',
    ]);
  }
});

test('a fault in drawing is told of until the screen can be drawn again', async () => {
  const window = await openWindow({ 'a.txt': 'ours\n' });
  const fault = window.page.getByText("The screen can't be drawn");
  await window.page.evaluate(() =>
    Object.defineProperty(document, 'title', {
      configurable: true,
      get() {
        throw new TypeError('no title');
      },
    }),
  );
  await window.page.keyboard.type('x');
  expect(await fault.textContent()).toContain('Internal error: no title');
  await window.page.evaluate(() => delete document.title);
  await window.page.keyboard.type('y');
  await fault.waitFor({ state: 'detached' });
});
