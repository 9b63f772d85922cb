// What QUERY and EXTRACT can tell, and SET can't change.

import { cellOfCursor } from '../../../screen/placement';
import type { EditSession } from '../../../session/edit-session';
import type { Call } from '../command';
import { showCurrent } from '../following';
import { cursorPriorityOf } from '../priority';
import { xeditOf } from '../state';
import { onOff, starred, type Option, type Value } from './option';

/** Row and column on the screen, and then in the file; -1 where there is none. XEDIT gives them twice, and a priority. */
function cursorValues({ state, edit }: Call): Value[] {
  showCurrent(state);
  const { cursor } = edit.view;
  const cell = cellOfCursor(edit, cursor);
  const onScreen = cell ? [cell.row + 1, cell.cell + 1] : [-1, -1];
  const inFile =
    'line' in cursor ? [state.numberOf(cursor.line), cursor.area === 'text' ? cursor.column : -1] : [-1, -1];
  return [...onScreen, ...inFile, ...onScreen, ...inFile, cursorPriorityOf(edit).highest];
}

function describe(edit: EditSession): string {
  const state = xeditOf(edit);
  const trunc = starred(state.settings.trunc);
  const place = `Size=${edit.lines.dataCount} Line=${state.numberOf(state.current)} Col=${state.column}`;
  return `${edit.title} DATA A1 V ${edit.options.lrecl || '*'} Trunc=${trunc} ${place} Alt=${edit.modified ? 1 : 0}`;
}

export const FACTS: readonly Option[] = [
  { name: 'LIne', values: ({ state }) => [state.numberOf(state.current)] },
  { name: 'COLumn', values: ({ state }) => [state.column] },
  { name: 'CURsor', values: cursorValues },
  { name: 'SIZe', values: ({ edit }) => [edit.lines.dataCount] },
  { name: 'TOF', values: ({ state }) => [onOff(state.current === state.top)] },
  { name: 'EOF', values: ({ state }) => [onOff(state.current === state.bottom)] },
  { name: 'NBFile', values: ({ workspace }) => [workspace.sessions.length] },
  { name: 'RING', values: ({ workspace: { sessions } }) => [sessions.length, ...sessions.map(describe)] },
];
