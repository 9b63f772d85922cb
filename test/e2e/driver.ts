import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { _electron, type ElectronApplication, type Page } from 'playwright-core';
import { expect, inject, onTestFinished } from 'vitest';
import { removeFolder } from '../support/folders';

/** The screen row of line 1 when the file is at its top, and the cell of column 1. */
export const FIRST_ROW = 3;
export const FIRST_CELL = 7;

type Files = Record<string, string | Uint8Array>;

/** The command that starts Greenbar in a folder, with `home/` there as its home. */
export function greenbarIn(folder: string, own: string[] = [], switches: string[] = []) {
  const { program, args, variables } = inject('electron');
  const { ELECTRON_RUN_AS_NODE: _, ...inherited } = process.env;
  const env = { ...inherited, ...variables, GREENBAR_HOME: join(folder, 'home') };
  return { program, args: [...switches, ...args, ...own], cwd: folder, env };
}

/**
 * Opens the real window on new files, in a folder and with a home of its own. It is closed when the test ends, and
 * the test fails if the page has reported an error. `earlier` is the folder of another window, to start again there.
 * Files under `home/` are written but not opened.
 */
export async function openWindow(files: Files, switches: string[] = [], earlier?: string) {
  const names = Object.keys(files).filter((name) => !name.startsWith('home/'));
  const window = await startWindow(names, { files, switches, earlier });
  await window.page
    .getByRole('tab', { name: names.at(-1) })
    .first()
    .waitFor();
  return window;
}

const SHUT_DOWN_MS = 10_000;

/** Clears up after a test. How the program ends by itself is tested apart, so one that lingers here is killed. */
async function shutDown(app: ElectronApplication, pid: number) {
  const ended = app
    // Not close(), which would ask about unsaved tabs.
    .evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.destroy())
    .catch(() => {})
    .then(() => app.close())
    .then(() => true);
  if (await Promise.race([ended, setTimeout(SHUT_DOWN_MS, false, { ref: false })])) return;
  console.warn(`The program had not ended after ${SHUT_DOWN_MS} ms, and is killed.`);
  // Playwright gives it a process group of its own, except on Windows.
  process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
}

interface Start {
  files?: Files;
  switches?: string[];
  earlier?: string;
  variables?: Record<string, string>;
}

/** As `openWindow`, with any command line. It does not wait for a tab. */
export async function startWindow(own: string[], { files = {}, switches, earlier, variables }: Start = {}) {
  const folder = earlier ?? realpathSync(mkdtempSync(join(tmpdir(), 'greenbar-window-')));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const { program, args, cwd, env } = greenbarIn(folder, own, switches);
  const app = await _electron.launch({ executablePath: program, args, cwd, env: { ...env, ...variables } });
  const { pid } = app.process();
  const errors: string[] = [];
  onTestFinished(async () => {
    await shutDown(app, pid);
    await removeFolder(folder);
    expect(errors).toEqual([]);
  });

  const page = await app.firstWindow();
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return new Driver(app, page, folder);
}

/** What a user does and sees. The window draws a frame later, so read it through `expect.poll`. */
export class Driver {
  constructor(
    readonly app: ElectronApplication,
    readonly page: Page,
    readonly folder: string,
  ) {}

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text: string) {
    return this.page.keyboard.type(text);
  }

  async command(text: string) {
    await this.press('Home');
    await this.type(text);
    await this.press('Enter');
  }

  /** The middle of a cell, in the page's pixels. */
  async pointAt(row: number, cell: number): Promise<[number, number]> {
    return this.page.locator('.cells').evaluate(
      (cells, at) => {
        const { left, top } = cells.getBoundingClientRect();
        const size = (name: string) => parseFloat(getComputedStyle(cells).getPropertyValue(name));
        return [left + (at.cell + 0.5) * size('--cell-width'), top + (at.row + 0.5) * size('--cell-height')];
      },
      { row, cell },
    );
  }

  async click(row: number, cell: number, clickCount = 1) {
    await this.page.mouse.click(...(await this.pointAt(row, cell)), { clickCount });
  }

  async drag(row: number, fromCell: number, toCell: number) {
    await this.page.mouse.move(...(await this.pointAt(row, fromCell)));
    await this.page.mouse.down();
    await this.page.mouse.move(...(await this.pointAt(row, toCell)), { steps: 3 });
    await this.page.mouse.up();
  }

  readonly rows = async () => (await this.page.locator('.row').allTextContents()).map((row) => row.trimEnd());

  /** The text of a row, after its line-command area. */
  readonly text = (row: number) => async () => (await this.rows())[row]?.slice(FIRST_CELL);

  readonly selection = async () => (await this.page.locator('.selected').allTextContents()).join('');

  readonly title = () => this.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getTitle());

  readonly clipboard = () => this.app.evaluate(({ clipboard }) => clipboard.readText());

  readonly file = (name: string) => () => readFileSync(join(this.folder, name), 'utf8');

  readonly tabs = () => this.page.getByRole('tab').allTextContents();

  /** Does something that ends the program, and waits for the end. */
  async ending(act: () => Promise<unknown>) {
    await Promise.all([this.app.waitForEvent('close'), act().catch(() => {})]);
  }

  /** Closes the window, which must have nothing to ask, and starts again in the same folder and home. */
  async restart(own: string[] = []) {
    await this.ending(() => this.close());
    const window = await startWindow(own, { earlier: this.folder });
    await window.page.getByRole('tab').first().waitFor();
    return window;
  }

  /** As the window's close button does. */
  close() {
    return this.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.close());
  }
}
