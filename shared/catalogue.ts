// Every command and feature of the editor.

import { COLOURING_COMMANDS, COLOURING_FEATURES } from './commands/colouring/table';
import type { PrimaryCommand, Shell } from './commands/command';
import { FILE_COMMANDS, FILE_FEATURES } from './commands/files/table';
import { FORM_COMMANDS } from './commands/form-commands';
import { followDefinitions } from './commands/line/definitions';
import { numberWhenSaving } from './commands/numbering/number-lines';
import { NUMBERING_COMMANDS } from './commands/numbering/table';
import { EDITING_COMMANDS } from './commands/primary/table';
import { conformCaps } from './commands/profile/caps';
import { PROFILE_COMMANDS, PROFILE_FEATURES } from './commands/profile/table';
import { SCRIPTING_COMMANDS } from './commands/scripting/table';
import { TAB_COMMANDS, TAB_FEATURES } from './commands/tabs/table';
import { TEXT_COMMANDS } from './commands/text/table';
import { TRANSFER_COMMANDS } from './commands/transfer/table';
import { COMPARE_COMMANDS } from './compare/table';
import { DIALECT_COMMANDS } from './dialects/table';
import { installFileManager } from './file-manager/install';
import { FILE_MANAGER_COMMANDS } from './file-manager/table';
import { showHints } from './help/hint';
import { HELP_COMMANDS } from './help/table';
import { offerPages } from './jobs/listing/offer';
import { JOB_COMMANDS } from './jobs/table';
import { KEYBOARD_COMMANDS } from './keyboard/commands';
import { keymapOf } from './keyboard/keymap';
import { panelCommand } from './panels/designer/command';
import { PRINT_COMMANDS } from './printing/table';
import { MACRO_COMMANDS, runInitialMacros } from './macros/commands';
import { supportMacros } from './macros/install';
import { options } from './options/options';
import { variablesOf } from './session/variables';
import type { Workspace } from './session/workspace';

export { LINE_COMMANDS } from './commands/line/table';

export const PRIMARY_COMMANDS: readonly PrimaryCommand[] = [
  ...EDITING_COMMANDS,
  ...TEXT_COMMANDS,
  ...NUMBERING_COMMANDS,
  ...TRANSFER_COMMANDS,
  ...FILE_COMMANDS,
  ...TAB_COMMANDS,
  ...FORM_COMMANDS,
  ...FILE_MANAGER_COMMANDS,
  ...PROFILE_COMMANDS,
  ...COLOURING_COMMANDS,
  ...SCRIPTING_COMMANDS,
  ...KEYBOARD_COMMANDS,
  options,
  ...COMPARE_COMMANDS,
  ...HELP_COMMANDS,
  ...MACRO_COMMANDS,
  panelCommand,
  ...DIALECT_COMMANDS,
  ...PRINT_COMMANDS,
  ...JOB_COMMANDS,
];

/** What loads its stored state or adds its hooks when the editor starts. */
export const FEATURES: readonly ((workspace: Workspace, shell: Shell) => Promise<unknown> | void)[] = [
  (workspace) => keymapOf(workspace).load(),
  installFileManager,
  conformCaps,
  ...FILE_FEATURES,
  (workspace) => variablesOf(workspace).load(),
  numberWhenSaving,
  followDefinitions,
  showHints,
  ...TAB_FEATURES,
  ...PROFILE_FEATURES,
  ...COLOURING_FEATURES,
  offerPages,
  supportMacros,
  runInitialMacros,
];
