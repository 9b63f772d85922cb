import type { Settings } from '../../../shared/session/settings';

/** A part of a page, which is told the settings whenever they change. */
export interface Control {
  readonly element: HTMLElement;
  draw(settings: Settings): void;
}

/** Resolves to why the change could not be made. */
export type Change = (changes: (settings: Settings) => Partial<Settings>) => Promise<string | undefined>;
