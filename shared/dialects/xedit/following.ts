// Keeps the current line and the screen in step.

import type { XeditState } from './state';

/** The row of the text, from 0, that CURLINE names. Its numbers count the rows of the whole screen from 1. */
export function currentRow({ edit, settings }: XeditState): number {
  const { rows, hex } = edit.view.geometry();
  const [, middle, number = '0'] = /^(M?)(.+)?$/.exec(settings.curline) ?? [];
  const offset = Number(number);
  const row = middle ? Math.floor((rows - 1) / 2) + offset : offset < 0 ? rows + offset : offset - 1 - edit.rowsAbove;
  return Math.floor(Math.max(0, Math.min(row, rows - (hex ? 4 : 1))) / (hex ? 4 : 1));
}

/** Moves the current line as far as the user has scrolled, or to where FIND or LOCATE has come. */
export function followScreen(state: XeditState): void {
  const { edit, shownTop } = state;
  const { view, arrival } = edit;
  const scrolled = view.rowOf(view.top) - view.rowOf(shownTop.index);
  const found = arrival === '.ZFIND' ? view.lineCursor?.line : undefined;
  if (arrival !== undefined) state.current = found ?? edit.systemLabels.get(arrival)?.index ?? state.current;
  else if (scrolled !== 0 && !state.moved) {
    state.current = view.step(state.current, scrolled);
    // Scrolling has put the screen where the user wants it.
    state.moved = false;
  }
  [edit.arrival, shownTop.index] = [undefined, view.top];
}

/** Scrolls the current line to its row, if a command has moved it. */
export function showCurrent(state: XeditState): void {
  const { edit } = state;
  const { view } = edit;
  if (state.moved) {
    view.top = view.step(state.current, -currentRow(state));
    if (view.lineCursor && !view.isShown(view.lineCursor.line)) edit.goHome();
  }
  [state.moved, state.shownTop.index] = [false, view.top];
}
