// Within one Enter, the cursor goes where the command of the highest priority puts it.

import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import type { Workspace } from '../../session/workspace';
import { Flag } from '../../text/line';
import { speaksXedit } from './state';

const PREFIX_PRIORITIES: readonly (readonly [RegExp, number])[] = [
  [/^[AI]$/, 60],
  [/^\/$/, 50],
  [/^("|""|RR?)$/, 40],
  [/^([MCSX<>])\1?$/, 30],
  [/^DD?$/, 10],
];

export const cursorPriorityOf = attached((_edit: EditSession) => ({ highest: 0 }));

function highestPending({ lines }: EditSession): number {
  let highest = 0;
  for (const index of lines.indexesWith(Flag.commanded)) {
    const name = /[A-Z]+|["<>/]+/.exec(lines.marks(index)?.command?.toUpperCase() ?? '')?.[0] ?? '';
    highest = Math.max(highest, PREFIX_PRIORITIES.find(([names]) => names.test(name))?.[1] ?? 0);
  }
  return highest;
}

export const followPriorities = attached(({ hooks }: Workspace) => {
  hooks.entering.push((edit) => {
    cursorPriorityOf(edit).highest = speaksXedit(edit) ? highestPending(edit) : 0;
  });
});
