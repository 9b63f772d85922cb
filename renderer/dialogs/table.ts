import { CHARACTER_MAP } from '../../shared/keyboard/character-map';
import { KEYMAP_DIALOG } from '../../shared/keyboard/keymap-command';
import { OPTIONS_DIALOG } from '../../shared/options/options';
import { DIFF_DIALOG } from '../../shared/compare/diff';
import { HELP_DIALOG } from '../../shared/help/help';
import { TESTER_DIALOG } from '../../shared/help/tester';
import { PASSWORD_DIALOG } from '../../shared/jobs/password-dialog';
import type { Workspace } from '../../shared/session/workspace';

/** Every dialog that a command can open. Each module exports `show`. */
export function supplyDialogs(workspace: Workspace): void {
  KEYMAP_DIALOG.supply(workspace, () => import('./keymap/dialog'));
  CHARACTER_MAP.supply(workspace, () => import('./character-map'));
  PASSWORD_DIALOG.supply(workspace, () => import('./password'));
  OPTIONS_DIALOG.supply(workspace, () => import('./options/dialog'));
  HELP_DIALOG.supply(workspace, () => import('./help/dialog'));
  TESTER_DIALOG.supply(workspace, () => import('./tester/dialog'));
  DIFF_DIALOG.supply(workspace, () => import('./diff/dialog'));
}
