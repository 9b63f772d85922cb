import type { PrimaryCommand } from '../command';

/** The commands that take lines to and from other files and clipboards. */
export const TRANSFER_COMMANDS: readonly PrimaryCommand[] = [];
