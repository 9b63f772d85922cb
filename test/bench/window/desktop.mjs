// Starts Electron programs for the parts that need a window.

import { join } from 'node:path';
import { bundleWindow } from '../../../build/bundle.mjs';
import { hasDisplay, startVirtualDisplay } from '../../../build/display.mjs';
import { prepareElectron } from '../../../build/electron.mjs';
import { TIME_LIMIT_MS } from '../measure.mjs';

/** Gives `use` what starts Greenbar in the folder. The last of `args` is the program's own folder. */
export async function onDesktop(folder, use) {
  await bundleWindow();
  const { program, args } = prepareElectron();
  const display = hasDisplay() ? undefined : await startVirtualDisplay();
  const { ELECTRON_RUN_AS_NODE: _, ...inherited } = process.env;
  const env = { ...inherited, ...(display && { DISPLAY: display.name }), GREENBAR_HOME: join(folder, 'home') };
  try {
    await use({ program, args, cwd: folder, env });
  } finally {
    display?.stop();
  }
}

let windows = 0;

/** Opens a file in a window with a home of its own, and gives `use` the page and a function that runs a command. */
export async function inWindow({ program, args, cwd, env }, file, use) {
  // Imported late: on a fresh clone this module is loaded before the packages are installed.
  const { _electron } = await import('playwright-core');
  const own = { ...env, GREENBAR_HOME: `${env.GREENBAR_HOME}${++windows}` };
  const app = await _electron.launch({ executablePath: program, args: [...args, file], cwd, env: own });
  // A page that has stopped answering would hold some of Playwright's calls for ever.
  const watchdog = setTimeout(() => app.process().kill('SIGKILL'), TIME_LIMIT_MS);
  try {
    const page = await app.firstWindow();
    page.setDefaultTimeout(TIME_LIMIT_MS);
    await page.getByRole('tab', { name: file }).waitFor();
    return await use(page, (text, answer) => command(page, text, answer));
  } finally {
    // Not close(), which would ask about unsaved tabs.
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.destroy()).catch(() => {});
    await app.close();
    clearTimeout(watchdog);
  }
}

/** Waits until the page shows the answer, which must not be on the screen before. */
async function command(page, text, answer) {
  await page.keyboard.press('Home');
  await page.keyboard.insertText(text);
  await page.keyboard.press('Enter');
  await page.waitForFunction((wanted) => document.body.textContent.includes(wanted), answer, {
    polling: 50,
  });
}
