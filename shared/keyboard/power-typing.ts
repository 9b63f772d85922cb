import { primary, type EditContext } from '../commands/command';
import { excludedFilter, numberedRange, userFilter } from '../commands/grammar/line-range';
import { splitName } from '../commands/grammar/tokens';
import { selectLines, type LineSelection } from '../commands/line-selection';
import type { EditSession } from '../session/edit-session';
import { info, Refusal, type Message } from '../session/message';
import { setPowerLines } from '../session/power-typing';
import type { LineSet } from '../session/selection';
import { Flag, isData } from '../text/line';

export const POWER_TYPING = info('Power typing: press Enter to end it');

/** The lines are fixed at the start, since showing the model line would take it out of `PTYPE X`. */
async function chosenLines({ lines, buffer }: EditSession, { extent, test }: LineSelection): Promise<LineSet> {
  const chosen = new Uint8Array(Math.max(0, extent.to - extent.from));
  for (const { chunk, start } of lines.chunks(extent)) {
    const end = Math.min(extent.to - start, chunk.totals.count);
    for (let i = Math.max(extent.from - start, 0); i < end; i++) {
      const flags = chunk.flagsAt(i);
      if (isData(flags) && (test?.(flags, chunk.marks?.[i], start + i) ?? true)) chosen[start + i - extent.from] = 1;
    }
    await buffer.pace((start - extent.from) / chosen.length);
  }
  if (!chosen.includes(1)) throw new Refusal('There are no such lines to type on');
  return {
    from: extent.from + chosen.indexOf(1),
    to: extent.from + chosen.lastIndexOf(1) + 1,
    includes: (_flags, index) => chosen[index - extent.from] === 1,
  };
}

export const ptype = primary({
  name: 'PTYPE',
  aliases: ['PT'],
  summary: 'Type on many lines at once, until Enter',
  example: 'PTYPE .ZFIRST .ZLAST',
  operands: { range: numberedRange, excluded: excludedFilter, user: userFilter },
  changesData: true,
  async run(context) {
    const { workspace, edit, operands } = context;
    const selection = selectLines(context, operands);
    if (!selection.ranged && !selection.test) {
      edit.commandLine = 'PTYPE';
      return info('Pending line range: mark the lines with C or CC');
    }
    const lines = await chosenLines(edit, selection);
    edit.buffer.update(lines.from, (line) => (line.flags &= ~Flag.excluded));
    setPowerLines(edit, lines);
    workspace.insertMode = 'overtype';
    edit.view.jumpTo({ area: 'text', line: lines.from, column: 1 });
    return POWER_TYPING;
  },
});

/** All that was typed is one step of UNDO. */
export function endPowerTyping({ workspace, edit }: EditContext): void {
  setPowerLines(edit, undefined);
  edit.checkpoint();
  edit.message = undefined;
  if (workspace.settings.enterResetsInsert) workspace.resetInsertMode();
}

/** Of the keys that are mapped to commands, only those that scroll sideways work. */
export async function commandInPowerTyping(
  { shell, edit }: EditContext,
  keyCommand: string,
): Promise<Message | undefined> {
  const command = keyCommand.replace(/^!/, '');
  const name = (await shell.find(splitName(command)[0]))?.name;
  if (name !== 'LEFT' && name !== 'RIGHT') throw new Refusal('Press Enter to end power typing before any command');
  const { view } = edit;
  const { cursor, left } = view;
  const message = await shell.run(command);
  if (edit.onCommandLine) view.follow({ ...cursor, column: Math.max(1, cursor.column + view.left - left) });
  return message;
}
