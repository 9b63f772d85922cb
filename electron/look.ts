import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, BrowserWindow, Menu, nativeTheme } from 'electron';
import * as z from 'zod/mini';
import type { LookCalls } from '../shared/bridge';
import type { Environment } from '../shared/host';
import { SETTINGS_FORMAT } from '../shared/session/settings';
import { themeShown, THEMES, type Look } from '../shared/window/look';
import type { EditorWindow } from './editor-window';
import { buildMenu } from './menu';
import type { CallTable } from './serve-calls';

/** What is wrong with the file is the engine's to report. */
export function storedLook({ home, settingsFile }: Environment): Look {
  try {
    return SETTINGS_FORMAT.schema.parse(JSON.parse(readFileSync(settingsFile ?? join(home, 'settings.json'), 'utf8')));
  } catch {
    return SETTINGS_FORMAT.schema.parse({});
  }
}

/** Makes the menus and the title bar light or dark, and returns the colour of the window's paper. */
function takeTheme({ theme }: Look): string {
  const source = theme === 'SYSTEM' ? 'system' : THEMES[theme].dark ? 'dark' : 'light';
  if (nativeTheme.themeSource !== source) nativeTheme.themeSource = source;
  return THEMES[themeShown(theme, nativeTheme.shouldUseDarkColors)].paper;
}

/**
 * Resolves when the app is ready. On Linux GTK paints the menu bar, and heeds only a variable that it reads as it
 * starts. The programs that Greenbar runs do not get that variable.
 */
export async function whenReadyWith({ theme }: Look): Promise<void> {
  const darkens = process.platform === 'linux' && theme !== 'SYSTEM' && THEMES[theme].dark && !process.env.GTK_THEME;
  if (darkens) process.env.GTK_THEME = 'Adwaita:dark';
  await app.whenReady();
  if (darkens) delete process.env.GTK_THEME;
}

/** What a window is made with, so that it never shows in another theme or size. */
export function firstLook(look: Look): { backgroundColor: string; zoomFactor: number } {
  return { backgroundColor: takeTheme(look), zoomFactor: look.zoom / 100 };
}

const menuState = z.object({
  chords: z.record(z.string(), z.string()),
  disabled: z.readonly(z.array(z.string())),
  dialogOpen: z.boolean(),
});

export function lookCalls(window: EditorWindow): Pick<CallTable, keyof LookCalls> {
  return {
    changeLook: {
      takes: z.tuple([SETTINGS_FORMAT.schema]),
      run(look) {
        BrowserWindow.fromWebContents(window.page)?.setBackgroundColor(takeTheme(look));
        window.page.setZoomFactor(look.zoom / 100);
      },
    },
    updateMenu: { takes: z.tuple([menuState]), run: (state) => Menu.setApplicationMenu(buildMenu(window, state)) },
  };
}
