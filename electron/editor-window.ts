import { join } from 'node:path';
import { app, BrowserWindow, dialog, type WebContents } from 'electron';
import { EXIT_ENTRY, INPUT_CHANNEL } from '../shared/bridge';
import type { FileQuestion } from '../shared/host';
import type { Input } from '../shared/keyboard/input';
import type { Place } from './window-place';

const LOG_OUT_MS = 5000;

/** What the window shows until the page has loaded. */
interface FirstLook {
  readonly backgroundColor: string;
  readonly zoomFactor: number;
}

/** The native window. Its title follows the page's. */
export class EditorWindow {
  readonly page: WebContents;
  /** Resolves to where the window was. */
  readonly closed: Promise<Place>;
  private readonly window: BrowserWindow;
  private engineRuns = false;
  private responds = true;
  private askedToQuitAt = -Infinity;

  constructor({ maximised, ...bounds }: Partial<Place>, { backgroundColor, zoomFactor }: FirstLook) {
    this.window = new BrowserWindow({
      title: 'Greenbar',
      icon: join(__dirname, 'icon.png'),
      width: 1080,
      height: 780,
      ...bounds,
      minWidth: 480,
      minHeight: 280,
      backgroundColor,
      webPreferences: {
        preload: join(__dirname, 'preload.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
        zoomFactor,
      },
    });
    if (maximised) this.window.maximize();
    this.page = this.window.webContents;
    this.closed = placeAtClosing(this.window);
    confine(this.page);
    app.on('before-quit', () => (this.askedToQuitAt = performance.now()));
    this.window.on('unresponsive', () => (this.responds = false));
    this.window.on('responsive', () => (this.responds = true));
    this.window.on('close', (event) => {
      if (!this.engineRuns) return;
      event.preventDefault();
      // Quit in the Dock or the task bar reaches a minimised window, which may have a question to ask.
      if (this.window.isMinimized()) this.raise();
      if (this.responds) this.send({ type: 'entry', text: EXIT_ENTRY });
      else void this.offerToForceClose();
    });
    this.page.on('render-process-gone', (_event, { reason }) => void this.closeAfterCrash(reason));
  }

  load(): Promise<void> {
    return this.window.loadFile(join(__dirname, 'index.html'));
  }

  letEngineDecideClosing(): void {
    this.engineRuns = true;
  }

  raise(): void {
    if (this.window.isDestroyed()) return;
    if (this.window.isMinimized()) this.window.restore();
    // On macOS a window that has the focus stays behind while another application is the active one.
    if (process.platform === 'darwin') app.focus({ steal: true });
    this.window.focus();
  }

  send(input: Input): void {
    // On macOS the menu outlasts the window.
    if (!this.window.isDestroyed()) this.page.send(INPUT_CHANNEL, input);
  }

  async chooseFile({ purpose, title, folder }: FileQuestion): Promise<string | undefined> {
    const options = { title, defaultPath: folder };
    if (purpose === 'save') return (await dialog.showSaveDialog(this.window, options)).filePath || undefined;
    const kind = purpose === 'folder' ? 'openDirectory' : 'openFile';
    return (await dialog.showOpenDialog(this.window, { ...options, properties: [kind] })).filePaths[0];
  }

  /** Closes the window without asking the engine. */
  destroy(): void {
    this.window.destroy();
  }

  /** At a log-out the system ends the page's process too, and a message box must not hold the program up then. */
  private async closeAfterCrash(reason: string): Promise<void> {
    this.engineRuns = false;
    const detail = `The editor's process ended unexpectedly (${reason}).`;
    if (performance.now() - this.askedToQuitAt > LOG_OUT_MS)
      await dialog.showMessageBox(this.window, { type: 'error', message: 'Greenbar has stopped', detail });
    this.destroy();
  }

  private async offerToForceClose(): Promise<void> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: 'Greenbar is not responding',
      detail: 'If you close it, changes that are not saved may be lost.',
      buttons: ['Wait', 'Close'],
      cancelId: 0,
    });
    if (response === 1) this.destroy();
  }
}

/** A closed window can't be asked, and a minimised one does not say whether it was maximised. */
function placeAtClosing(window: BrowserWindow): Promise<Place> {
  const read = (): Place => ({ ...window.getNormalBounds(), maximised: window.isMaximized() });
  let place = read();
  const follow = (): void => {
    if (!window.isMinimized()) place = read();
  };
  window.on('resize', follow).on('move', follow).on('maximize', follow).on('unmaximize', follow);
  return new Promise((resolve) => window.on('closed', () => resolve(place)));
}

/** The page stays the page: no navigation, no other window, no permission, no download of dictionaries. */
export function confine(page: WebContents): void {
  page.on('will-navigate', (event) => event.preventDefault());
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.session.setPermissionRequestHandler((_page, _permission, grant) => grant(false));
  page.session.setPermissionCheckHandler(() => false);
  page.session.setSpellCheckerLanguages([]);
}
