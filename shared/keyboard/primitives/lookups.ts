// What takes the selected text for a string to find, or for a file to open.

import { findAgain } from '../../commands/search/repeat';
import type { Mode } from '../../session/edit-session';
import { openFile } from '../../session/opening';
import { selectedBlock } from '../block';
import type { Primitive } from '../primitive';

function opening(name: string, mode: Mode): Primitive {
  return {
    name,
    summary: `Open the file that the selected text names, as ${name.toUpperCase()} does`,
    leavesLine: true,
    async inEdit({ workspace, edit }) {
      const [selected] = (await selectedBlock(edit)?.pieces(1)) ?? [];
      const fileName = selected?.trim().replace(/^(["'])(.*)\1$/, '$2');
      return fileName ? openFile(workspace, await workspace.resolve(fileName), { mode }) : undefined;
    },
  };
}

function finding(name: string, which: string, direction: 'NEXT' | 'PREV'): Primitive {
  return {
    name,
    summary: `Find the ${which} place that has the selected text, or else the last search's string`,
    leavesLine: true,
    inEdit: (key) => findAgain(key, direction),
  };
}

export const LOOKUPS: readonly Primitive[] = [
  finding('FindNext', 'next', 'NEXT'),
  finding('FindPrev', 'previous', 'PREV'),
  opening('Edit', 'edit'),
  opening('Browse', 'browse'),
  opening('View', 'view'),
];
