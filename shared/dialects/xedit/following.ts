// Keeps the current line and the screen in step.

import { rowsAboveRuler } from '../../screen/ruler';
import { HEADER_ROWS, type EditSession } from '../../session/edit-session';
import type { XeditState } from './state';

/** The row below the header, from 0, that `M-5`, `7` or `-3` names. Those count the rows of the whole screen from 1. */
export function rowNamed(edit: EditSession, name: string): number {
  const { rows } = edit.view.geometry();
  const [, middle, number = '0'] = /^(M?)(.+)?$/.exec(name) ?? [];
  const offset = Number(number);
  if (!middle && offset >= 0) return offset - 1 - HEADER_ROWS;
  return edit.rowsAbove - HEADER_ROWS + (middle ? Math.floor((rows - 1) / 2) : rows) + offset;
}

/** The row of the text, from 0, that CURLINE names. */
export function currentRow({ edit, settings }: XeditState): number {
  const { rows, hex } = edit.view.geometry();
  const named = rowNamed(edit, settings.curline);
  const row = named > rowsAboveRuler(edit) ? named - 1 : named;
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
