import type { PrimaryCommand } from '../command';

/** Variables, aliases and DO files. */
export const SCRIPTING_COMMANDS: readonly PrimaryCommand[] = [];
