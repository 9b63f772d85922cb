import type { PrimaryCommand } from '../command';

/** The primary commands that share their work with line commands. */
export const TEXT_COMMANDS: readonly PrimaryCommand[] = [];
