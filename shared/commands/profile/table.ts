import type { PrimaryCommand } from '../command';

/** The commands that set how a type of file is edited and shown. */
export const PROFILE_COMMANDS: readonly PrimaryCommand[] = [];
