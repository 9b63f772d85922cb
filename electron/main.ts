import { join } from 'node:path';
import { app, dialog, Menu } from 'electron';
import { callTable } from './calls';
import { filesOnCommandLine } from './command-line';
import { EditorWindow } from './editor-window';
import { buildMenu } from './menu';
import { serveCalls } from './serve-calls';
import { describeEnvironment } from './services/environment';

async function start(): Promise<void> {
  const environment = describeEnvironment();
  const paths = filesOnCommandLine(process.argv, process.defaultApp, environment.workingFolder);
  app.setPath('userData', join(environment.home, 'chromium'));
  // Before the app is ready, this saves Electron from building its default menu.
  Menu.setApplicationMenu(null);
  app.on('window-all-closed', () => app.quit());
  await app.whenReady();

  const window = new EditorWindow();
  Menu.setApplicationMenu(buildMenu(window));
  serveCalls(window.page, callTable(window, { environment, paths }));
  await window.load();
}

start().catch((error: unknown) => {
  dialog.showErrorBox('Greenbar could not start', String(error));
  app.exit(1);
});
