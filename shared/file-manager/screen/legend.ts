// The reminder of the line commands, under the list.

import type { FormRow, FormText } from '../../screen/form-tab';
import type { Source } from '../entry';
import { label } from './list-rows';

const OPENING = 'E Edit,B Browse,V View,M Multi-edit';
const CHANGING = 'C Clone,R Rename,CP Copy,MV Move,D Delete,U Purge,T Touch,CHMOD Permissions,P Print,J Submit';

const LEGENDS: Record<Source['kind'], string> = {
  folder: `S Select,${OPENING},A Add to favorites,X Exclude,${CHANGING}`,
  list: `${OPENING},A Add,F Forget,X Exclude,DIR Show folder,${CHANGING}`,
  opened: 'S Go to tab,SAVE Save,END Close,CAN Discard changes,C Clone,A Add to favorites,DIR Show folder,P Print',
  lists: 'S Show list,E Edit list,R Rename,D Delete,N Clean up,ALL E Edit its files,ALL M Multi-edit its files',
  profiles: 'S Edit profile,X Exclude',
};

export const LEGEND_ROWS = 3;

/** A rule, then as many commands as fit. */
export function legendRows({ kind }: Source, width: number): FormRow[] {
  const rows: FormText[][] = [[label('─'.repeat(width), 'excluded')]];
  let used = width;
  for (const hint of LEGENDS[kind].split(',')) {
    const [, command = '', meaning = ''] = /^([A-Z ]+) (.*)$/.exec(hint) ?? [];
    if (used + hint.length > width) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)?.push(label(command, 'prompt'), label(` ${meaning}  `, 'number'));
    used += hint.length + 2;
  }
  return Array.from({ length: LEGEND_ROWS }, (_, row) => ({ items: rows[row] ?? [] }));
}
