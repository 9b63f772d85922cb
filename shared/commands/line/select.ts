import { Refusal } from '../../session/message';
import { characterCount, trimBlanks } from '../../text/columns';
import { isData } from '../../text/line';
import type { LineContext, PlainCommand } from './line-command';

async function lastUsedColumn({ edit, extent }: LineContext): Promise<number> {
  let column = 0;
  await edit.buffer.edit(extent, ({ flags, text }) => {
    if (isData(flags)) column = Math.max(column, characterCount(trimBlanks(text)));
  });
  return column;
}

export const select: PlainCommand = {
  name: 'T',
  block: ['TT'],
  summary: 'Select the text of lines, between the bounds',
  number: 'lines',
  modifiers: '/',
  blockToEdge: true,
  dataOnly: true,
  async run(context) {
    const { edit, extent } = context;
    const { left, right } = edit.bounds;
    const column = right === Infinity ? await lastUsedColumn(context) : right;
    if (column < left) throw new Refusal('These lines have no text to select');
    edit.selection = { anchor: { line: extent.from, column: left }, head: { line: extent.to - 1, column } };
    edit.view.cursor = { area: 'text', line: context.form === 'block' ? extent.to - 1 : extent.from, column: left };
  },
};
