import type { Primitive } from '../keyboard/primitive';
import { Refusal } from '../session/message';
import type { Tab } from '../session/tab';
import { isFileManager } from './tab';

export const compactFileManager: Primitive = {
  name: 'FMCompact',
  summary: "Hide the File Manager's quick-launch bar, or show it again",
  inForm({ tab }) {
    if (!isFileManager(tab)) throw new Refusal('(FMCompact) works only in the File Manager');
    tab.compact = !tab.compact;
    tab.goHome();
  },
};

/** The path that (ClipName) and (ClipPath) take from a form. */
export function listedPathAtCursor(tab: Tab): string {
  const path = isFileManager(tab) ? tab.currentEntry?.path : undefined;
  if (!path) throw new Refusal('The cursor is not on a file');
  return path;
}
