import type { PrimaryCommand } from '../command';
import { clip } from './clip';
import { copy } from './copy';
import { create, replace } from './create';
import { cut, paste } from './cut-paste';

/** The commands that take lines to and from other files and clipboards. */
export const TRANSFER_COMMANDS: readonly PrimaryCommand[] = [copy, create, replace, cut, paste, clip];
