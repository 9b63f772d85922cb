// How power typing, recording and a pending swap show.

import type { EditSession } from '../session/edit-session';
import { markingOf } from '../session/marking';
import { powerLinesOf } from '../session/power-typing';
import { recordingOf } from '../session/recording';
import type { Workspace } from '../session/workspace';
import { Flag } from '../text/line';
import { cellOfCursor, placedLines } from './placement';
import type { ScreenCursor, StatusBox } from './screen';

/** Power typing's cursors on the lines below the model line. */
export function echoesOf({ insertMode }: Workspace, edit: EditSession): ScreenCursor[] {
  const lines = powerLinesOf(edit);
  if (!lines) return [];
  const placed = placedLines(edit);
  return placed.flatMap(({ line }) => {
    const flags = edit.lines.flags(line);
    const echoes = line > lines.from && line < lines.to && !(flags & Flag.excluded) && lines.includes(flags, line);
    const cell = echoes && cellOfCursor(edit, { area: 'text', line, column: edit.view.cursor.column }, placed);
    return cell ? [{ ...cell, insert: insertMode !== 'overtype' }] : [];
  });
}

/** A box for the modes that are on, if any is. */
export function keyboardStatus(workspace: Workspace, edit?: EditSession): StatusBox[] {
  const modes = [
    edit && powerLinesOf(edit) && 'PowerType',
    edit && markingOf(edit).swap && 'Swap pending',
    recordingOf(workspace).macro !== undefined && 'KB Recording',
  ].filter((mode) => typeof mode === 'string');
  return modes.length > 0 ? [{ name: 'Keyboard', text: modes.join(', '), alert: true }] : [];
}
