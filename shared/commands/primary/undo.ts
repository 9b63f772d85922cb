import type { EditSession } from '../../session/edit-session';
import { info, Refusal, warning, type Message } from '../../session/message';
import { runHook } from '../../session/workspace';
import { firstDifference } from '../../text/difference';
import { primary } from '../command';
import { keyword, number } from '../grammar/operands';

/** The screen stays where it is, unless the first line that changes is off it. */
function travel(edit: EditSession, way: 'undo' | 'redo'): Message {
  if (edit.options.undoLevels === 0) throw new Refusal('SETUNDO 0 has turned UNDO off; SETUNDO ON turns it on');
  const { view, lines } = edit;
  const { top, cursor } = view;
  if (!edit.history[way]()) return warning(`There is nothing to ${way}`);
  view.top = top;
  view.cursor = cursor;
  edit.highlight = undefined;
  const line = Math.min(firstDifference(lines, edit.lines) ?? top, edit.lines.count - 1);
  if (!view.isShown(line)) {
    view.jumpTo({ area: 'prefix', line, column: 1 });
    if (cursor.area === 'command') view.cursor = cursor;
  }
  return info(way === 'undo' ? 'Undone' : 'Redone');
}

const undo = primary({
  name: 'UNDO',
  summary: 'Take back everything that the last Enter changed',
  example: 'UNDO',
  operands: {},
  timing: 'first',
  async run({ workspace, edit }) {
    const message = travel(edit, 'undo');
    await runHook(workspace.hooks.undone, edit);
    return message;
  },
});

const redo = primary({
  name: 'REDO',
  summary: 'Do again what UNDO took back',
  example: 'REDO',
  operands: {},
  timing: 'first',
  run: ({ edit }) => travel(edit, 'redo'),
});

const MOST_LEVELS = 25;

const setundo = primary({
  name: 'SETUNDO',
  aliases: ['SETU'],
  summary: 'Limit how many steps UNDO keeps; ON is no limit, and OFF is 0',
  example: 'SETUNDO 25',
  operands: { levels: number('levels'), mode: keyword('ON STORAGE STG RECOVER REC KEEP', 'OFF') },
  async run({ edit, operands: { levels, mode } }) {
    if (levels !== undefined && mode) throw new Refusal(`SETUNDO can't take both ${levels} and ${mode}`);
    if (levels !== undefined && levels > MOST_LEVELS)
      throw new Refusal(`SETUNDO takes 0 to ${MOST_LEVELS}, or ON for no limit`);
    if (levels !== undefined || mode) await edit.profile.change({ undoLevels: levels ?? (mode === 'OFF' ? 0 : null) });
    return info(`SETUNDO is ${edit.options.undoLevels ?? 'ON, with no limit'}`);
  },
});

export const UNDOING = [undo, redo, setundo];
