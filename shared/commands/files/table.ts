import type { PrimaryCommand } from '../command';
import { OPENING_AND_CLOSING } from './open-close';

/** The commands about files and their formats. */
export const FILE_COMMANDS: readonly PrimaryCommand[] = [...OPENING_AND_CLOSING];
