import type { PrimaryCommand } from '../command';
import { bounds } from './bounds';
import { glueWith } from './gluewith';
import { line } from './line';
import { RECASING } from './recasing';
import { TAB_CHARACTERS } from './tab-characters';

/** The primary commands that share their work with line commands. */
export const TEXT_COMMANDS: readonly PrimaryCommand[] = [line, ...RECASING, bounds, glueWith, ...TAB_CHARACTERS];
