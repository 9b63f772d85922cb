import { appendToClipboard, clipboardLineEnd, readClipboardPieces, writeClipboard } from '../../session/clipboard';
import { info, plural, Refusal, warning } from '../../session/message';
import { primary } from '../command';
import { flag, keyword, name } from '../grammar/operands';
import { clipboardTitle, joinLines, splitLines } from './clipboard-text';
import { findDestination, place } from './destination';
import { SOURCE, takeSource } from './source';

export const cut = primary({
  name: 'CUT',
  summary: 'Copy lines to a clipboard; with M line commands or DELETE, move them there',
  example: 'CUT HEADER .1 .3',
  operands: {
    board: name('clipboard'),
    ...SOURCE,
    remove: flag('DELETE DEL'),
    how: keyword('REPLACE REPL REP', 'APPEND'),
    raw: flag('RAW'),
  },
  async run(context) {
    const { workspace, operands } = context;
    const { board, how, raw } = operands;
    const { lines, removed } = await takeSource(context, operands, operands.remove);
    if (lines.count === 0) return warning(`No lines are selected, so ${clipboardTitle(board)} is as it was`);
    const lineEnd = raw ? '' : clipboardLineEnd(workspace);
    const text = await joinLines(workspace, lines, lineEnd);
    await (how === 'APPEND'
      ? appendToClipboard(workspace, text, lineEnd, board)
      : writeClipboard(workspace, text, board));
    const done = removed ? 'Moved' : how === 'APPEND' ? 'Added' : 'Copied';
    return info(`${done} ${plural(lines.count, 'line')} to ${clipboardTitle(board)}`);
  },
});

export const paste = primary({
  name: 'PASTE',
  summary: 'Put in the lines of a clipboard; ERASE then empties it',
  example: 'PASTE HEADER AFTER .ZLAST',
  operands: { board: name('clipboard'), place, afterwards: keyword('ERASE DELETE DEL', 'KEEP') },
  changesData: true,
  async run(context) {
    const { workspace, edit, operands } = context;
    // KEEP is ISPF's keyword, but to CUT it is a name like any other.
    const namesBoard = operands.afterwards === 'KEEP' && (await readClipboardPieces(workspace, 'KEEP')).length > 0;
    const board = operands.board ?? (namesBoard ? 'KEEP' : undefined);
    const deliver = findDestination(context, 'PASTE', operands.place);
    const lines = await splitLines(workspace, await readClipboardPieces(workspace, board), edit.options.minlen);
    if (lines.count === 0) throw new Refusal(`There is nothing in ${clipboardTitle(board)}`);
    const said = await deliver(lines);
    if (operands.afterwards === 'ERASE') await writeClipboard(workspace, '', board);
    return said ?? info(`Pasted ${plural(lines.count, 'line')} from ${clipboardTitle(board)}`);
  },
});
