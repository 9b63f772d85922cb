// What the main process must know of the settings, since it paints the window before the page has loaded.

import type { Settings } from '../session/settings';

export type Look = Pick<Settings, 'theme' | 'zoom'>;

type Theme = Exclude<Settings['theme'], 'SYSTEM'>;

/** `paper` is the `--paper` of the theme's style sheet. */
export const THEMES: Readonly<Record<Theme, { readonly paper: string; readonly dark: boolean }>> = {
  GREENBAR: { paper: '#fcfdf9', dark: false },
  '3270': { paper: '#000000', dark: true },
  DARK: { paper: '#171c1a', dark: true },
  CONTRAST: { paper: '#000000', dark: true },
};

export function themeShown(chosen: Settings['theme'], systemIsDark: boolean): Theme {
  if (chosen !== 'SYSTEM') return chosen;
  return systemIsDark ? 'DARK' : 'GREENBAR';
}
