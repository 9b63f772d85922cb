import type { PrimaryCommand } from '../command';
import { clip } from './clip';
import { copy } from './copy';
import { create, replace } from './create';
import { cut, paste } from './cut-paste';
import { move } from './move';

/** The commands that take lines to and from other files and clipboards. */
export const TRANSFER_COMMANDS: readonly PrimaryCommand[] = [copy, move, create, replace, cut, paste, clip];
