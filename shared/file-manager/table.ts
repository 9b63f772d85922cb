import type { PrimaryCommand } from '../commands/command';
import { ARRANGING_COMMANDS } from './primary/arranging';
import { FINDING_COMMANDS } from './primary/finding';
import { GOING_COMMANDS } from './primary/going';
import { LIST_COMMANDS } from './primary/lists';
import { SEARCH_COMMANDS } from './search/commands';

/** The File Manager's commands, and those that lead to it from other tabs. */
export const FILE_MANAGER_COMMANDS: readonly PrimaryCommand[] = [
  ...GOING_COMMANDS,
  ...ARRANGING_COMMANDS,
  ...FINDING_COMMANDS,
  ...SEARCH_COMMANDS,
  ...LIST_COMMANDS,
];
