import { coloursOf } from '../shared/options/swatches';
import type { Editor } from '../shared/editor';
import type { Settings } from '../shared/session/settings';
import { themeShown } from '../shared/window/look';
import { whenChanged } from './changes';
import { fontNamed } from './grid/font';
import type { Grid } from './grid/grid';
import { remote } from './host/remote';

const SYSTEM_IS_DARK = matchMedia('(prefers-color-scheme: dark)');

export function currentTheme({ theme }: Settings): string {
  return themeShown(theme, SYSTEM_IS_DARK.matches);
}

/** The style sheets go by these attributes and variables of the root. */
function dressPage(settings: Settings, fontFamily: string): void {
  const { dataset, style } = document.documentElement;
  const { overtypeCursor, insertCursor, cursorBlinks, rowRuler, columnRuler } = settings;
  const theme = currentTheme(settings);
  Object.assign(dataset, { theme, overtypeCursor, insertCursor, cursorBlinks, rowRuler, columnRuler });
  style.cssText = '';
  style.setProperty('--text-font', fontFamily);
  for (const [variable, colour] of coloursOf(settings, theme)) style.setProperty(`--${variable}`, colour);
}

/** Applies the settings to the page and the window: at once, and whenever they or the system's theme change. */
export function keepDressed(editor: Editor, grid: Grid): void {
  const { workspace } = editor;
  let dressedIn: Settings | undefined;
  const changeLook = whenChanged((look: Pick<Settings, 'theme' | 'zoom'>) => void remote('changeLook')(look));
  const dress = (): void => {
    const settings = (dressedIn = workspace.settings);
    const font = fontNamed(settings.font, settings.fontSize);
    dressPage(settings, font.family);
    grid.useFont(font);
    changeLook({ theme: settings.theme, zoom: settings.zoom });
  };
  dress();
  editor.onChange(() => workspace.settings === dressedIn || dress());
  SYSTEM_IS_DARK.addEventListener('change', () => {
    dressedIn = undefined;
    workspace.repaint();
  });
}
