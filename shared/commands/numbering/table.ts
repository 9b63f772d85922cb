import type { PrimaryCommand } from '../command';

/** The commands about sequence numbers. */
export const NUMBERING_COMMANDS: readonly PrimaryCommand[] = [];
