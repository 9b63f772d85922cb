// Clipboard editing from the Dock's menu and from the task bar's. On Linux the desktop entry offers it.

import { app, Menu } from 'electron';
import { PLAIN_START } from '../shared/launch/request';
import type { LaterStarts } from './instance';
import { wrapperOf } from './services/environment';

/** The `appId` of build/installers/configuration.mjs, by which Windows knows the window for its shortcut's. */
const APP_ID = 'app.greenbar.editor';
const LABEL = 'Edit the Clipboard';

export function offerLaunchers(starts: LaterStarts): void {
  app.dock?.setMenu(
    Menu.buildFromTemplate([{ label: LABEL, click: () => starts.add({ ...PLAIN_START, clip: true }) }]),
  );
  // A portable copy leaves nothing behind on the computer.
  if (process.platform !== 'win32' || process.defaultApp || wrapperOf(process)) return;
  const program = process.execPath;
  app.setAppUserModelId(APP_ID);
  app.setUserTasks([
    { title: LABEL, description: LABEL, program, arguments: '-CLIP', iconPath: program, iconIndex: 0 },
  ]);
}
