import type { Workspace } from '../session/workspace';
import { keepsState, storeState } from '../state/keeping';
import { MultiEdit } from './multi-edit';

/** Keys change lines without a command, and a watcher may read one of the files again. */
function catchUp(workspace: Workspace): void {
  for (const multi of workspace.tabs) {
    if (!(multi instanceof MultiEdit)) continue;
    if (multi.parts.some(({ member }) => member.edit === workspace.active)) workspace.active = multi;
    multi.uphold();
  }
}

export function followMultiEdits(workspace: Workspace): void {
  const { hooks } = workspace;
  hooks.entering.push((edit) => edit.uphold());
  hooks.settled.push(catchUp);
  hooks.closing.push(async (tab) => {
    if (!(tab instanceof MultiEdit)) return;
    for (const part of tab.parts) {
      if (keepsState(part.member.edit)) await storeState(workspace, tab.handOver(part), { unlessBlank: true });
    }
  });
}
