import type { PrimaryCommand } from '../command';
import { doFile } from './do';
import { set } from './set';

/** Variables, aliases and DO files. */
export const SCRIPTING_COMMANDS: readonly PrimaryCommand[] = [set, doFile];
